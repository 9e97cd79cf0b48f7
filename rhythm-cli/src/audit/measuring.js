// Measuring on the report's pictures. `measures.rs` sends what to show, so this only looks it up.

/** @typedef {[number, number, number, number]} Corners Left, top, right and bottom, in dp. */

/**
 * @typedef {object} Measured
 * @property {Corners} area
 * @property {Corners} inside
 * @property {Corners} seen
 * @property {number | null} parent
 * @property {number | null} outer
 * @property {number} firstStep How many steps out a pointer over it starts.
 * @property {string} title
 * @property {[number, number]} scales For each axis.
 * @property {[color: string, path: string][]} paths
 * @property {[text: string, ground: string, ink: string, place: Corners][]} labels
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
  /** @type {MouseEvent | undefined} */
  lastMove;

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
  point(event) {
    const { clientX, clientY } = (this.lastMove = event);
    if (!measureSwitch.checked) return;
    const [{ pixels, scale, boxes, targets }, shown] = [this.measures, this.picture.getBoundingClientRect()];
    const [x, y] = [clientX - shown.left, clientY - shown.top].map((it) => (it * pixels[0]) / scale / shown.width);
    const holds = (/** @type {Corners} */ [left, top, right, bottom]) =>
      left <= x && x < right && top <= y && y < bottom;
    const under = targets.find((index) => holds(boxes[index].seen));
    tapeInUse = this;
    if (under === this.steps[0]) return;
    this.start(under);
  }

  /** @param {number | undefined} under */
  start(under) {
    this.steps = under === undefined ? [] : [under];
    const count = under === undefined ? 0 : this.measures.boxes[under].firstStep;
    for (let step = 0; step < count; step++) this.steps.push(Number(this.measures.boxes[this.steps[step]].outer));
    this.draw();
  }

  leave() {
    [tapeInUse, this.lastMove, this.steps] = [null, undefined, []];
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
    this.pinned = undefined;
    this.start(undefined);
    if (this.lastMove) this.point(this.lastMove);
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
  replay({ paths, labels }) {
    const add = (/** @type {Element} */ parent, /** @type {string} */ name, /** @type {object} */ attributes) => {
      const element = document.createElementNS("http://www.w3.org/2000/svg", name);
      for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
      return parent.appendChild(element);
    };
    const svg = add(this.sheet, "svg", { viewBox: `0 0 ${this.measures.pixels.join(" ")}` });
    for (const [fill, d] of paths) add(svg, "path", { fill, d });
    const placed = labels.map(([text, ground, ink, place]) => ({ anchor: this.add("", place, { ground, ink }), text }));
    this.label(placed, []);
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
        const ruler = this.add(`ruler ${axis ? "upright" : "level"}`, corners([own[from], own[to]], [middle]), band);
        return { anchor: ruler, text: hundredths / 100 + band.note };
      });
    });
    const outline = this.add("outline", boxes[other].seen);
    const holds = (/** @type {DOMRect} */ a, /** @type {DOMRect} */ b) =>
      a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
    const [a, b] = [...this.sheet.querySelectorAll(".outline")].map((it) => it.getBoundingClientRect());
    const measured = [holds(a, b) ? b : a, holds(b, a) ? a : b];
    this.label([...labels, { anchor: outline, text: boxes[other].title }], measured);
  }

  /**
   * Puts each label in the first of the stylesheet's places that is free, once it is moved into what shows of the picture.
   * @param {{ anchor: HTMLElement, text: string }[]} labels
   * @param {DOMRect[]} taken
   */
  label(labels, taken) {
    const meet = (/** @type {DOMRect} */ a, /** @type {DOMRect} */ b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const whole = this.picture.getBoundingClientRect();
    const room = { ...whole.toJSON(), top: Math.max(whole.top, 0), bottom: Math.min(whole.bottom, innerHeight) };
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
      const free = places.find(isFree);
      let rect = placed(free ?? "middle");
      // All that is out of sight is moved to one edge of the window, so those labels are stacked there.
      const step = rect.top - room.top < room.bottom - rect.bottom ? 4 : -4;
      for (let tries = 0; !free && tries < 40 && taken.some((it) => meet(it, rect)); tries++) {
        label.style.marginTop = `${parseFloat(label.style.marginTop) + step}px`;
        rect = label.getBoundingClientRect();
      }
      taken.push(rect);
    }
  }

  /**
   * @param {string} className
   * @param {number[]} corners
   * @param {{ ground: string, ink: string }} [colors]
   * @returns {HTMLElement}
   */
  add(className, corners, colors) {
    const [element, { pixels, scale }] = [document.createElement("div"), this.measures];
    const [left, top, right, bottom] = corners.map((dp, index) => (100 * dp * scale) / pixels[index % 2]);
    element.className = className;
    if (colors) element.style.cssText = `--ground: ${colors.ground}; --ink: ${colors.ink}`;
    element.style.inset = `${top}% ${100 - right}% ${100 - bottom}% ${left}%`;
    return this.sheet.appendChild(element);
  }
}

const tapes = [...document.querySelectorAll(".picture > script")].map((source) => new Tape(source));

measureSwitch.addEventListener("change", () => tapes.forEach((tape) => tape.letGo()));
document.querySelector("main")?.addEventListener("scroll", () => tapeInUse?.draw());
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
