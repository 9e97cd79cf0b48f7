// Runs in the page, after text.js: the boxes that a person sees.

/** @typedef {{ name: string, edges: Edges, clip: Edges, baseline: number | null }} Found */

/** What is left visible for a child, by how it is positioned.
 * @typedef {{ flow: Edges, absolute: Edges, fixed: Edges }} Clips */

/** The lines of a block that lie between two of its child blocks.
 * @typedef {{ runs: Run[], text: string, place: number }} Lines */

/** The nearest element that is not inline, while its children are read.
 * @typedef {{ lines: Lines[], hasBlocks: boolean }} Block */

const FRAMES = "iframe, frame, object, embed";
const PICTURES_AND_CONTROLS = `${FRAMES}, img, svg, video, canvas, audio, button, input, select, textarea, progress, meter,
  [role=button], [role=checkbox], [role=radio], [role=switch], [role=slider], [role=img]`;
const EVERYWHERE = { left: -1e9, top: -1e9, right: 1e9, bottom: 1e9 };

/**
 * @param {Edges} a
 * @param {Edges} b
 * @returns {Edges}
 */
function intersection(a, b) {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  return { left, top, right: Math.min(a.right, b.right), bottom: Math.min(a.bottom, b.bottom) };
}

/**
 * The element's box less its border, or its padding too. Transforms that scale are followed.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @param {"border" | "padding"} inside
 * @returns {Edges}
 */
function inner(element, style, inside) {
  const rect = element.getBoundingClientRect();
  const [width, height] = element instanceof HTMLElement ? [element.offsetWidth, element.offsetHeight] : [0, 0];
  // The laid-out size is rounded, so a small difference is no transform.
  const factor = (/** @type {number} */ seen, /** @type {number} */ laid) => (laid > 0 && Math.abs(seen - laid) > 1 ? seen / laid : 1);
  const [x, y] = [factor(rect.width, width), factor(rect.height, height)];
  const length = (/** @type {string} */ name) => parseFloat(style.getPropertyValue(name)) || 0;
  const side = (/** @type {string} */ name) => length(`border-${name}-width`) + (inside === "padding" ? length(`padding-${name}`) : 0);
  const [left, top] = [rect.left + side("left") * x, rect.top + side("top") * y];
  return { left, top, right: Math.max(left, rect.right - side("right") * x), bottom: Math.max(top, rect.bottom - side("bottom") * y) };
}

/**
 * What `clip` and `clip-path: inset()` leave of an element: the ways to hide text from all but screen readers.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @returns {Edges}
 */
function ownClip(element, style) {
  const inset = /^inset\(([-\d.%px ]+?)( round .*)?\)/.exec(style.clipPath)?.[1]?.split(" ");
  const isOutOfFlow = style.position === "absolute" || style.position === "fixed";
  const cut = isOutOfFlow ? /^rect\((.*)\)$/.exec(style.getPropertyValue("clip"))?.[1]?.split(", ").map(parseFloat) : undefined;
  if (!inset && !cut) return EVERYWHERE;
  const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
  if (cut) {
    const at = (/** @type {number} */ index, /** @type {number} */ auto) => (Number.isFinite(cut[index]) ? Number(cut[index]) : auto);
    return { left: left + at(3, 0), top: top + at(0, 0), right: left + at(1, width), bottom: top + at(2, height) };
  }
  const [above = "0", after = above, below = above, before = after] = inset ?? [];
  const of = (/** @type {string} */ text, /** @type {number} */ whole) => parseFloat(text) * (text.endsWith("%") ? whole / 100 : 1) || 0;
  return { left: left + of(before, width), top: top + of(above, height), right: right - of(after, width), bottom: bottom - of(below, height) };
}

/**
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @param {Edges} clip The element's own.
 * @param {Clips} outer
 * @returns {Clips}
 */
