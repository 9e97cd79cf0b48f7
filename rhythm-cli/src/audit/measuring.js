// Measuring on the report's pictures. `measures.rs` sends what to show, so this only looks it up.

/** @typedef {[number, number, number, number]} Corners Left, top, right and bottom, in dp. */

/**
 * @typedef {object} Measured
 * @property {Corners} area
 * @property {Corners} inside
 * @property {Corners} seen
 * @property {number | null} parent
 * @property {number | null} outer
 * @property {string} title
 * @property {[number, number]} scales For each axis.
 * @property {[color: string, path: string][]} paths
 * @property {[content: string, color: string, size: number, left: number, middle: number][]} texts
 */

/**
 * @typedef {object} Measures
 * @property {[number, number]} pixels
 * @property {number} scale
 * @property {Measured[]} boxes
 * @property {number[]} targets
 * @property {Record<string, { spans: number[][], beam: number[], reach: number | null }>} pairings
 * @property {{ from: number, note: string, ground: string, ink: string }[][]} scales
 */

/** The picture that the pointer moved on last, until it leaves or a finding takes the focus. @type {Tape | null} */
let tapeInUse = null;

const measureSwitch = /** @type {HTMLInputElement} */ (document.getElementById("measure"));

class Tape {
  /** @type {Measures | undefined} */
  #measures;
  /** The box under the pointer, and then each that was stepped out to. @type {number[]} */
  steps = [];
  /** @type {number | undefined} */
  pinned;

  /** @param {Element} source The `script` with a picture's measures. */
  constructor(source) {
    this.source = source;
    this.picture = /** @type {HTMLElement} */ (source.parentElement);
    this.sheet = document.createElement("div");
    source.after(this.sheet);
    this.sheet.className = "measures";
    this.picture.addEventListener("pointermove", (event) => this.point(event));
    this.picture.addEventListener("pointerleave", () => this.leave());
    this.picture.addEventListener("click", (event) => {
      this.point(event);
      this.pinned = this.pinned === this.steps.at(-1) ? undefined : this.steps.at(-1);
      this.draw();
    });
  }

