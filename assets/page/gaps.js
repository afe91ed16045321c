// The shading of gaps, as in poly/view/depth.go. A point is darkened by how far it lies behind the mean of what is seen around it.

/** The cells along the longer side of the picture. */
const GAP_CELLS = 128;

/** Returns the uniforms for gapShade: a texel for each cell, with the Front and the Cover of view.Gaps. @param {Sight} sight */
function gapsOf({ body, lens, pixels }) {
  const perPixel = GAP_CELLS / Math.max(lens.width, lens.height);
  const columns = Math.ceil(lens.width * perPixel);
  const rows = Math.ceil(lens.height * perPixel);
  const cells = pixels.map(([x, y, z]) => [(x * columns) / lens.width - 0.5, (y * rows) / lens.height - 0.5, z]);
  const gaps = new Float32Array(4 * columns * rows);
  for (let t = 0; t < body.tiles.length; t += TILE_SIZE) {
    scanTriangle([0, 1, 2].map((k) => cells[body.tiles[t + k]]), columns, rows, (cell, z) => {
      if (gaps[4 * cell + 1] === 0 || z > gaps[4 * cell]) gaps.set([z, 1], 4 * cell);
    });
  }
  // Three running means each way are nearly a Gaussian.
  const radius = Math.ceil(Math.min(0.3 * Math.min(body.look.gapDepth, 0.3) * lens.pixels * perPixel, GAP_CELLS / 8));
  for (const channel of [0, 0, 0, 1, 1, 1]) {
    for (let row = 0; row < rows; row++) runningMean(gaps.subarray(channel + 4 * row * columns), 4, columns, radius);
    for (let column = 0; column < columns; column++) runningMean(gaps.subarray(channel + 4 * column), 4 * columns, rows, radius);
  }
  return { gaps, gapGrid: [columns, rows, body.look.gapDepth * lens.reach] };
}

/** Visits the cells whose centres a triangle covers, with its z there. @param {Vector[]} corners @param {number} columns @param {number} rows @param {(cell: number, z: number) => void} visit */
function scanTriangle([a, b, c], columns, rows, visit) {
  const [right, bottom] = [columns, rows].map((count, k) => Math.min(Math.max(a[k], b[k], c[k]), count - 1));
  const [left, top] = [0, 1].map((k) => Math.max(Math.ceil(Math.min(a[k], b[k], c[k])), 0));
  const [ab, ac] = [minus(b, a), minus(c, a)];
  const area = cross(ab, ac)[2];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const u = ((x - a[0]) * ac[1] - (y - a[1]) * ac[0]) / area;
      const v = ((y - a[1]) * ab[0] - (x - a[0]) * ab[1]) / area;
      if (u >= 0 && v >= 0 && u + v <= 1) visit(y * columns + x, a[2] + u * ab[2] + v * ac[2]);
    }
  }
}

/** Blurs a line of values, which go on beyond its ends as they are there. @param {Float32Array} values @param {number} stride @param {number} count @param {number} radius */
function runningMean(values, stride, count, radius) {
  const line = new Float32Array(count + 2 * radius);
  for (let i = 0; i < line.length; i++) line[i] = values[stride * Math.min(Math.max(i - radius, 0), count - 1)];
  let sum = 0;
  for (let i = 0; i < line.length; i++) {
    sum += line[i];
    if (i < 2 * radius) continue;
    values[stride * (i - 2 * radius)] = sum / (2 * radius + 1);
    sum -= line[i - 2 * radius];
  }
}
