// The shaders of the folder shaders/, for WebGL 2. They fetch all their data from the tables of body.js and ribbons.js.

/** The texels in a row of a table. Every device allows as many. */
const TABLE_WIDTH = 2048;

const SHADER_PRELUDE = `#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
uniform mat3 axes;
uniform vec4 ball; // its middle and its radius, in view space
uniform vec4 lens; // half the picture's size, unit and perZ
uniform vec3 ambient, plain;
uniform mat3 slope;

vec4 fetch(sampler2D table, int at) { return texelFetch(table, ivec2(at % ${TABLE_WIDTH}, at / ${TABLE_WIDTH}), 0); }
vec3 unpack(float color) { return vec3(ivec3(color) >> ivec3(16, 8, 0) & 255) / 255.0; }
vec3 toView(vec3 point) { return ball.xyz + ball.w * (point * axes); }

vec4 toClip(vec3 point) {
  float w = 1.0 + lens.w * point.z, near = ball.z + 1.4 * ball.w, far = ball.z - 1.4 * ball.w;
  float depth = 2.0 * (near - point.z) * (1.0 + lens.w * far) / (near - far) - w;
  return vec4(point.xy * lens.z / lens.xy, depth, w);
}

// How much of a pixel a line covers whose middle is so many pixels away.
float lineCover(float away, float halfWidth) {
  return clamp(min(away + 0.5, halfWidth) - max(away - 0.5, -halfWidth), 0.0, 1.0);
}
`;

const GRID_FUNCTIONS = `
uniform sampler2D gaps;
uniform vec3 gapGrid; // its columns and rows, and the depth of the full shading, or 0

// A grid's value at a share of its size from the top left, which is linear between the cells' centres.
vec4 gridAt(sampler2D grid, vec2 size, vec2 place) {
  vec2 at = clamp(place * size - 0.5, vec2(0.0), size - 1.001), share = fract(at);
  int columns = int(size.x), cell = int(at.y) * columns + int(at.x);
  vec4 upper = mix(fetch(grid, cell), fetch(grid, cell + 1), share.x);
  return mix(upper, mix(fetch(grid, cell + columns), fetch(grid, cell + columns + 1), share.x), share.y);
}

// The factor on this pixel's colour at a depth. Near a silhouette the mean is one-sided, so a little is allowed.
float gapShade(float z) {
  if (gapGrid.z == 0.0) return 1.0;
  vec2 place = 0.5 * gl_FragCoord.xy / lens.xy, mean = gridAt(gaps, gapGrid.xy, vec2(place.x, 1.0 - place.y)).xy;
  return 1.0 - 0.5 * clamp((mean.x - mean.y * z) / gapGrid.z - 0.12, 0.0, 1.0);
}
`;

const FACE_VERTEX = `
uniform sampler2D points, tiles, paint;
uniform float firstNormal;
out vec3 position;
out vec4 sides; // each is 0 along one side of the face
flat out vec3 tilt, painted;

vec3 pointAt(float index) { return fetch(points, int(index)).xyz; }

// The height of this corner over a side's line, as a share of the highest's. What is level draws no edge.
float heightOver(vec3 from, vec3 to, bool drawn, vec3 normal, mat3 corners) {
  vec3 inward = cross(normal, to - from), heights = inward * (corners - mat3(from, from, from));
  float top = max(heights.x, max(heights.y, heights.z));
  return drawn && top > 0.0 && distance(from, to) > 2e-5 ? max(dot(inward, position - from), 0.0) / top : 1.0;
}

void main() {
  int tile = gl_VertexID / 3, corner = gl_VertexID % 3;
  vec4 own = fetch(tiles, 2 * tile), rest = fetch(tiles, 2 * tile + 1);
  vec3 normal = pointAt(firstNormal + own.w);
  mat3 c = mat3(pointAt(own.x), pointAt(own.y), pointAt(own.z));
  position = corner == 0 ? c[0] : corner == 1 ? c[1] : c[2];
  int drawn = int(rest.z);
  sides = drawn == 8 ? vec4(corner == 2, corner == 0, corner < 2, corner > 0) : vec4(
    heightOver(pointAt(rest.x), c[1], (drawn & 1) != 0, normal, c),
    heightOver(c[1], c[2], (drawn & 2) != 0, normal, c),
    heightOver(c[2], pointAt(rest.y), (drawn & 4) != 0, normal, c),
    1.0);
  tilt = (normal * axes) * slope;
  painted = fetch(paint, int(own.w)).xyz;
  gl_Position = toClip(toView(position));
}`;

