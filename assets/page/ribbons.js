// The ribbons and the colours that lit zones give to faces, as in poly/view/ribbon.go and paint.go.

/** A zone's way across a face: its place among the face's ribbons, and the corners of the whole mesh whose edges it joins. @typedef {{zone: number, place: number, face: number, from: number, to: number}} Pass */

/** @param {Body} body @param {number} f */
function passesOf(body, f) {
  /** @type {Pass[]} */
  const passes = [];
  if (!body.ribbons) return passes;
  const face = body.ribbons.origins[f] ?? f;
  const sides = listAt(body.ribbons.passes, f);
  for (let k = 0; k < sides.length; k += 2) {
    const from = body.whole.faces.starts[face] + sides[k];
    const to = body.whole.faces.starts[face] + sides[k + 1];
    passes.push({ zone: body.whole.zones[body.zigzag ? to : from], place: k / 2, face, from, to });
  }
  return passes;
}

/** Returns the fields of view.Ribbon for a pass, or null if it has no area. @param {Mesh} mesh @param {Pass} pass */
function ribbonOf(mesh, { face, from, to }) {
  const corners = listAt(mesh.faces, face);
  const at = (/** @type {number} */ corner) => pointAt(mesh.points, corners[(corner - mesh.faces.starts[face]) % corners.length]);
  // Half of each edge, both pointing the same way.
  const near = scaled(minus(at(from + 1), at(from)), 0.5);
  const far = scaled(minus(at(to), at(to + 1)), 0.5);
  const entry = plus(at(from), near);
  const outward = scaled(minus(entry, minus(at(to), far)), 0.5);
  const center = minus(entry, outward);
  const along = scaled(outward, -1 / dot(outward, outward));
  const mean = scaled(plus(near, far), 0.5);
  const half = plus(mean, outward, dot(mean, along));
  if (!(Math.hypot(...half) > VANISHED / 2)) return null;

  const across = scaled(half, 1 / dot(half, half));
  const growth = scaled(minus(far, near), 0.5);
  const widening = dot(across, growth);
  const slope = scaled(along, widening);
  const shift = widening * dot(along, mean);
  const splay = Math.min(Math.max(dot(along, growth), -0.95), 0.95);
  let reach = 1;
  for (const v of corners.length > 4 ? corners : []) {
    const offset = minus(pointAt(mesh.points, v), center);
    for (const side of [-1, 1]) {
      reach = Math.max(reach, side * dot(across, offset) - (dot(slope, offset) - side * shift) / (1 + side * splay));
    }
  }
  return { center, across, slope, shift, splay, reach };
}

/** @type {(color: number) => number[]} */
const channelsOf = (color) => [color >> 16, (color >> 8) & 0xff, color & 0xff];
/** @type {(channels: number[]) => number} */
const packedColor = ([red, green, blue]) => (red << 16) | (green << 8) | blue;
/** @type {(from: number[], to: number[], share: number) => number[]} */
const mixedChannels = (from, to, share) => from.map((value, k) => Math.round(between(value, to[k], share)));
/** Returns the colours of those zones that have one. @type {(zones: Iterable<number>, zoneColors: Int32Array) => number[]} */
const litAmong = (zones, zoneColors) => Array.from(zones, (zone) => zoneColors[zone]).filter((color) => color >= 0);

/** Returns a surface's colour with a tint of a zone's, brightened so that it does not pass for shade. @param {number} surface @param {number} color @param {number} tint */
function tinted(surface, color, tint) {
  const own = channelsOf(color);
  const high = Math.max(...own, 1);
  const bright = mixedChannels(own, scaled(own, 255 / high), 0.7 * (1 - Math.min(...own) / high));
  return packedColor(mixedChannels(channelsOf(surface), bright, tint));
}

/** @param {number[]} colors */
function meanChannels(colors) {
  return scaled(colors.map(channelsOf).reduce((sum, channels) => plus(sum, channels)), 1 / colors.length);
}

