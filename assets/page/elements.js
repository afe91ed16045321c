// The elements of page.html.

/**
 * @template {HTMLElement} T
 * @param {string} id @param {new () => T} type
 */
function elementOf(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has lost its part "${id}"`);
  return found;
}

/** @type {(id: string) => HTMLElement} */
const element = (id) => elementOf(id, HTMLElement);

/** @type {(id: string) => HTMLInputElement} */
const inputElement = (id) => elementOf(id, HTMLInputElement);

/** Greys a button out. Unlike a disabled one, it keeps the keyboard's focus. @param {string} id @param {boolean} usable */
function setUsable(id, usable) {
  element(id).setAttribute("aria-disabled", String(!usable));
}

/** Returns the bytes that an element holds deflated and in base64. @param {string} id */
function unpackElement(id) {
  const text = atob(element(id).textContent ?? "");
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}