function clipsWithin(element, style, clip, outer) {
  let flow = clip;
  // The root's overflow belongs to the window, and so does the body's unless the root has its own.
  const root = document.documentElement;
  const isWindows = element === root || (element === document.body && getComputedStyle(root).overflow === "visible");
  if (style.overflow !== "visible" && !isWindows && style.display !== "inline" && style.display !== "contents") {
    const { left, top, right, bottom } = inner(element, style, "border");
    if (style.overflowX !== "visible") flow = intersection(flow, { ...EVERYWHERE, left, right });
    if (style.overflowY !== "visible") flow = intersection(flow, { ...EVERYWHERE, top, bottom });
  }
  const holdsFixed = style.transform !== "none" || style.clipPath !== "none" || style.filter !== "none";
  return { flow, absolute: holdsFixed || style.position !== "static" ? flow : outer.absolute, fixed: holdsFixed ? flow : outer.fixed };
}

/**
 * The children as they are shown: through open shadow roots and slots.
 * @param {Element} element
 * @returns {Iterable<Node>}
 */
function shownChildren(element) {
  if (element instanceof HTMLSlotElement && element.assignedNodes().length > 0) return element.assignedNodes();
  if (element instanceof HTMLDetailsElement && !element.open) return element.querySelectorAll(":scope > summary:first-of-type");
  return (element.shadowRoot ?? element).childNodes;
}

/**
 * Such a link is seen by its outline. A card is not one, nor is a menu's row, whose text lines up with its neighbours'.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @returns {boolean}
 */
function isDressedAsButton(element, style) {
  if (element.localName !== "a" || style.display === "inline" || style.display === "contents") return false;
  if (isTransparent(style.backgroundColor) && parseFloat(style.borderLeftWidth) === 0) return false;
  if (style.display.startsWith("inline-")) return true;
  // Flex, grid and floats turn a button into a block, but leave it as narrow as its text.
  const parent = element.parentElement;
  if (parent === null || element.querySelector("div, p, h1, h2, h3, h4, h5, h6")) return false;
  const row = inner(parent, getComputedStyle(parent), "padding");
  const width = element.getBoundingClientRect().width + parseFloat(style.marginLeft) + parseFloat(style.marginRight);
  return width < row.right - row.left - 1;
}

class Collector {
  /**
   * @param {string | null} selector Picks the elements, in place of text, pictures and controls.
   * @param {Element | null} within
   */
  constructor(selector, within) {
    this.selector = selector;
    this.within = within;
    /** @type {{ found: Found, place: number }[]} */
    this.boxes = [];
    /** The text so far, in order. @type {Run[]} */
    this.runs = [];
    this.frames = 0;
    this.places = 0;
  }

  /**
   * @param {Element} element
   * @param {Clips} clips
   * @param {Block} block
   * @param {{ isWanted: boolean, isInControl: boolean }} state
   * @returns {void}
   */
  visit(element, clips, block, state) {
    const style = getComputedStyle(element);
    if (style.display === "none" || style.opacity === "0") return;
    const { display, position } = style;
    const outer = position === "absolute" || position === "fixed" ? clips[position] : clips.flow;
    const clip = intersection(outer, ownClip(element, style));
    const isWanted = state.isWanted || element === this.within;
    const isWhole = !state.isInControl && (element.matches(PICTURES_AND_CONTROLS) || isDressedAsButton(element, style));
    const isInline = !isWhole && (display === "inline" || display === "contents" || display.startsWith("ruby"));
    const isInFlow = position !== "absolute" && position !== "fixed" && style.float === "none";
    const breaksLines = !isInline && isInFlow && !display.startsWith("inline");
    block.hasBlocks ||= breaksLines;
    const own = isInline ? block : { lines: [], hasBlocks: false };
    const [place, firstRun, within] = [this.places++, this.runs.length, clipsWithin(element, style, clip, clips)];
    const isOpaque = style.contentVisibility === "hidden" || element.matches(`${FRAMES}, select, textarea, video, canvas`);
    for (const child of isOpaque ? [] : shownChildren(element)) {
      if (child instanceof Element) this.visit(child, within, own, { isWanted, isInControl: state.isInControl || isWhole });
      else if (child instanceof Text) this.addText(child, style, own);
    }
    if (breaksLines && block.lines.at(-1)?.runs.length) block.lines.push({ runs: [], text: "", place: 0 });
    if (!isWanted) return;

    if (this.selector === null ? isWhole : element.matches(this.selector)) {
      const [runs, { left, top, right, bottom }] = [this.runs.slice(firstRun, firstRun + 8), element.getBoundingClientRect()];
      const text = element instanceof HTMLInputElement && /submit|button|reset/.test(element.type) ? element.value : "";
      const name = nameOf(element, text || runs.map(({ node }) => node.data).join(" "));
      const found = { name, edges: { left, top, right, bottom }, clip, baseline: baselineOf(runs) };
      if (style.visibility === "visible" && this.add(found, found.edges, place) && element.matches(FRAMES)) this.frames += 1;
    } else if (this.selector === null && !isInline && !state.isInControl) {
      for (const lines of own.lines) this.addLines(element, style, own, lines, within.flow);
    }
  }

