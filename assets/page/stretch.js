// Stretching the zones of a zonohedron.

/**
 * Returns the points of a connected mesh after each zone's edges have been multiplied by its factor.
 * Every vertex is reached along edges from the first, and their mean stays in its place.
 * @param {Mesh} mesh @param {Map<number, number>} factors
 */
function stretchedPoints(mesh, factors) {
  const { points } = mesh;
  const count = points.length / 3;
  /** @type {number[][]} a neighbour and a zone for each edge at each vertex */
  const spokes = Array.from({ length: count }, () => []);
  mesh.eachEdge(false, (a, b, zone) => {
    spokes[a].push(b, zone);
    spokes[b].push(a, zone);
  });
  // One vector serves all edges of a zone, so that rounding cannot open a crack between two ways to a vertex.
  /** @type {Map<number, Vector>} */
  const vectors = new Map();
  const moves = new Map([[0, [0, 0, 0]]]);
  let mean = [0, 0, 0];
  for (const [v, move] of moves) {
    mean = plus(mean, move, 1 / count);
    for (let k = 0; k < spokes[v].length; k += 2) {
      const [next, zone] = [spokes[v][k], spokes[v][k + 1]];
      if (moves.has(next)) continue;
      const edge = minus(pointAt(points, next), pointAt(points, v));
      const vector = vectors.get(zone) ?? edge;
      vectors.set(zone, vector);
      moves.set(next, plus(move, vector, Math.sign(dot(edge, vector)) * ((factors.get(zone) ?? 1) - 1)));
    }
  }
  const stretched = points.slice();
  for (const [v, move] of moves) stretched.set(plus(pointAt(points, v), minus(move, mean)), 3 * v);
  return stretched;
}

/** Stretches meshes that belong together. What would outgrow the unit ball is shrunk to fit it. @param {Mesh[]} meshes @param {Map<number, number>} factors */
function stretchMeshes(meshes, factors) {
  let extent = 1;
  for (const mesh of meshes) {
    mesh.points = stretchedPoints(mesh, factors);
    for (let v = 0; v < mesh.points.length / 3; v++) extent = Math.max(extent, Math.hypot(...pointAt(mesh.points, v)));
  }
  for (const mesh of meshes) mesh.points = mesh.points.map((value) => value / extent);
}
