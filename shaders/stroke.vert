// Each stroke becomes a rectangle on the screen that holds it, from six vertices without attributes.
uniform bool ofEdges; // whether a direct variant draws the edges of the mesh, or its vertices
uniform int firstOfMesh; // the edge or vertex to start with
// A listed stroke has two texels: one end and the colour; the other and the zone. An edge has one, a view.IndexedEdge.
uniform usamplerBuffer strokes;
uniform samplerBuffer points;
uniform usamplerBuffer paint; // packed colours, by an edge's corner or by vertex
uniform float radius;   // in pixels
uniform bool tapered;   // whether the radius follows the perspective
uniform float litWidth; // the factor for a lit zone; 0 ignores zones
uniform float lift;     // towards the viewer, in view space
uniform vec3 fade;      // the furthest z, the nearest, and the cover at the furthest

noperspective out vec2 pixel; // along and across the stroke
noperspective out float nearness;
out vec3 point; // in view space
flat out vec2 lengthAndRadius;
flat out vec3 color;
flat out vec3 endA;
flat out vec3 endB;

void main() {
	int stroke = gl_VertexID / 6, corner = gl_VertexID - 6 * stroke;
	bool atB = corner == 1 || corner == 2 || corner == 4;
	float side = corner == 2 || corner == 4 || corner == 5 ? 1.0 : -1.0;
	uint painted;
	uvec2 through = uvec2(0xffffu); // two zones or belts; the first that is lit wins
	if (!direct) {
		uvec4 a = texelFetch(strokes, 2 * stroke), b = texelFetch(strokes, 2 * stroke + 1);
		endA = uintBitsToFloat(a.xyz);
		endB = uintBitsToFloat(b.xyz);
		painted = a.w;
		through.x = b.w;
	} else {
		stroke += firstOfMesh;
		uvec4 edge = ofEdges ? texelFetch(strokes, stroke) : uvec4(uvec3(stroke), ~0u);
		endA = texelFetch(points, int(edge.x)).xyz;
		endB = texelFetch(points, int(edge.y)).xyz;
		painted = valueAt(paint, int(edge.z));
		through = uvec2(edge.w & 0xffffu, edge.w >> 16);
	}
	endA = (modelView * vec4(endA, 1.0)).xyz;
	endB = (modelView * vec4(endB, 1.0)).xyz;

	uint lit = litWidth > 0.0 ? zoneColor(through.x) : 0u;
	if (litWidth > 0.0 && lit == 0u) lit = zoneColor(through.y);
	vec4 own = unpackUnorm4x8(lit != 0u ? lit : painted);
	color = mix(plain, own.rgb, own.a);

	vec4 clipA = projection * vec4(endA, 1.0), clipB = projection * vec4(endB, 1.0);
	vec2 span = (clipB.xy / clipB.w - clipA.xy / clipA.w) * halfSize;
	float reach = length(span);
	vec2 along = reach > 1e-4 ? span / reach : vec2(1.0, 0.0);
	lengthAndRadius = vec2(reach, lit != 0u ? radius * litWidth : radius);
	float margin = 1.0 + lengthAndRadius.y * (tapered ? 1.2 / min(clipA.w, clipB.w) : 1.0);

	vec3 end = atB ? endB : endA;
	vec4 clip = atB ? clipB : clipA;
	vec2 offset = margin * ((atB ? along : -along) + side * vec2(-along.y, along.x)) / halfSize * clip.w;
	vec4 lifted = projection * vec4(end.xy, end.z + lift, 1.0);
	gl_Position = vec4(clip.xy + offset, clamp(lifted.z / lifted.w, -1.0, 1.0) * clip.w, clip.w);
	point = end + vec3(offset.x / projection[0][0], offset.y / projection[1][1], 0.0);
	pixel = vec2(atB ? reach + margin : -margin, side * margin);
	nearness = mix(fade.z, 1.0, clamp((end.z - fade.x) / (fade.y - fade.x), 0.0, 1.0));
}
