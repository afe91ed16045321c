// Opens the pages of the current folder in Chromium, and compares what they show with pictures.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** The size of the pictures that app/cli/browser_test.go writes. */
const CANVAS = { width: 600, height: 400 };
/** A pixel differs if one of its channels is off by more than this. */
const CHANNEL_SLACK = 24;
/** The share of a model's pixels that may differ, since two rasterisers smooth edges differently. */
const MOST_DIFFERENT = 0.01;

export const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
});
const decoder = await browser.newPage();

/**
 * Calls use with a file's page, and then fails if the console had an error or if anything else was asked for.
 * The options are those of a browser context, and prepare, which runs in the page before its own script.
 */
export async function visit(file, { prepare, ...options }, use) {
  const context = await browser.newContext({ viewport: { width: 940, height: 400 }, reducedMotion: "reduce", offline: true, ...options });
  try {
    const page = await context.newPage();
    const folder = pathToFileURL("./").href;
    const faults = [];
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      // WebGL reports its errors as warnings.
      if (message.type() === "error" || /INVALID_|GL_ERROR/.test(message.text())) faults.push(message.text());
    });
    page.on("request", (request) => {
      const isOurs = request.isNavigationRequest() && request.url().startsWith(folder);
      if (!isOurs && !request.url().startsWith("data:")) faults.push(`asked for ${request.url()}`);
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(folder + file);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

/** Waits until a page or a frame has started, and fails if it shows only a still picture. */
export async function started(frame) {
  await frame.locator("body.live, #why:not([hidden])").first().waitFor({ state: "attached" });
  assert.equal(await frame.locator("#why").textContent(), "");
}

/** Returns the box of the canvas, which must be as large as the pictures. */
export async function canvasBox(page) {
  await started(page);
  const box = await page.locator("#canvas").boundingBox();
  const { width, height } = page.viewportSize();
  assert.deepEqual({ width: box.width, height: box.height }, CANVAS, `the canvas in a window of ${width}×${height}`);
  return box;
}

/** Runs in the browser. Returns the share that differs of the pixels that either picture has drawn on. */
async function difference([files, slack]) {
  const [a, b] = await Promise.all(
    files.map(async (file) => {
      const image = new Image();
      image.src = `data:image/png;base64,${file}`;
      await image.decode();
      // Halving evens out where in a pixel an edge falls.
      const [width, height] = [image.width / 2, image.height / 2];
      const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
      context.drawImage(image, 0, 0, width, height);
      return context.getImageData(0, 0, width, height).data;
    }),
  );
  const apart = (one, i, other, j) =>
    Math.max(Math.abs(one[i] - other[j]), Math.abs(one[i + 1] - other[j + 1]), Math.abs(one[i + 2] - other[j + 2]));
  let drawn = 0;
  let different = 0;
  for (let i = 0; i < a.length; i += 4) {
    if (apart(a, i, b, 0) > 0 || apart(b, i, b, 0) > 0) drawn++;
    if (apart(a, i, b, i) > slack) different++;
  }
  return different / drawn;
}

/** Returns how much the canvas of a page, or of a frame in it, differs from a picture. */
async function differenceFrom(page, picture, frame = page) {
  const canvas = frame.locator("#canvas");
  // Input arrives with one frame, and is drawn by the next.
  await canvas.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const clip = await canvas.boundingBox();
  const shot = await page.screenshot({ clip, style: "#tools { visibility: hidden } #canvas { outline: none !important }" });
  return decoder.evaluate(difference, [[shot, readFileSync(picture)].map((file) => file.toString("base64")), CHANNEL_SLACK]);
}

export async function assertShows(page, picture, { frame = page, most = MOST_DIFFERENT } = {}) {
  const share = await differenceFrom(page, picture, frame);
  assert.ok(share <= most, `${(100 * share).toFixed(1)}% of the model's pixels differ from ${picture}`);
}

/** Shows that the comparison can tell two pictures apart. */
export async function assertDoesNotShow(page, picture) {
  assert.ok((await differenceFrom(page, picture)) > MOST_DIFFERENT, `the page cannot be told from ${picture}`);
}
