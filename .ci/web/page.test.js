// Uses exported pages as a reader would. app/cli/browser_test.go writes them, with what they should show, and runs this file.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { assertDoesNotShow, assertShows, browser, canvasBox, started, visit } from "./browser.js";

const MARKUP = `</script><img src=x onerror="document.title='run'"><!--`;
const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
/** A lesson's panel is wider. */
const LESSON = { viewport: { width: 1000, height: 400 } };

const check = (name, file, options, use) => test(name, () => visit(file, options, use));
const litZones = async (page) => (await page.locator("#chips [aria-pressed=true]").allTextContents()).map(Number);
const chip = (page, number) => page.locator("#chips").getByText(String(number), { exact: true });

await check("the mouse, fingers and keys move the camera", "solid.html", { hasTouch: true }, async (page) => {
  const box = await canvasBox(page);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 80, y + 60, { steps: 4 });
  await page.mouse.up();
  await assertShows(page, "dragged.png");
  assert.deepEqual(await litZones(page), [], "a drag is no click");

  await press("0", "ArrowRight", "ArrowRight", "ArrowUp");
  await assertShows(page, "keyed.png");
  await press("0", "+", "+", "+", "-");
  await assertShows(page, "zoomed.png");

  await press("0");
  await page.mouse.wheel(0, -400 * Math.log2(1.44));
  await assertShows(page, "zoomed.png");

  const screen = await page.context().newCDPSession(page);
  const touch = async (from, to) => {
    for (const [type, places] of [["touchStart", from], ["touchMove", to], ["touchEnd", []]]) {
      const touchPoints = places.map(([right, down], id) => ({ x: x + right, y: y + down, id }));
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
  };
  await press("0");
  await touch([[-100, 0], [100, 0]], [[-144, 0], [144, 0]]);
  await assertShows(page, "zoomed.png");
  await press("0");
  await touch([[0, 0]], [[80, 60]]);
  await assertShows(page, "dragged.png");
  assert.deepEqual(await litZones(page), [], "a pinch is no tap");
});

await check("chips light zones, and a zone can be stretched or removed", "solid.html", {}, async (page) => {
  await canvasBox(page);
  await assertDoesNotShow(page, "solid-2-4.png");
  await chip(page, 2).click();
  await chip(page, 4).click();
  await assertShows(page, "solid-2-4.png");
  await page.click("#all");
  await assertShows(page, "solid-all.png");
  await page.click("#none");
  await page.click("#remove");
  await assertShows(page, "removed.png");
  await page.fill("#length", "1.5");
  await assertShows(page, "stretched.png");
  await page.click("#reset");
  await assertShows(page, "solid.png");
});

for (const { Name, Recipe, Style, Clicks } of JSON.parse(readFileSync("models.json", "utf8"))) {
  // The pictures are made of flat shapes, which shade a round strut in bands.
  const most = Style === "struts" ? 0.06 : undefined;
  await check(`${Recipe} looks and picks as in the window`, `${Name}.html`, {}, async (page) => {
    const box = await canvasBox(page);
    await assertShows(page, `${Name}.png`, { most });
    await chip(page, 2).click();
    await assertShows(page, `${Name}-2.png`, { most });
    assert.ok(new Set(Clicks.map((click) => click.Zone)).size > 2, "the clicks reach several zones");
    let before = [2];
    for (const { X, Y, Zone } of Clicks) {
      await page.mouse.click(box.x + X, box.y + Y);
      const after = await litZones(page);
      const switched = [...before, ...after].filter((zone) => before.includes(zone) !== after.includes(zone));
      assert.deepEqual(switched, Zone ? [Zone] : [], `a click at ${X}, ${Y} switches zone ${Zone}, not ${switched}`);
      before = after;
    }
  });
}

await check("the slides and the slider work, and words stay text", "lesson.html", LESSON, async (page) => {
  await canvasBox(page);
  assert.equal(await page.title(), MARKUP);
  assert.deepEqual(await page.locator("h1, h2:visible, .caption:visible").allTextContents(), [MARKUP, MARKUP, MARKUP]);
  assert.equal(await page.locator("img:not(.still)").count(), 0);
  await assertShows(page, "slide1.png");

  await page.keyboard.press("PageDown");
  assert.equal(await page.textContent("h2:visible"), "Pitch");
  await assertShows(page, "slide2.png");
  await page.fill("#slider", "27.5");
  await assertShows(page, "slid.png");
  assert.match(await page.textContent("p.recipe:visible"), /pitch=2[78]\b/);

  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install();
  await page.click("#previous");
  await page.clock.fastForward(1000);
  assert.equal(await page.textContent("#count"), "1 / 2");
  await assertShows(page, "slide1.png");
});

const withoutWebGL = () => (HTMLCanvasElement.prototype.getContext = () => null);
await check("without WebGL each slide is a still picture", "lesson.html", { ...PHONE, prepare: withoutWebGL }, async (page) => {
  assert.match(await page.textContent("#why:visible"), /WebGL/);
  const decoded = await page.locator("img.still:visible").evaluateAll((stills) => stills.map((still) => still.naturalWidth > 0));
  assert.deepEqual(decoded, [true, true]);
  assert.deepEqual(await page.evaluate(overflowing), []);
});

writeFileSync("host.html", `<body style="margin:0"><iframe sandbox="allow-scripts" src="lesson.html" width="1000" height="400" style="border:0"></iframe>`);
await check("a page works in a sandboxed frame", "host.html", { viewport: { width: 1040, height: 440 } }, async (page) => {
  const frame = page.frameLocator("iframe");
  await started(frame);
  await frame.locator("#next").click();
  await assertShows(page, "slide2.png", { frame });
});

/** Runs in the browser. Names the elements that reach past the phone's sides, or whose content is wider than they are. */
function overflowing() {
  const width = 390;
  const sticksOut = (element) => {
    const { left, right } = element.getBoundingClientRect();
    return left < 0 || right > width || element.scrollWidth > element.clientWidth + 1;
  };
  return [...document.querySelectorAll("html, body *")].filter(sticksOut).map((element) => element.id || element.tagName);
}

await check("nothing overflows on a phone", "lesson.html", PHONE, async (page) => {
  await started(page);
  for (const count of ["1 / 2", "2 / 2"]) {
    assert.equal(await page.textContent("#count"), count);
    assert.deepEqual(await page.evaluate(overflowing), []);
    assert.ok((await page.locator("#canvas").boundingBox()).height >= 390, "the model has at least a square");
    await page.keyboard.press("PageDown");
  }
});

await browser.close();
