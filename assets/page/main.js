// Brings the page to life, or leaves its still pictures and says why.

/** Below so many square pixels the model gets all the room at first, unless it has captions or a slider. */
const SMALL_FRAME = 500 * 400;

/** @param {string} why is "" if the model can be drawn. */
function setLive(why) {
  document.body.classList.toggle("live", why === "");
  element("why").hidden = why === "";
  element("why").textContent = why && `The model is a still picture here, since ${why}. Another browser may let you turn it.`;
}

/** @param {boolean} folded */
function foldPanel(folded) {
  document.body.classList.toggle("folded", folded);
  element("fold").setAttribute("aria-expanded", String(!folded));
}

/** Returns the index of the slide that the address names, as #3 names the third, or else 0. @param {number} count */
function slideInAddress(count) {
  const number = Number(/^#(\d+)$/.exec(location.hash)?.[1] ?? 1);
  return Math.min(Math.max(number, 1), count) - 1;
}

async function startPage() {
  if (!window.DecompressionStream) throw new Error("this browser is too old to unpack it");
  const [deck, store] = await Promise.all([unpackElement("deck"), unpackElement("store")]).catch(() => {
    throw new Error("the file is damaged");
  });
  /** @type {Slide[]} */
  const slides = JSON.parse(new TextDecoder().decode(deck));
  const canvas = elementOf("canvas", HTMLCanvasElement);
  const player = new Player(new Stage(canvas, new Uint8Array(store)), slides);
  setLive("");
  foldPanel(element("steps").hidden && !slides[0].slider && innerWidth * innerHeight < SMALL_FRAME);
  element("fold").onclick = () => foldPanel(!document.body.classList.contains("folded"));
  player.open(slideInAddress(slides.length));
  listenToPointers(canvas, player);
  listenToWheel(canvas, player);
  listenToKeys(canvas, player);
  window.onhashchange = () => player.glideTo(slideInAddress(slides.length));
  new ResizeObserver(() => player.redraw()).observe(canvas);

  // A phone takes WebGL away from a page in the background, and gives it back later.
  canvas.addEventListener("webglcontextlost", () => {
    player.play(false);
    setLive("the browser has taken WebGL away");
  });
  canvas.addEventListener("webglcontextrestored", () => setLive(""));
}

document.addEventListener("DOMContentLoaded", () => startPage().catch((error) => setLive(error.message)));