const FACE_FRAGMENT = `${GRID_FUNCTIONS}
uniform sampler2D paint;
uniform vec3 ink;
uniform vec2 ribbonSize; // width and spread
uniform float halfWidth, opacity;
uniform bool woven, cyclic;
in vec3 position;
in vec4 sides;
flat in vec3 tilt, painted;
out vec4 fragment;

// A ribbon's colour, how much of the pixel it covers, and how far off its middle is, as a share of its reach.
vec3 measure(int ribbon, vec3 dx, vec3 dy) {
  int texel = int(painted.y) + 3 * ribbon;
  vec4 traits = fetch(paint, texel), plane = fetch(paint, texel + 1), point = vec4(position, 1.0);
  vec2 w = vec2(ribbonSize.x, -ribbonSize.x);
  vec2 borders = w + w * (dot(fetch(paint, texel + 2), point) - w * traits.z) / (1.0 + w * traits.w);
  float middle = 0.5 * (borders.x + borders.y), off = abs(dot(plane, point) - middle);
  float reach = borders.x - middle + ribbonSize.y * (traits.y - 0.98);
  float inside = (reach - off) / (length(vec2(dot(plane.xyz, dx), dot(plane.xyz, dy))) + 1e-10);
  return vec3(traits.x, traits.x < 0.0 ? 0.0 : clamp(inside + 0.5, 0.0, 1.0), off / max(reach, 1e-6));
}

// Woven ribbons lie one over another. Otherwise the nearest middle wins, so they meet in a mitre.
vec3 surface(vec3 dx, vec3 dy) {
  int count = int(painted.z);
  vec3 color = vec3(0.0);
  float bare = 1.0, least = 1e30;
  for (int i = 0; i < count; i++) {
    vec3 ribbon = measure(i, dx, dy);
    if (cyclic && i == 0) ribbon.y *= 1.0 - measure(count - 1, dx, dy).y;
    if (woven) {
      color += bare * ribbon.y * unpack(ribbon.x);
      bare *= 1.0 - ribbon.y;
    } else {
      if (ribbon.z < least) color = unpack(ribbon.x);
      least = min(least, ribbon.z);
      bare = min(bare, 1.0 - ribbon.y);
    }
  }
  return color * (woven ? 1.0 : 1.0 - bare) + bare * unpack(painted.x);
}

void main() {
  vec4 dx = dFdx(sides), dy = dFdy(sides), away = sides * inversesqrt(dx * dx + dy * dy + 1e-20);
  vec3 color = surface(dFdx(position), dFdy(position)) * (gl_FrontFacing ? ambient + tilt : 0.82 * (ambient - tilt));
  // The face draws its own half of each edge, so the two can never fight over depth.
  float edge = lineCover(max(min(min(away.x, away.y), min(away.z, away.w)), 0.0), halfWidth);
  fragment = mix(vec4(min(color, 1.0), 1.0) * opacity, vec4(ink, 1.0), edge);
  fragment.rgb *= gapShade(toView(position).z);
}`;

// Each stroke becomes a rectangle on the screen that holds it.
const STROKE_VERTEX = `
uniform sampler2D strokes;
uniform float radius, lift; // in pixels
uniform float litWidth; // the factor for a lit zone; 0 ignores zones
uniform float farCover;
uniform bool tapered; // whether the radius follows the perspective
out vec2 pixel; // along and across the stroke
out float nearness;
flat out vec2 lengthAndRadius;
flat out vec3 color, endA, endB;

void main() {
  int stroke = gl_VertexID / 6, corner = gl_VertexID % 6;
  bool atB = corner == 1 || corner == 2 || corner == 4;
  float side = corner == 2 || corner == 4 || corner == 5 ? 1.0 : -1.0;
  vec4 a = fetch(strokes, 2 * stroke), b = fetch(strokes, 2 * stroke + 1);
  bool lit = litWidth > 0.0 && b.w >= 0.0;
  color = lit ? unpack(b.w) : a.w >= 0.0 ? unpack(a.w) : plain;
  endA = toView(a.xyz);
  endB = toView(b.xyz);

  vec4 clipA = toClip(endA), clipB = toClip(endB), clip = atB ? clipB : clipA;
  vec2 span = (clipB.xy / clipB.w - clipA.xy / clipA.w) * lens.xy;
  float reach = length(span);
  vec2 along = reach > 1e-4 ? span / reach : vec2(1.0, 0.0);
  lengthAndRadius = vec2(reach, lit ? radius * litWidth : radius);
  float margin = 1.0 + lengthAndRadius.y * (tapered ? 1.2 / min(clipA.w, clipB.w) : 1.0);

  vec3 end = atB ? endB : endA;
  vec2 offset = margin * ((atB ? along : -along) + side * vec2(-along.y, along.x)) / lens.xy;
  vec4 lifted = toClip(end + vec3(0.0, 0.0, lift / lens.z));
  gl_Position = vec4(clip.xy / clip.w + offset, clamp(lifted.z / lifted.w, -1.0, 1.0), 1.0);
  pixel = vec2(atB ? reach + margin : -margin, side * margin);
  nearness = mix(farCover, 1.0, clamp(0.5 + 0.5 * (end.z - ball.z) / ball.w, 0.0, 1.0));
}`;

