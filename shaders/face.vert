// Each quad has four vertices and each wedge three, without attributes. view.Buffers describes both.
uniform samplerBuffer points;
uniform isamplerBuffer tiles; // a texel for each quad, or two for each wedge
uniform usamplerBuffer list; // the tiles to draw, each with its packed colour or 0
uniform int firstEntry; // in list
uniform int firstRibboned; // the entry that ribbons starts with
uniform samplerBuffer ribbons; // laid out in render/ribbons.go
uniform vec2 ribbonSize; // width and spread
uniform bool cyclic; // whether each ribbon lies over the next, and the last over the first

// These take the place of list and ribbons in a direct variant. view.Crossings describes the last five.
uniform bool tilesAreFaces, tinted;
uniform bool quadsAreEnds; // whether tiles takes the place of faceRibbons and ribbonEnds
uniform isamplerBuffer tileFaces;
uniform usamplerBuffer paint, hidden; // by face
uniform isamplerBuffer faceRibbons, ribbonEnds, ribbonDepths;
uniform samplerBuffer endPoints, reaches;

out vec4 sides; // each is 0 along one side of the face
// Each lit ribbon has a slot, from the top of a weave down. Its borders are where abs(across) is reach.
out vec4 across[groups];
out vec4 reach[groups];
flat out uvec4 ribbonColors[groups];
flat out vec3 faceColor;
flat out vec3 tilt;

vec3 position = vec3(0.0), normal = vec3(0.0);

// A triangle shows the lit ribbons that pass nearest it, among this many.
const int searched = 256;
const int slots = 4 * groups;

// A slot holds a depth, across, reach, and a colour's 24 bits.
const vec4 empty = vec4(1e9, 1e3, 1.0, 0.0);

// Returns across and reach at this vertex, from its products with Across and Slope. view.Taper has the formula.
vec2 measure(float off, float sloped, vec4 traits) {
	vec2 w = vec2(ribbonSize.x, -ribbonSize.x);
	vec2 borders = w + w * (sloped - w * traits.z) / (1.0 + w * traits.w);
	float middle = 0.5 * (borders.x + borders.y);
	return vec2(off - middle, borders.x - middle + ribbonSize.y * (traits.y - 0.98));
}

vec2 measureListed(int texel, vec4 traits) {
	vec4 point = vec4(position, 1.0);
	return measure(dot(texelFetch(ribbons, texel + 1), point), dot(texelFetch(ribbons, texel + 2), point), traits);
}

// The rule is that of appendRibbon in poly/view.
vec2 measureDirect(int ribbon) {
	ivec4 ends = quadsAreEnds ? texelFetch(tiles, ribbon >> 1) : texelFetch(ribbonEnds, ribbon);
	if (quadsAreEnds && (ribbon & 1) == 1) ends = ends.yzwx;
	vec3 from = texelFetch(endPoints, ends.x).xyz, to = texelFetch(endPoints, ends.z).xyz;
	vec3 nearHalf = 0.5 * (texelFetch(endPoints, ends.y).xyz - from), farHalf = 0.5 * (to - texelFetch(endPoints, ends.w).xyz);
	vec3 outward = 0.5 * (from - to + nearHalf + farHalf), along = -outward / max(dot(outward, outward), 1e-30);
	vec3 mean = 0.5 * (nearHalf + farHalf), growth = 0.5 * (farHalf - nearHalf);
	vec3 over = mean + dot(mean, along) * outward;
	if (dot(over, over) < 1e-30) return empty.yz;
	over /= dot(over, over);
	vec3 d = position - from - nearHalf + outward;
	float widening = dot(over, growth);
	float farthest = ribbon < textureSize(reaches) ? max(texelFetch(reaches, ribbon).r, 1.0) : 1.0;
	vec4 traits = vec4(0.0, farthest, widening * dot(along, mean), clamp(dot(along, growth), -0.95, 0.95));
	return measure(dot(over, d), widening * dot(along, d), traits);
}

int depthOf(int ribbon) { return texelFetch(ribbonDepths, ribbon).r & (woven ? ~0 : 0xffff); }

// Returns the colour that the top lit ribbon of a face gives it, or else its own.
uint tintOf(ivec3 header, uint own) {
	const int none = 1 << 30;
	int top = none;
	for (int k = 0; k < header.y; k++) {
		int depth = depthOf(header.x + k);
		if (zoneColor(uint(depth) & 0xffffu) != 0u) top = min(top, depth);
	}
	return top == none ? own : texelFetch(zones, top & 0xffff).g;
}

