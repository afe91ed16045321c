// The player shows one slide at a time, and moves its camera and its slider.

/**
 * The Go types of the same names say what each field means.
 * @typedef {{label: string, whole: boolean, values: number[], views: View[], start: number, recipes: string[]}} Slider
 * @typedef {{ground: string, theme: string, view: View, slider: ?Slider, turntable: boolean}} Slide
 */

const GLIDE_MILLISECONDS = 700;
const TURN_MILLISECONDS = 12000;

class Player {
  /** @param {Stage} stage @param {Slide[]} slides */
  constructor(stage, slides) {
    this.stage = stage;
    this.slides = slides;
    this.index = 0;
    this.zones = new ZonePanel(stage, slides[0].view, () => this.redraw());
    /** @type {?{from: Camera, to: Camera, start: number}} */
    this.glide = null;
    /** When the turntable last moved, or null if it stands still. @type {?number} */
    this.turnedAt = null;
    this.drawingAsked = false;

    element("previous").onclick = () => this.step(-1);
    element("next").onclick = () => this.step(1);
    element("reset").onclick = () => this.reset();
    element("zoom-in").onclick = () => this.zoom(ZOOM_STEP);
    element("zoom-out").onclick = () => this.zoom(1 / ZOOM_STEP);
    element("turn").onclick = () => this.play(this.turnedAt === null);
    element("slider").oninput = () => this.slideTo(inputElement("slider").valueAsNumber);
  }

  /** Asks for one drawing. Another follows only while something moves. */
  redraw() {
    if (this.drawingAsked) return;
    this.drawingAsked = true;
    requestAnimationFrame(() => {
      this.drawingAsked = false;
      this.advance(performance.now());
      this.stage.draw();
      if (this.glide || this.turnedAt !== null) this.redraw();
    });
  }

  /** @param {number} now */
  advance(now) {
    if (this.glide) {
      const { from, to, start } = this.glide;
      const share = (now - start) / GLIDE_MILLISECONDS;
      this.stage.camera = share < 1 ? blendedCamera(from, to, (1 - Math.cos(Math.PI * share)) / 2) : to;
      if (share >= 1) this.glide = null;
    } else if (this.turnedAt !== null) {
      const { camera } = this.stage;
      const up = new Lens(camera, camera.target, 1, 1, 1).axes.map((axis) => axis[2]);
      this.stage.camera = turnedCamera(camera, up, (2 * Math.PI * (now - this.turnedAt)) / TURN_MILLISECONDS);
    }
    if (this.turnedAt !== null) this.turnedAt = now;
  }

  /** @param {boolean} playing */
  play(playing) {
    this.turnedAt = playing ? performance.now() : null;
    element("turn").textContent = playing ? "Pause" : "Play";
    this.redraw();
  }

  /** The reader's own move ends a glide, at the size that it was going to. @param {(camera: Camera) => Camera} move */
  steer(move) {
    const { camera } = this.stage;
    this.stage.camera = move(this.glide ? { ...this.glide.to, rotation: camera.rotation } : camera);
    this.glide = null;
    this.redraw();
  }

  /** @param {Vector} axis @param {number} angle */
  turn(axis, angle) {
    this.steer((camera) => turnedCamera(camera, axis, angle));
  }

  /** @param {number} factor */
  zoom(factor) {
    this.steer((camera) => zoomedCamera(camera, factor, this.zones.view));
  }

  reset() {
    this.glideTo(this.index);
  }

  /** @param {number} by */
  step(by) {
    const index = Math.min(Math.max(this.index + by, 0), this.slides.length - 1);
    if (index === this.index) return;
    this.glideTo(index);
    try {
      history.replaceState(null, "", `#${index + 1}`);
    } catch {
      // A sandboxed frame may not change its address.
    }
  }

  /** The glide starts with the new model as large on the screen as the old one was. @param {number} index */
  glideTo(index) {
    const [old, { camera }, { view }] = [this.slides[this.index].view, this.stage, this.slides[index]];
    this.open(index);
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const scale = view.radius / old.radius;
    const from = { ...camera, radius: camera.radius * scale, target: plus(view.center, minus(camera.target, old.center), scale) };
    this.glide = { from, to: view.camera, start: performance.now() };
  }

  /** Shows a slide as it was saved. @param {number} index */
  open(index) {
    const { view, slider, theme, ground, turntable } = this.slides[index];
    this.index = index;
    this.glide = null;
    document.documentElement.className = theme;
    document.documentElement.style.setProperty("--ground", ground);
    document.querySelectorAll(".slide").forEach((section, i) => section.classList.toggle("shown", i === index));
    element("panel").scrollTop = 0;
    element("count").textContent = `${index + 1} / ${this.slides.length}`;
    setUsable("previous", index > 0);
    setUsable("next", index < this.slides.length - 1);
    element("turn").hidden = !turntable;
    this.play(false);

    this.stage.show(view);
    this.zones.view = view;
    this.zones.forget();
    this.zones.follow(view);
    element("motion").hidden = !slider;
    if (!slider) return;
    const input = inputElement("slider");
    input.min = String(slider.values[0]);
    input.max = String(slider.values.at(-1));
    input.step = slider.whole ? "1" : "any";
    input.valueAsNumber = slider.values[slider.start];
    element("slider-name").textContent = slider.label;
    this.showValue(slider.values[slider.start]);
    this.showRecipe("≈ " + slider.recipes.reduce((a, b) => (b.length > a.length ? b : a)));
    this.showRecipe(slider.recipes[slider.start]);
  }

  /** @param {number} value */
  slideTo(value) {
    const { slider } = this.slides[this.index];
    if (!slider) return;
    const { values, views } = slider;
    const before = Math.min(Math.max(values.filter((v) => v <= value).length - 1, 0), values.length - 2);
    let share = Math.min(Math.max((value - values[before]) / (values[before + 1] - values[before]), 0), 1);
    // Frames with different faces have nothing between them.
    if (topologyOf(views[before]) !== topologyOf(views[before + 1])) share = Math.round(share);
    this.stage.blend(views[before], views[before + 1], share);
    this.zones.follow(views[before + Math.round(share)]);
    this.showValue(between(values[before], values[before + 1], share));
    // A blend of two frames has no recipe of its own, so it shows the nearer one's.
    this.showRecipe((Number.isInteger(share) ? "" : "\u2248 ") + slider.recipes[before + Math.round(share)]);
  }

  /** @param {string} text */
  showRecipe(text) {
    const recipe = document.querySelector(".slide.shown .recipe") ?? document.querySelector("h1.recipe");
    if (!(recipe instanceof HTMLElement)) return;
    // One more line would push the slider from under the finger, so the text keeps its first height: that of the longest.
    recipe.textContent = text;
    if (recipe.offsetHeight > 0) recipe.style.height = getComputedStyle(recipe).height;
  }

  /** @param {number} value */
  showValue(value) {
    const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));
    element("slider-value").textContent = text;
    element("slider").setAttribute("aria-valuetext", text);
  }
}
