// What lies under a pixel, by the rules of poly/view/pick.go and app/model/hit.go.

/** Of edges whose depths differ by less, the first wins. */
const DEPTH_TIE = 1e-9;

/** A body as it is seen through a lens. */
class Sight {
  /** @param {Body} body @param {Float32Array} points its pointTable @param {Lens} lens */
  constructor(body, points, lens) {
    this.body = body;
    this.points = points;
    this.lens = lens;
    this.pixels = Array.from({ length: points.length / 4 - body.mesh.faceCount }, (_, v) => lens.project(texelAt(points, v)));
  }

  /** @param {number} f */
  normalOf(f) {
    return texelAt(this.points, this.pixels.length + f);
  }

  /** Returns the nearest face at a pixel, the point on it and its z in view space, or null. @param {number} x @param {number} y */
  cast(x, y) {
    const { tiles } = this.body;
    /** @type {(a: Vector, b: Vector) => number} */
    const area = (a, b) => (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x);
    let nearest = null;
    for (let t = 0; t < tiles.length; t += TILE_SIZE) {
      const a = this.pixels[tiles[t]];
      const b = this.pixels[tiles[t + 1]];
      const c = this.pixels[tiles[t + 2]];
      const areas = [area(b, c), area(c, a), area(a, b)];
      if (Math.min(...areas) < 0 === Math.max(...areas) > 0) continue;
      const weights = [a, b, c].map((corner, k) => areas[k] / (1 + this.lens.perZ * corner[2]));
      const total = dot(weights, [1, 1, 1]);
      const point = weights.reduce((sum, weight, k) => plus(sum, texelAt(this.points, tiles[t + k]), weight / total), [0, 0, 0]);
      const z = this.lens.project(point)[2];
      if (!nearest || z > nearest.z) nearest = { face: tiles[t + 3], point, z };
    }
    return nearest;
  }

  /**
   * Returns, of the edges and their ends within reach of a pixel, the one nearest the viewer, with its zone.
   * @param {Stroke[]} edges @param {number} x @param {number} y @param {number} reach
   */
  nearestPart(edges, x, y, reach) {
    let nearest = null;
    for (const [a, b, , zone, second] of edges) {
      const [from, to] = [this.pixels[a], this.pixels[b]];
      const [dx, dy] = minus(to, from);
      const away = (/** @type {number} */ share) => Math.hypot(from[0] + share * dx - x, from[1] + share * dy - y);
      const end = [0, 1].find((share) => away(share) < Math.sqrt(2.5) * reach);
      const share = end ?? Math.min(Math.max(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy + 1e-30), 0), 1);
      const z = between(from[2], to[2], share);
      if ((end === undefined && away(share) > reach) || (nearest && z <= nearest.z + DEPTH_TIE)) continue;
      // Of two zigzags, take the one that turns round the nearer end.
      const isSecond = end === undefined && share > 0.5 && second !== NO_ZONE;
      nearest = { vertices: end === undefined ? [a, b] : [end ? b : a], zone: isSecond ? second : zone, z };
    }
    return nearest;
  }

  /** Returns the zone that a click on a pixel toggles, or NO_ZONE. @param {number} x @param {number} y @param {Lights} lights */
  zoneAt(x, y, lights) {
    const { body, lens } = this;
    const { mesh, look } = body;
    // A small face must keep some room of its own.
    let reach = Math.min(4, 0.15 * look.grain * lens.pixels);
    if (look.style === "struts") reach = Math.max(reach, 1.2 * widthsOf(look, lens).strut);
    const showsAllEdges = (look.style !== "solid" || mesh.faceCount === 0) && mesh.faceCount < 100_000;
    const edges = showsAllEdges ? body.edges(body.edgeColors) : [];
    const hit = this.cast(x, y);
    if (hit) mesh.eachSide(hit.face, (a, b, zone, _, next) => edges.push([a, b, NO_COLOR, zone, body.secondBelt(next)]));
    const part = this.nearestPart(edges, x, y, reach);
    if (hit && body.sheets && look.sheets?.slice) return this.sliceZone(body.sheets, hit, part?.vertices ?? [], lights);

    let zone = part?.zone ?? NO_ZONE;
    if (!hit || part?.vertices.length === 2) return zone;
    let least = Infinity;
    for (const pass of passesOf(body, hit.face)) {
      const ribbon = ribbonOf(body.whole, pass);
      const off = ribbon ? Math.abs(dot(ribbon.across, minus(hit.point, ribbon.center))) : Infinity;
      if (off < least) [zone, least] = [pass.zone, off];
    }
    return zone;
  }

  /**
   * Chooses among the zones of a slice's face, each of which has a sector of it. A lit one comes first, so that a
   * second click undoes the first. At an edge or a vertex it must be a zone of all faces there.
   * @param {Lists} sheets @param {{face: number, point: Vector}} hit @param {number[]} vertices @param {Lights} lights
   */
  sliceZone(sheets, { face, point }, vertices, lights) {
    const { mesh } = this.body;
    const lit = listAt(sheets, face).filter((zone) => lights.colors[zone] >= 0);
    const zones = lit.length > 0 ? lit : listAt(sheets, face);
    const center = texelAt(this.points, mesh.points.length / 3 + face);
    const first = minus(pointAt(mesh.points, listAt(mesh.faces, face)[0]), center);
    const offset = minus(point, center);
    const turns = Math.atan2(dot(this.normalOf(face), cross(first, offset)), dot(first, offset)) / (2 * Math.PI);
    const own = zones[Math.floor((turns + 1) * zones.length) % zones.length];
    if (vertices.length === 0) return own;
    const around = Array.from({ length: mesh.faceCount }, (_, f) => f).filter((f) => vertices.every((v) => listAt(mesh.faces, f).includes(v)));
    const shared = listAt(sheets, around[0]).filter((zone) => around.every((f) => listAt(sheets, f).includes(zone)));
    return shared.includes(own) ? own : (shared[0] ?? NO_ZONE);
  }
}
