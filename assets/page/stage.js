// The stage shows one view on a canvas, and draws only when asked.

class Stage {
  /** Throws without WebGL 2. @param {HTMLCanvasElement} canvas @param {Uint8Array} blob */
  constructor(canvas, blob) {
    const gl = canvas.getContext("webgl2");
    if (!gl) throw new Error("WebGL 2 is not available");
    this.canvas = canvas;
    this.blob = blob;
    this.painter = new Painter(gl);
    this.labelSheet = document.createElement("canvas");
    /** @type {Camera} */
    this.camera = { rotation: [1, 0, 0, 0], target: [0, 0, 0], radius: 1, orthographic: false };
    /** Whether each of the view's zones is lit. It may be changed between drawings. @type {boolean[]} */
    this.lit = [];
    /** The factors of the zones that are stretched. @type {Map<number, number>} */
    this.factors = new Map();
    /** The figure that is shown, the one that it leans towards, and by what share. @type {?{figure: Figure, toward: Figure, share: number}} */
    this.pose = null;
    /** Whether the figure's points are where the pose and the factors put them. */
    this.isPlaced = false;

    canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    canvas.addEventListener("webglcontextrestored", () => {
      this.painter = new Painter(gl);
      this.draw();
    });
  }

  /** Shows a view with its own camera and lights, and no zone stretched. @param {View} view */
  show(view) {
    this.camera = view.camera;
    this.lit = view.zones.map((zone) => zone.lit);
    this.factors.clear();
    this.blend(view, view, 0);
  }

  /**
   * Shows the shape a share of the way from one frame to the next, or the nearer if their faces differ. The camera and the lights stay.
   * @param {View} view @param {View} next @param {number} share
   */
  blend(view, next, share) {
    const [nearer, other] = share <= 0.5 ? [view, next] : [next, view];
    const held = this.pose ? [this.pose.figure, this.pose.toward] : [];
    const figureOf = (/** @type {View} */ wanted) => held.find((figure) => figure.view === wanted) ?? new Figure(this.blob, wanted);
    const figure = figureOf(nearer);
    const toward = other !== nearer && topologyOf(other) === topologyOf(nearer) ? figureOf(other) : figure;
    this.pose = { figure, toward, share: Math.min(share, 1 - share) };
    this.isPlaced = false;
  }

  /** Multiplies a zone's stored length, if the view is stretchable. 0 removes it. @param {number} zone @param {number} factor */
  stretch(zone, factor) {
    this.factors.set(zone, factor);
    if (factor === 1) this.factors.delete(zone);
    this.isPlaced = false;
  }

  /** Brings the figure up to date, and returns it with its lens for a picture of some size. @param {number} width @param {number} height */
  prepare(width, height) {
    if (!this.pose) return null;
    const { figure, toward, share } = this.pose;
    const { view } = figure;
    const isStretched = view.stretchable && this.factors.size > 0;
    if (!this.isPlaced) {
      figure.meshes.forEach((mesh, m) => {
        mesh.points = mesh.home.map((value, i) => between(value, toward.meshes[m].home[i], share));
      });
      if (isStretched) stretchMeshes(figure.meshes, this.factors);
      figure.tables.clear();
      this.isPlaced = true;
    }
    figure.light(this.lit);
    const center = view.center.map((value, k) => between(value, toward.view.center[k], share));
    return { figure, isStretched, lens: new Lens(this.camera, center, between(view.radius, toward.view.radius, share), width, height) };
  }

  /** Returns the place in the view's zones of the one at a point, in CSS pixels from the canvas's top left, or −1. @param {number} x @param {number} y */
  pick(x, y) {
    const ready = this.prepare(this.canvas.clientWidth, this.canvas.clientHeight);
    if (!ready) return -1;
    const { figure, lens } = ready;
    const zone = new Sight(figure.bodies[0], figure.points(0), lens).zoneAt(x, y, figure.lights);
    return zone < figure.view.zones.length ? zone : -1;
  }

  draw() {
    const { canvas, painter } = this;
    // Multisampling does not smooth the rims of struts, so a coarse screen gets more pixels than it has.
    const density = Math.max(devicePixelRatio, this.pose?.figure.bodies[0].look.style === "struts" ? 2 : 0);
    const width = Math.round(canvas.clientWidth * density);
    const height = Math.round(canvas.clientHeight * density);
    if (width === 0 || height === 0 || painter.gl.isContextLost()) return;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const ready = this.prepare(painter.gl.drawingBufferWidth, painter.gl.drawingBufferHeight);
    if (!ready) return;
    const { figure, lens, isStretched } = ready;
    painter.picture(figure.view, lens, () => {
      // The stored shadow is that of the stored shape.
      if (!isStretched) figure.drawShadow(painter);
      figure.drawBody(painter, lens, 0);
      figure.drawLayers(painter, lens, false);
      if (figure.view.labels.length === 0) return;
      paintLabels(this.labelSheet, new Sight(figure.bodies[0], figure.points(0), lens), figure.view.labels, figure.labelPoints);
      painter.draw("sheet", 3, { sheet: this.labelSheet }, { onTop: true });
    });
  }
}

/** Returns a text that two views share if they differ only in where their points are. Equal arrays have equal spans. @param {View} view */
function topologyOf(view) {
  const meshes = [...view.bodies.flatMap((body) => [body.mesh, body.ribbons?.whole]), ...view.layers.map((layer) => layer.mesh)];
  return JSON.stringify(meshes.map((mesh) => mesh && [mesh.points[1], mesh.faces, mesh.zones, mesh.wires]));
}
