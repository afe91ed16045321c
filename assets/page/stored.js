// What app/internal/page stores of a model, and how to read it. The Go types of the same names say what each field means.

/** @typedef {[start: number, length: number, stride: number]} Span */
/** @typedef {{lengths: Span, values: Span}} StoredLists */
/** @typedef {{points: Span, faces: StoredLists, zones: Span, wires: Span}} StoredMesh */
/** @typedef {{whole: ?StoredMesh, origins: Span, passes: StoredLists, under: Span, zigzag: boolean}} StoredRibbons */
/** @typedef {{mesh: StoredMesh, colors: Span, width: number, inner: boolean}} StoredLayer */
/** @typedef {{number: number, label?: string, color: string, lit: boolean}} Zone */

/**
 * @typedef {{
 *   mesh: StoredMesh, sealed: boolean, folds: Span, ears: Span, covered: Span, grain: number, gapDepth: number,
 *   style: "solid" | "wireframe" | "struts", surface: number, ink: number, edgeWidth: number,
 *   translucent: boolean, glass: number, litGlass: number, faceColors: Span, edgeColors: Span, vertexColors: Span,
 *   ribbons: ?StoredRibbons, sheets: ?{zones: StoredLists, slice: boolean},
 * }} StoredBody
 */

/**
 * @typedef {{
 *   camera: Camera, center: Vector, radius: number, background: string, lamp: Vector[],
 *   zones: Zone[], zoneWord: string, stretchable: boolean, unlit: Span, ribbonWidth: number, weave: boolean, tint: boolean,
 *   bodies: StoredBody[], layers: StoredLayer[], labels: string[], labelPoints: Span,
 *   shadow: {cover: Span, level: number, color: number},
 * }} View
 */

/** List f is the values from starts[f] up to starts[f + 1]. @typedef {{starts: Int32Array, values: Int32Array}} Lists */

const NO_ZONE = 0xffff;
const NO_COLOR = -1;
const STEPS_PER_RADIUS = 2 ** 20;

/** @param {Uint8Array} blob @param {Span} span */
function readIntegers(blob, [start, length, stride]) {
  const values = new Int32Array(length);
  let at = start;
  for (let i = 0; i < length; i++) {
    let coded = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      coded |= (blob[at] & 0x7f) << shift;
      more = blob[at++] >= 0x80;
    }
    const difference = (coded >>> 1) ^ -(coded & 1);
    values[i] = i < stride ? difference : difference + values[i - stride];
  }
  return values;
}

/** @param {Uint8Array} blob @param {Span} span */
function readPoints(blob, span) {
  return new Float32Array(readIntegers(blob, span)).map((steps) => steps / STEPS_PER_RADIUS);
}

/** @param {Uint8Array} blob @param {StoredLists} stored @returns {Lists} */
function readLists(blob, stored) {
  const lengths = readIntegers(blob, stored.lengths);
  const starts = new Int32Array(lengths.length + 1);
  lengths.forEach((length, f) => {
    starts[f + 1] = starts[f] + length;
  });
  return { starts, values: readIntegers(blob, stored.values) };
}

/** @type {(lists: Lists, f: number) => Int32Array} */
const listAt = (lists, f) => lists.values.subarray(lists.starts[f], lists.starts[f + 1]);

/** @type {(points: Float32Array, v: number) => Vector} */
const pointAt = (points, v) => [points[3 * v], points[3 * v + 1], points[3 * v + 2]];

/** A mesh whose points lie in about the unit ball. */
class Mesh {
  /** @param {Uint8Array} blob @param {StoredMesh} stored */
  constructor(blob, stored) {
    /** Where the points were stored, and where they are after a stretch or a blend. */
    this.home = readPoints(blob, stored.points);
    this.points = this.home;
    this.faces = readLists(blob, stored.faces);
    this.faceCount = this.faces.starts.length - 1;
    this.zones = readIntegers(blob, stored.zones);
    this.wires = readIntegers(blob, stored.wires);
  }

  /**
   * Visits the sides of a face. Each comes with its corner and the next one.
   * @param {number} f @param {(a: number, b: number, zone: number, corner: number, next: number) => void} visit
   */
  eachSide(f, visit) {
    const { starts, values } = this.faces;
    for (let corner = starts[f]; corner < starts[f + 1]; corner++) {
      const next = corner + 1 < starts[f + 1] ? corner + 1 : starts[f];
      visit(values[corner], values[next], this.zones[corner] ?? NO_ZONE, corner, next);
    }
  }

  /**
   * Visits every edge once. A wire has the corners −1.
   * @param {boolean} sealed whether two faces run along each edge, in opposite ways
   * @param {(a: number, b: number, zone: number, corner: number, next: number) => void} visit
   */
  eachEdge(sealed, visit) {
    /** @type {Set<number>} */
    const seen = new Set();
    for (let f = 0; f < this.faceCount; f++) {
      this.eachSide(f, (a, b, zone, corner, next) => {
        const key = Math.min(a, b) * this.home.length + Math.max(a, b);
        if (sealed ? a < b : !seen.has(key)) visit(a, b, zone, corner, next);
        if (!sealed) seen.add(key);
      });
    }
    for (let i = 0; i < this.wires.length; i += 3) {
      visit(this.wires[i], this.wires[i + 1], this.wires[i + 2], -1, -1);
    }
  }
}
