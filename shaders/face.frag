in vec4 sides;
in vec4 across[groups];
in vec4 reach[groups];
flat in uvec4 ribbonColors[groups];
flat in vec3 faceColor;
flat in vec3 tilt;

uniform vec3 ink;
uniform float halfWidth; // of an edge, in pixels
uniform bool cyclic;
uniform float opacity;
uniform float insideShade;

out vec4 fragment;

// The pixels over which each value changes by 1.
vec4 pixelsPer(vec4 value) {
	vec4 dx = dFdx(value), dy = dFdy(value);
	return inversesqrt(dx * dx + dy * dy + 1e-20);
}

// How many pixels within its borders each ribbon of a group is.
vec4 inside(int g) { return (reach[g] - abs(across[g])) * pixelsPer(across[g]); }

// Where ribbons cross, the nearest middle wins, so they meet in a mitre.
vec3 mitre() {
	float least = 1e30, deepest = -1.0;
	uint ribbon = 0u;
	for (int g = 0; g < groups; g++) {
		vec4 off = abs(across[g]) / max(reach[g], 1e-6), depth = inside(g);
		least = min(least, min(min(off.x, off.y), min(off.z, off.w)));
		uvec4 c = ribbonColors[g];
		ribbon = off.x == least ? c.x : off.y == least ? c.y : off.z == least ? c.z : off.w == least ? c.w : ribbon;
		deepest = max(deepest, max(max(depth.x, depth.y), max(depth.z, depth.w)));
	}
	return mix(faceColor, unpackUnorm4x8(ribbon).rgb, clamp(deepest + 0.5, 0.0, 1.0));
}

vec3 weave() {
	vec3 color = vec3(0.0);
	float bare = 1.0;
	for (int g = 0; g < groups; g++) {
		vec4 cover = clamp(inside(g) + 0.5, 0.0, 1.0);
		cover.x *= cyclic ? 1.0 - cover.w : 1.0;
		for (int s = 0; s < 4; s++) {
			color += bare * cover[s] * unpackUnorm4x8(ribbonColors[g][s]).rgb;
			bare *= 1.0 - cover[s];
		}
	}
	return color + bare * faceColor;
}

void main() {
	vec3 surface = woven ? weave() : ribboned ? mitre() : faceColor;
	vec3 color = surface * (gl_FrontFacing ? ambient + tilt : insideShade * (ambient - tilt));

	// The face draws its own half of each edge, so the two can never fight over depth.
	vec4 away = sides * pixelsPer(sides);
	float edge = lineCover(max(min(min(away.x, away.y), min(away.z, away.w)), 0.0), halfWidth);
	fragment = mix(vec4(color, 1.0) * opacity, vec4(ink, 1.0), edge);
}
