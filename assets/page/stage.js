// The stage shows one view on a canvas, and draws only when asked.

class Stage {
  /** Throws without WebGL 2. @param {HTMLCanvasElement} canvas @param {Uint8Array} blob */
  constructor(canvas, blob) {
    this.blob = blob;
    this.gl = canvas.getContext("webgl2");
    if (!this.gl) throw new Error("WebGL 2 is not available");
    /** @type {Camera} */
    this.camera = { rotation: [1, 0, 0, 0], target: [0, 0, 0], radius: 1, orthographic: false };
    /** Whether each of the view's zones is lit. It may be changed between drawings. @type {boolean[]} */
    this.lit = [];
  }

  /** Shows a view with its own camera and lights, and no zone stretched. @param {View} view */
  show(view) {
    this.camera = view.camera;
    this.lit = view.zones.map((zone) => zone.lit);
  }

  /**
   * Shows the shape a share of the way from one frame to the next, or the nearer if their faces differ. The camera and the lights stay.
   * @param {View} view @param {View} next @param {number} share
   */
  blend(view, next, share) {}

  /** Multiplies a zone's stored length, if the view is stretchable. 0 removes it. @param {number} zone @param {number} factor */
  stretch(zone, factor) {}

  /** Returns the place in the view's zones of the one at a point, in CSS pixels from the canvas's top left, or −1. @param {number} x @param {number} y */
  pick(x, y) {
    return -1;
  }

  draw() {}
}
