// Reading each element once, in the order of the document, without recursion.

/** A name and a baseline need no more of an element's text. */
const MOST_FIRST_RUNS = 8;

/** An element that is laid out, and what it takes over from those around it. */
class Part {
  /**
   * @param {Element} element
   * @param {CSSStyleDeclaration} style
   * @param {Part | null} parent
   * @param {number} order
   */
  constructor(element, style, parent, order) {
    /** Tells which element it is. Its properties are read from `dom`. */
    this.element = element;
    this.dom = unshadowed(element);
    this.style = style;
    /** @type {StylePropertyMapReadOnly | null} */
    this.styleMap = null;
    /** @type {Map<string, string>} */
    this.declared = new Map();
    this.parent = parent;
    /** Its place in the document, and that of the last thing in it. */
    this.order = order;
    this.lastOrder = order;

    const rect = this.dom.getBoundingClientRect();
    this.edges = eachSide((side) => rect[side]);
    this.border = lengthsIn(style.borderWidth);
    this.padding = lengthsIn(style.padding);
    this.display = style.display;
    // Without a box, it has nothing to place, fade or clip.
    const hasBox = this.display !== "contents";
    this.position = hasBox ? style.position : "static";
    this.isFloating = this.position === "absolute" || this.position === "fixed";
    this.isTopLayer = this.isFloating && this.dom.matches(":modal, :popover-open");
    this.isFloat = style.float !== "none";
    /** @type {"flex" | "grid" | null} */
    this.arranges = this.display.endsWith("flex") ? "flex" : this.display.endsWith("grid") ? "grid" : null;

    const outer = this.isTopLayer ? null : parent;
    /** The element that lays it out. @type {Part | null} */
    this.container = outer && (outer.isMarkup || outer.display === "contents" ? outer.container : outer);
    this.holdsFixed = hasBox && holdsFixedBoxes(style);
    /** What absolute boxes in it are placed by. @type {Part | null} */
    this.anchor = this.holdsFixed || this.position !== "static" ? this : (outer?.anchor ?? null);
    /** @type {number} */
    this.opacity = (hasBox ? opacityOf(style) : 1) * (outer?.opacity ?? 1);
    this.isVisible = this.opacity > 0 && style.visibility === "visible";
    /** Whether a background is painted in the shape of its text. @type {boolean} */
    this.fillsText = style.backgroundClip.includes("text") || (outer?.fillsText ?? false);
    /** The colour behind its content. */
    this.backdrop = backdropOf(style, parent);
    /** @type {boolean} */
    this.isClamped = style.webkitLineClamp !== "none" || (outer?.isClamped ?? false);
    this.overflow = overflowOf(this);
    /** @type {PerAxis<number>} */
    this.scrolled = scrolledOf(this);
    const { clip, clips } = clipsOf(this);
    /** @type {Edges} */
    this.clip = clip;
    /** @type {Clips} */
    this.clips = clips;

    /** @type {"picture" | "control" | null} */
    this.whole = wholeKindOf(this);
    /** The outermost picture or control around it. @type {Part | null} */
    this.owner = outer?.owner ?? (outer?.whole ? outer : null);
    /** @type {boolean} */
    this.isInPicture = outer !== null && (outer.isInPicture || outer.whole === "picture");
    /** Its text belongs to the block around it. @type {boolean} */
    this.isMarkup = !this.whole && /^(inline$|contents|ruby)/.test(this.display) && parent !== null;
    /** @type {Ornament[]} */
    this.ornaments = this.whole === "picture" || this.isInPicture || !this.isVisible ? [] : ornamentsOf(this);

    /** What it lays out, less what is positioned. @type {(Part | Lines)[]} */
    this.items = [];
    /** The lines that further text would join. @type {Lines | null} */
    this.openLines = null;
    this.hasBlocks = false;
    /** @type {Run[]} */
    this.firstRuns = [];
    /** Whether a picture or a control is in it. */
    this.holdsWhole = false;
    /** @type {Kind} */
    this.kind = "group";
  }
}

/**
 * @param {Part} part
 * @returns {Part} The element whose lines its text is in.
 */
function blockOf(part) {
  return part.isMarkup ? (part.container ?? part) : part;
}

/**
 * @param {Text} node
 * @param {Part} parent
 * @param {(Part | Lines)[]} entries
 * @returns {void}
 */
function readText(node, parent, entries) {
  const block = blockOf(parent);
  if (isInked(node, parent)) {
    if (!block.openLines) {
      entries.push((block.openLines = new Lines(block)));
      block.items.push(block.openLines);
    }
    const run = { node, style: parent.style };
    block.openLines.runs.push(run);
    /** @type {Part | null} */
    let holder = parent;
    for (; holder && holder.firstRuns.length < MOST_FIRST_RUNS; holder = holder.parent) holder.firstRuns.push(run);
  }
  const lines = block.openLines;
  if (lines && lines.text.length < 200 && parent.isVisible) lines.text += node.data.replace(/\s+/g, " ");
}

/**
 * Tells the elements around it what it turned out to be.
 * @param {Part} part
 * @returns {void}
 */
function closePart(part) {
  const { parent, container } = part;
  part.kind = kindOf(part);
  if (parent && !part.isFloating)
    parent.holdsWhole ||= part.holdsWhole || part.kind === "picture" || part.kind === "control";
  if (!container || part.isFloating || part.display === "contents") return;
  if (!part.isMarkup || part.kind !== "group") container.items.push(part);
  if (!part.isMarkup && !part.isFloat && !part.display.startsWith("inline") && part.opacity > 0) {
    container.hasBlocks = true;
    container.openLines = null;
  }
}

/**
 * @returns {(Part | Lines)[]} The page's elements and runs of text, each after what holds it.
 */
function walkPage() {
  /** @type {(Part | Lines)[]} */
  const entries = [];
  /** @type {{ part: Part | null, children: Iterator<Node, undefined> }[]} */
  const open = [{ part: null, children: [ownDocument.documentElement].values() }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { done, value: node } = top.children.next();
    if (done) {
      open.pop();
      if (!top.part) continue;
      top.part.lastOrder = entries.length - 1;
      closePart(top.part);
    } else if (node instanceof Element) {
      const style = getComputedStyle(node);
      if (style.display === "none") continue;
      const part = new Part(node, style, top.part, entries.length);
      entries.push(part);
      open.push({ part, children: shownChildren(part).values() });
    } else if (node instanceof Text && top.part) {
      readText(node, top.part, entries);
    }
  }
  return entries;
}
