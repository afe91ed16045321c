// The reader's choice of lit and stretched zones, and its controls.

/** Thousands of zones are shown a sheet of chips at a time. */
const CHIPS_PER_SHEET = 60;

/** Returns black or white, whichever is easier to read on a colour. @param {string} color as #rrggbb */
function letteringOn(color) {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255);
  const equalContrast = 0.18;
  return 0.21 * red ** 2.2 + 0.72 * green ** 2.2 + 0.07 * blue ** 2.2 > equalContrast ? "#000" : "#fff";
}

/** Choices go by the zones' numbers, so they outlast a slider that adds or removes zones. */
class ZonePanel {
  /** @param {Stage} stage @param {View} view @param {() => void} redraw */
  constructor(stage, view, redraw) {
    this.stage = stage;
    this.view = view;
    this.redraw = redraw;
    /** What All or None has said, and the zones that have been switched since. @type {?boolean} */
    this.all = null;
    /** @type {Map<number, boolean>} */
    this.switched = new Map();
    /** @type {Map<number, number>} */
    this.lengths = new Map();
    /** The index of the zone that the length slider moves, and the sheet of chips that is shown. */
    this.chosen = 0;
    this.sheet = 0;

    element("all").onclick = () => this.lightAll(true);
    element("none").onclick = () => this.lightAll(false);
    element("earlier").onclick = () => this.turnSheet(-1);
    element("later").onclick = () => this.turnSheet(1);
    element("length").oninput = () => this.stretch(inputElement("length").valueAsNumber);
    element("remove").onclick = () => this.stretch(this.lengthOf(this.chosen) === 0 ? 1 : 0);
    element("chosen").onchange = () => this.chooseNumber(inputElement("chosen").valueAsNumber);
  }

  forget() {
    this.all = null;
    this.switched.clear();
    this.lengths.clear();
    this.chosen = Math.max(this.view.zones.findIndex((zone) => zone.lit), 0);
    this.sheet = 0;
  }

  /** @param {number} index */
  lengthOf(index) {
    return this.lengths.get(this.view.zones[index].number) ?? 1;
  }

  /** Puts the choices on the view that the stage has come to show. @param {View} view */
  follow(view) {
    this.view = view;
    this.chosen = Math.max(Math.min(this.chosen, view.zones.length - 1), 0);
    view.zones.forEach((_, index) => this.stage.stretch(index, this.lengthOf(index)));
    this.update();
  }

  /** @param {boolean} lit */
  lightAll(lit) {
    this.all = lit;
    this.switched.clear();
    this.update();
  }

  /** Switches a zone's light and chooses it. −1 does nothing. @param {number} index */
  toggle(index) {
    if (index < 0) return;
    this.switched.set(this.view.zones[index].number, !this.stage.lit[index]);
    this.choose(index);
  }

  /** @param {number} index */
  choose(index) {
    this.chosen = index;
    this.sheet = Math.floor(index / CHIPS_PER_SHEET);
    this.update();
  }

  /** Numbers have gaps where vectors are parallel, so this goes on to the next zone that there is. @param {number} number */
  chooseNumber(number) {
    const numbers = this.view.zones.map((zone) => zone.number);
    const isDown = number < numbers[this.chosen];
    const index = isDown ? numbers.filter((n) => n <= number).length - 1 : numbers.filter((n) => n < number).length;
    this.choose(Number.isNaN(number) ? this.chosen : Math.min(Math.max(index, 0), numbers.length - 1));
  }

  /** @param {number} factor */
  stretch(factor) {
    this.lengths.set(this.view.zones[this.chosen].number, factor);
    this.stage.stretch(this.chosen, factor);
    this.update();
  }

  /** @param {number} step */
  turnSheet(step) {
    this.sheet += step;
    this.updateChips();
  }

  update() {
    const { zones, zoneWord, stretchable } = this.view;
    this.stage.lit = zones.map((zone) => this.switched.get(zone.number) ?? this.all ?? zone.lit);
    element("zones").hidden = zones.length === 0;
    element("zones-name").textContent = `${zones.length.toLocaleString("en")} ${zoneWord}${zones.length === 1 ? "" : "s"}`;
    element("stretching").hidden = !stretchable;
    this.updateChips();
    if (stretchable) {
      const length = this.lengthOf(this.chosen);
      inputElement("chosen").valueAsNumber = zones[this.chosen].number;
      inputElement("length").valueAsNumber = length;
      element("length").style.accentColor = zones[this.chosen].color;
      element("length-value").textContent = `\u00d7${length.toFixed(2)}`;
      element("remove").textContent = length === 0 ? "Restore" : "Remove";
    }
    this.redraw();
  }

  /** Reuses the buttons, so that one keeps the keyboard's focus. */
  updateChips() {
    const { zones, zoneWord } = this.view;
    const sheets = Math.ceil(zones.length / CHIPS_PER_SHEET);
    this.sheet = Math.max(Math.min(this.sheet, sheets - 1), 0);
    const first = this.sheet * CHIPS_PER_SHEET;
    const shown = zones.slice(first, first + CHIPS_PER_SHEET);
    const chips = [...element("chips").querySelectorAll("button")];
    chips.slice(shown.length).forEach((chip) => chip.remove());
    shown.forEach((zone, i) => {
      const chip = chips[i] ?? element("chips").appendChild(document.createElement("button"));
      const name = `${zoneWord[0].toUpperCase()}${zoneWord.slice(1)} ${zone.number}`;
      chip.textContent = String(zone.number);
      chip.title = zone.label ? `${name}: ${zone.label}` : name;
      chip.setAttribute("aria-label", chip.title);
      chip.setAttribute("aria-pressed", String(this.stage.lit[first + i]));
      chip.classList.toggle("removed", this.lengthOf(first + i) === 0);
      chip.style.setProperty("--zone", zone.color);
      chip.style.setProperty("--on-zone", letteringOn(zone.color));
      chip.onclick = () => this.toggle(first + i);
    });
    element("sheets").hidden = sheets < 2;
    element("sheet").textContent = `${first + 1} to ${first + shown.length}`;
    setUsable("earlier", this.sheet > 0);
    setUsable("later", this.sheet < sheets - 1);
  }
}