  /**
   * @param {Text} node
   * @param {CSSStyleDeclaration} style
   * @param {Block} block
   * @returns {void}
   */
  addText(node, style, block) {
    let lines = block.lines.at(-1);
    if (isInked(node, style)) {
      if (!lines) block.lines.push((lines = { runs: [], text: "", place: 0 }));
      lines.place ||= this.places++;
      lines.runs.push({ node, style });
      this.runs.push({ node, style });
    }
    if (lines && lines.text.length < 200 && style.visibility === "visible") lines.text += node.data.replace(/\s+/g, " ");
  }

  /**
   * @param {Element} element
   * @param {CSSStyleDeclaration} style
   * @param {Block} block
   * @param {Lines} lines
   * @param {Edges} clip
   * @returns {void}
   */
  addLines(element, style, block, { runs, text, place }, clip) {
    if (runs.length === 0) return;
    const [ink, content] = [extentOf(runs), inner(element, style, "padding")];
    // Bare text in a flex or grid container, or between blocks, is laid out in a box that has no element.
    const isItem = /flex|grid/.test(style.display);
    const edges = isItem ? ink : block.hasBlocks ? { ...content, top: ink.top, bottom: ink.bottom } : content;
    this.add({ name: nameOf(element, text), edges, clip, baseline: baselineOf(runs) }, ink, place);
  }

  /**
   * Leaves out a box of whose `ink` a pixel or less can be seen. What is scrolled out of the window is the audit's to count.
   * @param {Found} found
   * @param {Edges} ink
   * @param {number} place
   * @returns {boolean}
   */
  add(found, ink, place) {
    const { left, top, right, bottom } = intersection(ink, found.clip);
    const [width, height] = [right - left, bottom - top];
    const isSeen = width > 0 && height > 0 && (width > 1 || height > 1) && right + scrollX > 0 && bottom + scrollY > 0;
    if (isSeen) this.boxes.push({ found, place });
    return isSeen;
  }
}

/**
 * The page's boxes, in the viewport's coordinates: a list for each of `grids`, or one if there is none.
 * @param {{ select: string | null, grids: Element[], moving: Set<Element> }} request
 * @returns {{ trees: Found[][], frames: number }}
 */
function collect({ select, grids }) {
  let frames = 0;
  const trees = (grids.length > 0 ? grids : [null]).map((grid) => {
    const collector = new Collector(select, grid);
    const clips = { flow: EVERYWHERE, absolute: EVERYWHERE, fixed: EVERYWHERE };
    collector.visit(document.documentElement, clips, { lines: [], hasBlocks: false }, { isWanted: grid === null, isInControl: false });
    frames += collector.frames;
    return collector.boxes.sort((a, b) => a.place - b.place).map(({ found }) => found);
  });
  return { trees, frames };
}