/** What the lit zones do to a view, as in app/model/picture.go. */
class Lights {
  /** @param {View} view @param {Int32Array} unlit @param {boolean[]} lit */
  constructor(view, unlit, lit) {
    /** The colours of the zones that the reader has lit, and those of all that have one. */
    this.chosen = Int32Array.from(view.zones, (zone, i) => (lit[i] ? parseInt(zone.color.slice(1), 16) : NO_COLOR));
    this.colors = this.chosen.map((color, i) => (color >= 0 ? color : unlit[i]));
    this.count = this.colors.filter((color) => color >= 0).length;
    this.weave = view.weave;
    this.width = view.ribbonWidth || (view.weave ? 0.26 + 0.44 / Math.max(this.count, 2) : 0.56);
    const share = (this.count - 1) / Math.max(view.zones.length - 1, 1);
    const showsSheets = view.bodies[0].sheets !== null && this.chosen.includes(NO_COLOR);
    this.tint = view.tint && !showsSheets ? between(0.38, 0.12, share * share) : 0;
  }

  /** Returns a face's colour before ribbons. Lit zones colour a slice's faces, and pale those of their sheets of pieces. @param {Body} body @param {number} f */
  faceColor(body, f) {
    const isSlice = body.look.sheets?.slice;
    if (body.sheets && (isSlice || this.chosen.includes(NO_COLOR))) {
      const colors = litAmong(listAt(body.sheets, f), isSlice ? this.colors : this.chosen);
      if (colors.length > 0) return packedColor(mixedChannels(meanChannels(colors), [255, 255, 255], isSlice ? 0 : 0.5));
    }
    return body.faceColors[f] >= 0 ? body.faceColors[f] : body.look.surface;
  }

  /** Returns the edges, which on a slice take the colours of the faces on both sides. @param {Body} body */
  edges(body) {
    const { mesh, sheets } = body;
    const strokes = body.edges(body.edgeColors);
    if (!sheets || !body.look.sheets?.slice) return strokes;
    /** @type {Map<string, number[]>} */
    const bySide = new Map();
    for (let f = 0; f < mesh.faceCount; f++) {
      mesh.eachSide(f, (a, b) => bySide.set(`${a} ${b}`, litAmong(listAt(sheets, f), this.colors)));
    }
    for (const stroke of strokes) {
      const [a, b] = stroke;
      const colors = [`${a} ${b}`, `${b} ${a}`].flatMap((side) => bySide.get(side) ?? []);
      if (colors.length > 0) stroke[2] = packedColor(meanChannels(colors));
    }
    return strokes;
  }

  /**
   * Returns a texel for each face: its colour, its first ribbon's texel and their count. Each ribbon, from the top
   * of a weave down, has three: its colour, reach, shift and splay; the plane of across; and that of its slope.
   * @param {Body} body
   */
  paintTable(body) {
    const count = body.mesh.faceCount;
    const table = new Array(4 * count).fill(0);
    const isCyclic = this.weave && body.zigzag;
    for (let f = 0; f < count; f++) {
      const all = this.count > 0 ? passesOf(body, f) : [];
      const depth = (/** @type {Pass} */ pass) => pass.zone + (pass.place === body.ribbons?.under[f] ? NO_ZONE : 0);
      const lit = all.filter((pass) => this.colors[pass.zone] >= 0).sort((a, b) => depth(a) - depth(b));
      const isTinted = this.tint > 0 && lit.length > 0;
      table[4 * f] = isTinted ? tinted(body.look.surface, this.colors[lit[0].zone], this.tint) : this.faceColor(body, f);
      table[4 * f + 1] = table.length / 4;
      // Woven zigzags keep their order, lit or not: each lies over the next, and the last over the first.
      for (const pass of isCyclic && lit.length > 0 ? all : lit) {
        const ribbon = ribbonOf(body.whole, pass);
        if (!ribbon) continue;
        const { center, across, slope } = ribbon;
        table.push(this.colors[pass.zone] ?? NO_COLOR, ribbon.reach, ribbon.shift, ribbon.splay);
        table.push(...across, -dot(across, center), ...slope, -dot(slope, center));
        table[4 * f + 2]++;
      }
    }
    return new Float32Array(table);
  }
}