// The header holds the first of the face's ribbons, their count, and the one that passes nearest.
void findRibbons(ivec3 header) {
	vec4 found[slots];
	for (int s = 0; s < slots; s++) found[s] = empty;
	int count = header.y, nearest = header.z, taken = 0;
	for (int k = 0; k < min(count, searched) && (woven || taken < slots); k++) {
		int at = nearest + ((k & 1) == 0 ? k >> 1 : ~(k >> 1));
		at += at < 0 ? count : at >= count ? -count : 0;
		int texel = header.x + (direct ? at : 3 * at);
		vec4 traits = direct ? vec4(depthOf(texel)) : texelFetch(ribbons, texel);
		uint color = zoneColor(uint(traits.x) & 0xffffu);
		vec4 slot = vec4(cyclic ? float(at) : traits.x, empty.yzw);
		// With the slots full, only a ribbon on top of all is worth that of the lowest.
		if (cyclic || color != 0u && (taken < slots || slot.x < found[0].x)) {
			if (color != 0u) slot.yzw = vec3(direct ? measureDirect(texel) : measureListed(texel, traits), float(color & 0xffffffu));
			for (int s = 0; s < slots; s++) {
				vec4 held = found[s];
				bool above = slot.x < held.x;
				found[s] = above ? slot : held;
				slot = above ? held : slot;
			}
			taken++;
		}
	}
	// The ribbon that closes a cycle is expected in the fourth slot.
	if (cyclic && count == 3) {
		found[3] = found[2];
		found[2] = empty;
	}
	for (int g = 0; g < groups; g++) {
		mat4 rows = transpose(mat4(found[4 * g], found[4 * g + 1], found[4 * g + 2], found[4 * g + 3]));
		across[g] = rows[1];
		reach[g] = rows[2];
		ribbonColors[g] = uvec4(rows[3]);
	}
}

vec3 pointAt(int index) { return texelFetch(points, index).xyz; }

// The rule is that of poly.Mesh.AppendTriangles, with the tolerances of single precision.
bool foldsAlongFirstDiagonal(vec3 ab, vec3 bc, vec3 cd, vec3 da) {
	float first = min(dot(normal, cross(ab, bc)), dot(normal, cross(cd, da)));
	float second = min(dot(normal, cross(bc, cd)), dot(normal, cross(da, ab)));
	return min(first, second) <= 1e-4 * max(first, second) ? first >= second : dot(normal, ab) <= 1e-4 * length(ab);
}

void placeInQuad(int tile, int corner) {
	ivec4 quad = texelFetch(tiles, tile);
	vec3 a = pointAt(quad.x), b = pointAt(quad.y), c = pointAt(quad.z), d = pointAt(quad.w);
	normal = normalize(cross(c - a, d - b) * 1e6 + 1e-18);
	bool isTriangle = quad.z == quad.w;
	if (!isTriangle && !foldsAlongFirstDiagonal(b - a, c - b, d - c, a - d)) corner = (corner + 1) & 3;
	position = corner == 0 ? a : corner == 1 ? b : corner == 2 ? c : d;
	float u = float(corner == 1 || corner == 2), v = float(corner >= 2);
	sides = isTriangle ? vec4(v, float(corner == 0), float(corner == 1), 1.0) : vec4(v, 1.0 - u, 1.0 - v, u);
}

// Returns the height of a corner over a side's line, as a share of the highest's. What is level draws no edge.
float heightOver(vec3 from, vec3 to, bool drawn, mat3 corners, int corner) {
	vec3 heights = cross(normal, to - from) * (corners - mat3(from, from, from));
	float top = max(heights.x, max(heights.y, heights.z));
	return drawn && top > 0.0 ? max(corner == 0 ? heights.x : corner == 1 ? heights.y : heights.z, 0.0) / top : 1.0;
}

void placeInWedge(int tile, int corner) {
	ivec3 own = texelFetch(tiles, 2 * tile).xyz, rest = texelFetch(tiles, 2 * tile + 1).xyz;
	mat3 c = mat3(pointAt(own.x), pointAt(own.y), pointAt(own.z));
	normal = pointAt(rest.z >> 3);
	position = corner == 0 ? c[0] : corner == 1 ? c[1] : c[2];
	sides = vec4(
		heightOver(pointAt(rest.x), c[1], (rest.z & 1) != 0, c, corner),
		heightOver(c[1], c[2], (rest.z & 2) != 0, c, corner),
		heightOver(c[2], pointAt(rest.y), (rest.z & 4) != 0, c, corner),
		1.0);
}

void main() {
	int drawn = wedged ? gl_VertexID / 3 : gl_VertexID >> 2;
	int index = firstEntry + drawn;
	int face = !direct || tilesAreFaces ? index : texelFetch(tileFaces, index).r;
	uvec2 entry = direct ? uvec2(index, valueAt(paint, face)) : texelFetch(list, index).xy;
	if (wedged) {
		placeInWedge(int(entry.x), gl_VertexID - 3 * drawn);
	} else {
		placeInQuad(int(entry.x), gl_VertexID & 3);
	}
	gl_Position = projection * (modelView * vec4(position, 1.0));
	tilt = slope * normalize(mat3(modelView) * normal + 1e-18);
	if (direct && valueAt(hidden, face) != 0u) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
	if (ribboned && direct) {
		ivec2 first = quadsAreEnds ? ivec2(2 * face, 0) : texelFetch(faceRibbons, face).xy;
		int count = quadsAreEnds ? 2 : texelFetch(faceRibbons, face + 1).x - first.x;
		ivec3 header = ivec3(first.x, count, wedged ? (index - first.y) % max(count, 1) : 0);
		if (tinted) entry.y = tintOf(header, entry.y);
		findRibbons(header);
	} else if (ribboned) {
		findRibbons(ivec3(texelFetch(ribbons, index - firstRibboned).xyz));
	}
	vec4 own = unpackUnorm4x8(entry.y);
	faceColor = mix(plain, own.rgb, own.a);
}
