// A body is a mesh made ready to draw. Its tables are arrays of four numbers to a texel, which shaders.js reads.

/** A tile is a triangle: its three corners and its face, then the two further vertices of view.Wedge, its drawn sides, and a spare. */
const TILE_SIZE = 8;
/** Besides a bit for each of three sides, these mark a whole triangle and half a quad. */
const ALL_SIDES = 7;
const HALF_QUAD = 8;

/** Two vertices, a colour, and the two zones or belts of which the first that is lit takes its place. @typedef {number[]} Stroke */

class Body {
  /** @param {Uint8Array} blob @param {StoredBody} stored */
  constructor(blob, stored) {
    const { ribbons, sheets } = stored;
    this.look = stored;
    this.mesh = new Mesh(blob, stored.mesh);
    this.whole = ribbons?.whole ? new Mesh(blob, ribbons.whole) : this.mesh;
    this.ribbons = ribbons && {
      origins: readIntegers(blob, ribbons.origins),
      passes: readLists(blob, ribbons.passes),
      under: readIntegers(blob, ribbons.under),
    };
    this.zigzag = ribbons?.zigzag ?? false;
    this.sheets = sheets && readLists(blob, sheets.zones);
    this.faceColors = readIntegers(blob, stored.faceColors);
    this.edgeColors = readIntegers(blob, stored.edgeColors);
    this.vertexColors = readIntegers(blob, stored.vertexColors);
    this.tiles = tileTable(blob, stored, this.mesh);
  }

  /** Returns the edges, which a paint by corner may colour. @param {Int32Array} colors @returns {Stroke[]} */
  edges(colors) {
    /** @type {Stroke[]} */
    const strokes = [];
    this.mesh.eachEdge(this.look.sealed, (a, b, zone, corner, next) => {
      strokes.push([a, b, colors[corner] ?? NO_COLOR, zone, this.secondBelt(next)]);
    });
    return strokes;
  }

  /** @returns {Stroke[]} */
  balls() {
    return Array.from({ length: this.mesh.points.length / 3 }, (_, v) => [v, v, this.vertexColors[v] ?? NO_COLOR, NO_ZONE, NO_ZONE]);
  }

  /** Returns the zigzag that turns round the end of the edge that leads to a corner. @param {number} next */
  secondBelt(next) {
    return this.zigzag ? (this.mesh.zones[next] ?? NO_ZONE) : NO_ZONE;
  }
}

/** Cuts the faces into triangles, as poly/view/buffers.go does. @param {Uint8Array} blob @param {StoredBody} stored @param {Mesh} mesh */
function tileTable(blob, stored, mesh) {
  const folds = readIntegers(blob, stored.folds);
  const covered = readIntegers(blob, stored.covered);
  const ears = readIntegers(blob, stored.ears);
  const table = new Float32Array(TILE_SIZE * mesh.faces.values.length);
  let filled = 0;
  /** @param {...number} tile */
  const add = (...tile) => {
    if (covered[tile[3]]) return;
    table.set(tile, filled);
    filled += TILE_SIZE;
  };
  let ear = 0;
  for (let f = 0; f < mesh.faceCount; f++) {
    const face = listAt(mesh.faces, f);
    const at = (/** @type {number} */ k) => face[k % face.length];
    if (face.length === 3) {
      add(at(0), at(1), at(2), f, at(0), at(0), ALL_SIDES);
    } else if (face.length === 4) {
      for (const k of [folds[f], folds[f] + 2]) add(at(k), at(k + 1), at(k + 2), f, 0, 0, HALF_QUAD);
    } else if (ears[ear] === f) {
      for (; ears[ear] === f; ear += 5) add(ears[ear + 1], ears[ear + 2], ears[ear + 3], f, ears[ear + 1], ears[ear + 1], ears[ear + 4]);
    } else {
      const center = mesh.home.length / 3 + f;
      for (let k = 0; k < face.length; k++) add(center, at(k + 1), at(k + 2), f, at(k), at(k + 3), ALL_SIDES);
    }
  }
  return table.slice(0, filled);
}

/** Returns a texel for each vertex, then one for each face's centre, then one for each face's normal. @param {Mesh} mesh */
function pointTable(mesh) {
  const vertices = mesh.points.length / 3;
  const table = new Float32Array(4 * (vertices + 2 * mesh.faceCount));
  for (let v = 0; v < vertices; v++) table.set(pointAt(mesh.points, v), 4 * v);
  for (let f = 0; f < mesh.faceCount; f++) {
    let sum = [0, 0, 0];
    let area = [0, 0, 0];
    mesh.eachSide(f, (a, b) => {
      const from = pointAt(mesh.points, a);
      sum = plus(sum, from);
      area = plus(area, cross(from, pointAt(mesh.points, b)));
    });
    table.set(scaled(sum, 1 / listAt(mesh.faces, f).length), 4 * (vertices + f));
    table.set(normalized(area), 4 * (vertices + mesh.faceCount + f));
  }
  return table;
}

/** @type {(table: Float32Array, texel: number) => Vector} */
const texelAt = (table, texel) => [table[4 * texel], table[4 * texel + 1], table[4 * texel + 2]];

/** What is shorter than this share of the radius is an edge of a removed zone, but for rounding. */
const VANISHED = 2e-5;

/**
 * Returns two texels for each stroke: one end and its colour, the other end and its lit zone's colour.
 * @param {Stroke[]} strokes @param {Float32Array} points @param {Int32Array} zoneColors
 */
function strokeTable(strokes, points, zoneColors) {
  const table = new Float32Array(8 * strokes.length);
  let filled = 0;
  for (const [a, b, color, ...zones] of strokes) {
    const from = pointAt(points, a);
    const to = pointAt(points, b);
    if (a !== b && Math.hypot(...minus(to, from)) < VANISHED) continue;
    table.set([...from, color, ...to, litAmong(zones, zoneColors)[0] ?? NO_COLOR], filled);
    filled += 8;
  }
  return table.subarray(0, filled);
}
