// Labels, as in poly/view/label.go: dark text on a white tag, which reads on any ground.

/** Reports whether a solid has a point in sight. A face that is seen edge on hides all but its corners. @param {Sight} sight @param {Vector} point */
function isInSight(sight, point) {
  const { lens, body } = sight;
  const [x, y, z] = lens.project(point);
  const hit = body.look.style === "solid" && !body.look.translucent ? sight.cast(x, y) : null;
  if (!hit) return true;
  if (hit.z > z + 0.02 * lens.reach) return false;
  const toEye = normalized([(lens.perZ * (x - lens.width / 2)) / lens.unit, (lens.perZ * (lens.height / 2 - y)) / lens.unit, 1]);
  const normal = lens.axes.map((axis) => dot(axis, sight.normalOf(hit.face)));
  const isCorner = (/** @type {number} */ v) => Math.hypot(...minus(pointAt(body.mesh.points, v), point)) < VANISHED;
  return Math.abs(dot(toEye, normal)) > 0.1 || listAt(body.mesh.faces, hit.face).some(isCorner);
}

/** The shares of its full size that a label tries in turn, each with a step down in that size. */
const LABEL_TRIES = [1, 0.75, 0.55].flatMap((scale) => [0, 0.5, -0.5, 1, -1].map((step) => [scale, step]));

/**
 * Paints the labels in sight on a canvas of the lens's size. A crowded one shrinks and steps aside, and waits for a closer look if it still has no room.
 * @param {HTMLCanvasElement} sheet @param {Sight} sight @param {string[]} texts @param {Float32Array} points
 */
function paintLabels(sheet, sight, texts, points) {
  const { lens } = sight;
  sheet.width = lens.width;
  sheet.height = lens.height;
  const pen = sheet.getContext("2d");
  if (!pen) return;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  const longest = Math.max(...texts.map((text) => text.length));
  const share = Math.min(0.2, 0.85 / (0.5 + 0.6 * longest));
  const fullSize = Math.max(Math.min(Math.min(lens.width, lens.height) / 40, share * sight.body.look.grain * lens.pixels), 4);
  /** @type {{x: number, y: number, halfWidth: number, halfHeight: number}[]} */
  const tags = [];
  texts.forEach((text, i) => {
    if (!isInSight(sight, pointAt(points, i))) return;
    const [x, middle] = lens.project(pointAt(points, i));
    for (const [scale, step] of LABEL_TRIES) {
      const size = scale * fullSize;
      const y = middle + step * size;
      pen.font = `${size}px ${/[+−]/.test(text) ? "monospace" : "sans-serif"}`;
      const halfWidth = pen.measureText(text).width / 2 + 0.25 * size;
      const halfHeight = 0.6 * size;
      if (tags.some((tag) => Math.abs(tag.x - x) < tag.halfWidth + halfWidth && Math.abs(tag.y - y) < tag.halfHeight + halfHeight)) continue;
      tags.push({ x, y, halfWidth, halfHeight });
      pen.fillStyle = "#fff";
      pen.beginPath();
      pen.roundRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight, 0.2 * size);
      pen.fill();
      pen.fillStyle = "#20242c";
      pen.fillText(text, x, y + 0.05 * size);
      return;
    }
  });
}
