#version 410 core

uniform mat4 modelView;
uniform mat4 projection;
uniform vec2 halfSize; // of the target, in pixels
uniform vec3 ambient;
uniform mat3 slope;
uniform vec3 plain; // the colour of a part that has none of its own
uniform usamplerBuffer zones; // for each zone a packed colour, 0 if it is not lit, and that of the faces that it tints

vec3 light(vec3 normal) { return ambient + slope * normal; }

uint zoneColor(uint zone) {
	return zone < uint(textureSize(zones)) ? texelFetch(zones, int(zone)).r : 0u;
}

// Past its end a table holds 0.
uint valueAt(usamplerBuffer table, int index) {
	return index >= 0 && index < textureSize(table) ? texelFetch(table, index).r : 0u;
}

// How much of a pixel a line covers whose middle is so many pixels away.
// A line thinner than a pixel fades in place of breaking up.
float lineCover(float away, float halfWidth) {
	return clamp(min(away + 0.5, halfWidth) - max(away - 0.5, -halfWidth), 0.0, 1.0);
}