  /** @returns {Measures} */
  get measures() {
    return (this.#measures ??= JSON.parse(this.source.textContent ?? ""));
  }

  /** @param {MouseEvent} event */
  point({ clientX, clientY }) {
    if (!measureSwitch.checked) return;
    const [{ pixels, scale, boxes, targets }, shown] = [this.measures, this.picture.getBoundingClientRect()];
    const [x, y] = [clientX - shown.left, clientY - shown.top].map((it) => (it * pixels[0]) / scale / shown.width);
    const holds = (/** @type {Corners} */ [left, top, right, bottom]) =>
      left <= x && x < right && top <= y && y < bottom;
    const under = targets.find((index) => holds(boxes[index].seen));
    tapeInUse = this;
    if (under === this.steps[0]) return;
    this.steps = under === undefined ? [] : [under];
    this.draw();
  }

  leave() {
    [tapeInUse, this.steps] = [null, []];
    this.draw();
  }

  stepOut() {
    const outer = this.measures.boxes[this.steps.at(-1) ?? -1]?.outer ?? null;
    if (outer !== null) this.steps.push(outer);
    this.draw();
  }

  stepIn() {
    if (this.steps.length > 1) this.steps.pop();
    this.draw();
  }

  letGo() {
    [this.pinned, this.steps] = [undefined, this.steps.slice(0, measureSwitch.checked ? 1 : 0)];
    this.draw();
  }

  draw() {
    this.sheet.replaceChildren();
    const subject = this.steps.at(-1) ?? this.pinned;
    if (subject === undefined) return;
    if (this.pinned !== undefined) this.add("outline pinned", this.measures.boxes[this.pinned].seen);
    if (this.pinned === undefined || this.pinned === subject) this.replay(this.measures.boxes[subject]);
    else this.drawPair(this.pinned, subject);
  }

  /** @param {Measured} box */
  replay({ paths, texts }) {
    const add = (/** @type {Element} */ parent, /** @type {string} */ name, /** @type {object} */ attributes) => {
      const element = document.createElementNS("http://www.w3.org/2000/svg", name);
      for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
      return parent.appendChild(element);
    };
    const svg = add(this.sheet, "svg", { viewBox: `0 0 ${this.measures.pixels.join(" ")}` });
    for (const [fill, d] of paths) add(svg, "path", { fill, d });
    for (const [text, fill, size, x, y] of texts) add(svg, "text", { fill, "font-size": size, x, y }).append(text);
  }

  /**
   * @param {number} pinned
   * @param {number} other
   */
  drawPair(pinned, other) {
    const { boxes, pairings, scales } = this.measures;
    const cornersOf = (/** @type {number} */ own, /** @type {number | null} */ partner) => {
      while (partner !== null && partner !== own) partner = boxes[partner].parent;
      return partner === own ? boxes[own].inside : boxes[own].area;
    };
    const [first, second] = [cornersOf(pinned, other), cornersOf(other, pinned)];
    const edges = [0, 1].map((axis) => [first[axis], first[axis + 2], second[axis], second[axis + 2]]);
    const rules = edges.map((all) => pairings[all.map((edge) => all.filter((it) => it < edge).length).join("")]);
    const labels = [0, 1].flatMap((axis) => {
      const [own, crossing, { beam, reach }] = [edges[axis], edges[1 - axis], rules[1 - axis]];
      const middle = (crossing[beam[0]] + crossing[beam[1]]) / 2;
      const corners = (/** @type {number[]} */ along, /** @type {number[]} */ across) =>
        [Math.min, Math.max].flatMap((pick) => (axis ? [across, along] : [along, across]).map((it) => pick(...it)));
      return rules[axis].spans.flatMap(([from, to]) => {
        const hundredths = Math.round(Math.abs(own[from] - own[to]) * 100);
        const band = scales[boxes[pinned].scales[axis]].findLast((it) => it.from <= hundredths);
        if (!band || (hundredths === 0 && rules[axis].reach === null)) return [];
        if (reach !== null) this.add("hairline", corners([own[to]], [crossing[reach], middle]));
        const ruler = this.add(`ruler ${axis ? "upright" : "level"}`, corners([own[from], own[to]], [middle]));
        ruler.style.setProperty("--ground", band.ground);
        ruler.style.setProperty("--ink", band.ink);
        return { anchor: ruler, text: hundredths / 100 + band.note };
      });
    });
    const outline = this.add("outline", boxes[other].seen);
    this.label([...labels, { anchor: outline, text: boxes[other].title }]);
  }

  /**
   * Puts each label in the first of the stylesheet's places that is free, once it is moved into the picture.
   * @param {{ anchor: HTMLElement, text: string }[]} labels
   */
  label(labels) {
    const meet = (/** @type {DOMRect} */ a, /** @type {DOMRect} */ b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const holds = (/** @type {DOMRect} */ a, /** @type {DOMRect} */ b) =>
      a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
    const [a, b] = [...this.sheet.querySelectorAll(".outline")].map((it) => it.getBoundingClientRect());
    const [taken, room] = [[holds(a, b) ? b : a, holds(b, a) ? a : b], this.picture.getBoundingClientRect()];
    for (const { anchor, text } of labels) {
      const label = anchor.appendChild(document.createElement("span"));
      label.append(text);
      const placed = (/** @type {string} */ place) => {
        [label.className, label.style.margin] = [place, "0"];
        const { left, top, right, bottom } = label.getBoundingClientRect();
        const x = Math.max(room.left - left, Math.min(0, room.right - right));
        const y = Math.max(room.top - top, Math.min(0, room.bottom - bottom));
        label.style.margin = `${y}px 0 0 ${x}px`;
        return label.getBoundingClientRect();
      };
      const sides = ["above", "below", "after", "before"];
      const places = ["middle", ...["", "further", "furthest"].flatMap((gap) => sides.map((it) => `${it} ${gap}`))];
      const isFree = (/** @type {string} */ place) => !taken.some((it) => meet(it, placed(place)));
      taken.push(placed(places.find(isFree) ?? "middle"));
    }
  }

  /**
   * @param {string} className
   * @param {number[]} corners
   * @returns {HTMLElement}
   */
  add(className, corners) {
    const [element, { pixels, scale }] = [document.createElement("div"), this.measures];
    const [left, top, right, bottom] = corners.map((dp, index) => (100 * dp * scale) / pixels[index % 2]);
    element.className = className;
    element.style.inset = `${top}% ${100 - right}% ${100 - bottom}% ${left}%`;
    return this.sheet.appendChild(element);
  }
}

const tapes = [...document.querySelectorAll(".picture > script")].map((source) => new Tape(source));

measureSwitch.addEventListener("change", () => tapes.forEach((tape) => tape.letGo()));
document.addEventListener("focusin", () => tapeInUse?.leave());
document.addEventListener(
  "keydown",
  (event) => {
    if (event.key === "F10") measureSwitch.click();
    else if (event.key === "Escape") return tapes.forEach((tape) => tape.letGo());
    else if (event.key === "ArrowUp" && tapeInUse?.steps.length) tapeInUse.stepOut();
    else if (event.key === "ArrowDown" && tapeInUse?.steps.length) tapeInUse.stepIn();
    else return;
    event.preventDefault();
    event.stopPropagation();
  },
  true,
);