const LINE_FRAGMENT = `
in vec2 pixel;
in float nearness;
flat in vec2 lengthAndRadius;
flat in vec3 color;
out vec4 fragment;

void main() {
  float away = length(vec2(pixel.x - clamp(pixel.x, 0.0, lengthAndRadius.x), pixel.y));
  fragment = vec4(color, 1.0) * nearness * lineCover(away, lengthAndRadius.y);
}`;

// Casts the pixel's ray at a cylinder, or at a ball where the ends are one point.
const STRUT_FRAGMENT = `${GRID_FUNCTIONS}
flat in vec2 lengthAndRadius;
flat in vec3 color, endA, endB;
out vec4 fragment;

void main() {
  vec2 through = (gl_FragCoord.xy - lens.xy) / lens.z;
  vec3 point = vec3(through * (1.0 + lens.w * endA.z), endA.z), ray = normalize(vec3(-lens.w * through, -1.0));
  float radius = lengthAndRadius.y / lens.z, span = distance(endA, endB);
  vec3 axis = span > 0.0 ? (endB - endA) / span : vec3(0.0);

  // Across the axis a cylinder is a circle, and a ball has no axis to remove.
  vec3 from = point - endA;
  vec3 fromAcross = from - axis * dot(from, axis), rayAcross = ray - axis * dot(ray, axis);
  float a = dot(rayAcross, rayAcross) + 1e-12, middle = -dot(fromAcross, rayAcross) / a;
  vec3 closest = fromAcross + middle * rayAcross;
  float room = radius * radius - dot(closest, closest);
  float t = middle - sqrt(max(room, 0.0) / a), along = dot(from + t * ray, axis);
  if (room < 0.0 || along < 0.0 || along > span) discard;

  vec3 normal = (fromAcross + t * rayAcross) / radius;
  float gleam = pow(max(dot(normal, vec3(-0.27, 0.35, 0.897)), 0.0), 40.0);
  float rim = 0.72 + 0.28 * smoothstep(0.0, 0.6, -dot(normal, ray));
  fragment = vec4(mix(color * (ambient + normal * slope) * rim, vec3(1.0), 0.35 * gleam), 1.0);
  fragment.rgb *= gapShade(point.z + t * ray.z);
  vec4 clip = toClip(point + t * ray);
  gl_FragDepth = 0.5 + 0.5 * clip.z / clip.w;
}`;

// One triangle that covers the picture.
const COVER_VERTEX = `
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }`;

const SHADOW_FRAGMENT = `${GRID_FUNCTIONS}
uniform sampler2D cover; // as putShadow stores it
uniform float level;
out vec4 fragment;

void main() {
  vec2 through = (gl_FragCoord.xy - lens.xy) / lens.z;
  vec3 origin = axes * (vec3(through, 0.0) - ball.xyz) / ball.w, ray = axes * vec3(-lens.w * through, -1.0);
  vec2 ground = (origin + ray * (level - origin.z) / ray.z).xy;
  if (ray.z >= 0.0 || max(abs(ground.x), abs(ground.y)) > 1.4) discard;
  float shade = gridAt(cover, vec2(64.0), 0.5 + vec2(ground.x, -ground.y) / 2.8).x / 510.0;
  // Seen edge on, the shadow would be a hard line, and the picture's border must not cut it off.
  vec2 room = lens.xy - abs(gl_FragCoord.xy - lens.xy);
  shade *= clamp(5.0 * axes[2].z, 0.0, 1.0) * smoothstep(0.0, 0.12 * min(lens.x, lens.y), min(room.x, room.y));
  fragment = vec4(plain, 1.0) * shade;
}`;

const SHEET_FRAGMENT = `
uniform sampler2D sheet;
out vec4 fragment;

void main() {
  vec4 color = texelFetch(sheet, ivec2(gl_FragCoord.x, 2.0 * lens.y - gl_FragCoord.y), 0);
  fragment = vec4(color.rgb, 1.0) * color.a;
}`;

const PROGRAMS = {
  face: [FACE_VERTEX, FACE_FRAGMENT],
  line: [STROKE_VERTEX, LINE_FRAGMENT],
  strut: [STROKE_VERTEX, STRUT_FRAGMENT],
  shadow: [COVER_VERTEX, SHADOW_FRAGMENT],
  sheet: [COVER_VERTEX, SHEET_FRAGMENT],
};
