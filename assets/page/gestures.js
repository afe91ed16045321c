// The mouse, fingers and keys, as they act on the model.

/** The pixels that a pointer may move and still click. */
const CLICK_SLACK = 5;
const KEY_TURN = Math.PI / 18;
const ZOOM_STEP = 1.2;
const WHEEL_PIXELS_PER_DOUBLING = 400;

/** @param {HTMLCanvasElement} canvas @param {Player} player */
function listenToPointers(canvas, player) {
  /** @type {Map<number, {x: number, y: number}>} */
  const pointers = new Map();
  let travelled = 0;
  const spread = () => {
    const [a, b] = pointers.values();
    return Math.max(Math.hypot(a.x - b.x, a.y - b.y), 1);
  };
  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    travelled = pointers.size > 1 ? Infinity : 0;
  };
  canvas.onpointermove = (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const [right, down] = [event.clientX - last.x, event.clientY - last.y];
    const before = pointers.size > 1 ? spread() : 0;
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    travelled += Math.hypot(right, down);
    if (before > 0) {
      player.zoom(spread() / before);
    } else if (travelled > CLICK_SLACK) {
      // A drag across the shorter side is half a turn.
      player.turn([down, right, 0], (Math.PI * Math.hypot(right, down)) / Math.min(canvas.clientWidth, canvas.clientHeight));
    }
  };
  canvas.onpointerup = (event) => {
    if (!pointers.delete(event.pointerId)) return;
    if (travelled <= CLICK_SLACK) player.zones.toggle(player.stage.pick(event.offsetX, event.offsetY));
  };
  canvas.onpointercancel = (event) => pointers.delete(event.pointerId);
}

/** In a frame, the wheel scrolls the page round it, except from a click on the model until the mouse leaves. @param {HTMLCanvasElement} canvas @param {Player} player */
function listenToWheel(canvas, player) {
  const framed = window.self !== window.top;
  document.body.classList.toggle("framed", framed);
  let held = false;
  canvas.onmousedown = () => (held = true);
  canvas.onmouseleave = () => (held = false);
  /** @param {WheelEvent} event */
  const zoom = (event) => {
    // A pinch on a touchpad comes as the wheel with Ctrl.
    if (framed && !held && !event.ctrlKey) return;
    event.preventDefault();
    const pixelsPerLine = 30;
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : pixelsPerLine);
    player.zoom(2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING));
  };
  canvas.addEventListener("wheel", zoom, { passive: false });
}

/** In a lesson the arrows step through the slides, unless the model has the focus. @param {HTMLCanvasElement} canvas @param {Player} player */
function listenToKeys(canvas, player) {
  /** @type {Record<string, Vector>} */
  const axes = { ArrowLeft: [0, -1, 0], ArrowRight: [0, 1, 0], ArrowUp: [-1, 0, 0], ArrowDown: [1, 0, 0] };
  /** @type {Record<string, number>} */
  const steps = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1, Home: -Infinity, End: Infinity };
  /** @type {Record<string, number>} */
  const zooms = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };
  document.onkeydown = (event) => {
    const { key, target } = event;
    const isLesson = player.slides.length > 1;
    // A clicker must still step after the slider has been moved.
    const isForInput = target instanceof HTMLInputElement && !(isLesson && key.startsWith("Page"));
    if (event.ctrlKey || event.metaKey || event.altKey || isForInput) return;
    if (key in axes && (target === canvas || !isLesson)) {
      player.turn(axes[key], KEY_TURN);
    } else if (key in steps && isLesson) {
      player.step(steps[key]);
    } else if (key in zooms) {
      player.zoom(zooms[key]);
    } else if (key === "0") {
      player.reset();
    } else {
      return;
    }
    event.preventDefault();
  };
}
