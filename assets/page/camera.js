// Vectors, the camera and the lens, as in poly/view/camera.go.

/** @typedef {number[]} Vector */

/**
 * A camera looks at a ball, which just fits the picture. Its rotation is a unit quaternion, real part first.
 * In view space x is right, y is up and z points at the viewer.
 * @typedef {{rotation: number[], target: Vector, radius: number, orthographic: boolean}} Camera
 */

/** @type {(a: Vector, b: Vector, times?: number) => Vector} */
const plus = (a, b, times = 1) => [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
/** @type {(a: Vector, b: Vector) => Vector} */
const minus = (a, b) => plus(a, b, -1);
/** @type {(a: Vector, factor: number) => Vector} */
const scaled = (a, factor) => [a[0] * factor, a[1] * factor, a[2] * factor];
/** @type {(a: Vector, b: Vector) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** @type {(a: Vector, b: Vector) => Vector} */
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @type {(a: number, b: number, share: number) => number} */
const between = (a, b, share) => a + share * (b - a);

/** @param {number[]} values */
function normalized(values) {
  const length = Math.hypot(...values) || 1;
  return values.map((value) => value / length);
}

/**
 * Returns the camera after the model has turned about an axis in view space.
 * @param {Camera} camera @param {Vector} axis @param {number} angle in radians
 * @returns {Camera}
 */
function turnedCamera(camera, axis, angle) {
  const cos = Math.cos(angle / 2);
  const turn = scaled(normalized(axis), Math.sin(angle / 2));
  const [real, ...rest] = camera.rotation;
  const imaginary = plus(plus(cross(turn, rest), rest, cos), turn, real);
  return { ...camera, rotation: normalized([cos * real - dot(turn, rest), ...imaginary]) };
}

/**
 * Returns the camera that shows a view larger by a factor, within a range that can still be drawn.
 * @param {Camera} camera @param {number} factor @param {View} view
 * @returns {Camera}
 */
function zoomedCamera(camera, factor, view) {
  const least = Math.min(view.radius / 2000, camera.radius);
  const most = Math.max(view.radius * 50, camera.radius);
  return { ...camera, radius: Math.min(Math.max(camera.radius / factor, least), most) };
}

/**
 * Returns the camera a share of the shortest way from one to another.
 * @param {Camera} from @param {Camera} to @param {number} share
 * @returns {Camera}
 */
function blendedCamera(from, to, share) {
  const agreement = from.rotation.reduce((sum, value, k) => sum + value * to.rotation[k], 0);
  const sign = agreement < 0 ? -1 : 1;
  return {
    rotation: normalized(from.rotation.map((value, k) => between(value, sign * to.rotation[k], share))),
    target: from.target.map((value, k) => between(value, to.target[k], share)),
    radius: from.radius * (to.radius / from.radius) ** share,
    orthographic: to.orthographic,
  };
}

/** A camera before a ball, for a picture of some size in pixels. It takes points relative to that ball. */
class Lens {
  /** @param {Camera} camera @param {Vector} center @param {number} radius @param {number} width @param {number} height */
  constructor(camera, center, radius, width, height) {
    const [w, x, y, z] = camera.rotation;
    this.width = width;
    this.height = height;
    /** The axes of view space. */
    this.axes = [
      [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
      [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
      [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
    ];
    /** The ball's radius and its middle, in view space. */
    this.reach = radius / camera.radius;
    this.middle = this.axes.map((axis) => dot(axis, minus(center, camera.target)) / camera.radius);
    /** Things at the depth z look smaller by 1 + perZ·z. Zooming never brings the eye into the ball. */
    this.perZ = camera.orthographic ? 0 : -1 / Math.max(5, this.middle[2] + 2.5 * this.reach);
    /** The pixels that a unit of view space covers at the target, those of the ball's radius, and those of a usual edge's width. */
    this.unit = 0.42 * Math.min(width, height);
    this.pixels = this.unit * this.reach;
    this.line = Math.min(width, height) / 460;
  }

  /** Returns a point's pixel, from the top left, and its z in view space. @param {Vector} point */
  project(point) {
    const [x, y, z] = this.axes.map((axis, k) => this.middle[k] + this.reach * dot(axis, point));
    const scale = this.unit / (1 + this.perZ * z);
    return [this.width / 2 + scale * x, this.height / 2 - scale * y, z];
  }
}
