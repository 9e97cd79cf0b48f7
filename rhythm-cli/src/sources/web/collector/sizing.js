// Where an element's size comes from: its style, its parent or its content.

/**
 * @param {Part} container
 * @returns {Axis}
 */
function mainAxisOf(container) {
  return declared(container, "flex-direction").startsWith("row") ? "x" : "y";
}

/**
 * @param {Part | Lines} item
 * @param {Part} container A flex or grid container.
 * @param {Axis} axis
 * @returns {string} The value of `align-self` or `justify-self` that applies.
 */
function selfAlignment(item, container, axis) {
  const property = container.arranges === "grid" && axis === "x" ? "justify" : "align";
  const own = item instanceof Part ? declared(item, `${property}-self`) : "auto";
  return own === "auto" ? declared(container, `${property}-items`) : own;
}

/**
 * @param {Part | Lines} item
 * @param {Side} side
 * @returns {boolean}
 */
function hasAutoMargin(item, side) {
  return item instanceof Part && declared(item, `margin-${side}`) === "auto";
}

/**
 * Whether it takes all the room that it is offered.
 * @param {Part} part
 * @param {Axis} axis
 * @returns {boolean}
 */
function fillsRoom(part, axis) {
  const { container, display } = part;
  const { near, far, size } = ALONG[axis];
  if (!["none", "100%"].includes(declared(part, `max-${size}`))) return false;
  const length = declared(part, size);
  if (container?.arranges === "flex" && !part.isFloating && mainAxisOf(container) === axis) {
    return Number(declared(part, "flex-grow")) >= 1;
  }
  if (length !== "auto") return length === "100%" && (axis === "x" || part.isFloating);
  const isReplaced = part.whole === "picture";
  if (part.isFloating) return !isReplaced && declared(part, near) !== "auto" && declared(part, far) !== "auto";
  if (container?.arranges) {
    if (hasAutoMargin(part, near) || hasAutoMargin(part, far) || isReplaced) return false;
    return (
      /^(normal|stretch|legacy)$/.test(selfAlignment(part, container, axis)) &&
      declared(part, "aspect-ratio") === "auto"
    );
  }
  const keepsOwnWidth =
    isReplaced ||
    part.isFloat ||
    /^(inline|table)/.test(display) ||
    part.dom.matches("button, input, select, textarea, progress, meter, legend");
  return axis === "x" && !keepsOwnWidth;
}

/**
 * @param {Part} part
 * @returns {boolean}
 */
function widthFollowsContent(part) {
  return /auto|content/.test(declared(part, "width")) && !fillsRoom(part, "x") && !part.display.startsWith("table-");
}

/**
 * Whether it may be larger, or smaller, than what it holds.
 * @param {Part} part
 * @param {Axis} axis
 * @returns {boolean}
 */
function hasSlack(part, axis) {
  if (axis === "x") return true;
  const isSized =
    declared(part, "height") !== "auto" ||
    declared(part, "max-height") !== "none" ||
    declared(part, "aspect-ratio") !== "auto";
  if (isSized || !/^(auto|0px)$/.test(declared(part, "min-height")) || part.display === "table-cell") return true;
  const { container } = part;
  if (!container || part.element === ownDocument.body) return true;
  const isInColumn = container.arranges === "flex" && mainAxisOf(container) === "y";
  return (
    fillsRoom(part, "y") ||
    (isInColumn && (declared(part, "flex-basis") !== "auto" || declared(part, "flex-grow") !== "0"))
  );
}

/** @type {WeakMap<Part, boolean>} */
const steadyWidths = new WeakMap();

/**
 * Whether no content has a say in its width, so that a percentage of it is a fixed length.
 * @param {Part | null} part
 * @returns {boolean}
 */
function hasSteadyWidth(part) {
  const chain = [];
  let isSteady = true;
  for (; part; part = part.container) {
    const [known, width] = [steadyWidths.get(part), declared(part, "width")];
    const sharesRow = part.container?.arranges === "flex" && mainAxisOf(part.container) === "x" && width === "auto";
    const isByContent =
      sharesRow || widthFollowsContent(part) || part.display.includes("table") || part.container?.arranges === "grid";
    chain.push(part);
    if (known === undefined && definiteIn(width) === null && !isByContent) continue;
    isSteady = known ?? !isByContent;
    break;
  }
  for (const link of chain) steadyWidths.set(link, isSteady);
  return isSteady;
}

/**
 * @param {Part} part
 * @param {Axis} axis
 * @returns {number | null} The length of the fixed track that it fills.
 */
function fixedTrackOf(part, axis) {
  const { container } = part;
  if (container?.arranges !== "grid" || part.isFloating || !fillsRoom(part, axis)) return null;
  const lines = axis === "x" ? "columns" : "rows";
  const tracks = `${declared(container, `grid-template-${lines}`)} ${declared(container, `grid-auto-${lines}`)}`;
  const lengths = tracks.replace(/(minmax|fit-content|calc)\([^)]*\)/g, "").match(/[\d.]+px/g) ?? [];
  return lengths.map(pixelsIn).find((length) => Math.abs(length - lengthOf(part.edges, axis)) < 0.05) ?? null;
}

/**
 * Whether it is a block in the flow of a parent whose width no content has a say in.
 * @param {Part} part
 * @returns {boolean}
 */
function isPlainBlock({ display, whole, isFloat, isFloating, container }) {
  const isInFlow = !isFloat && !isFloating && !container?.arranges;
  return /^(block|flex|grid)$/.test(display) && !whole && isInFlow && hasSteadyWidth(container);
}

/** In px: a drawing up to this size is an icon, which no script fits to its data. */
const LARGEST_ICON = 64;

/**
 * @param {Part} part
 * @returns {number | null} The size of an icon font's glyph, if that is all that it shows.
 */
function glyphSizeOf({ kind, whole, ornaments }) {
  const glyph = kind === "picture" && !whole ? ornaments.find((it) => it.isGlyph) : undefined;
  return glyph ? pixelsIn(glyph.style.fontSize) : null;
}

/**
 * @param {Part} part
 * @param {Axis} axis
 * @returns {number | null} The size of its border box that its style gives, or the least.
 */
function statedSize(part, axis) {
  const { dom, container, border, padding } = part;
  const { near, far, size } = ALONG[axis];
  const glyph = axis === "y" ? glyphSizeOf(part) : null;
  const hasOwnLine = axis === "y" && part.style.lineHeight !== part.parent?.style.lineHeight;
  if (part.isMarkup) return glyph ?? (hasOwnLine ? pixelsIn(part.style.lineHeight) || null : null);
  let given = definiteIn(declared(part, size));
  // A chart's script writes the size that it has measured.
  if (
    given !== null &&
    part.whole === "picture" &&
    !(dom.localName === "svg" && given <= LARGEST_ICON) &&
    (given === parseFloat(dom.getAttribute(size) ?? "") || dom.localName === "canvas")
  )
    given = null;
  if (container?.arranges === "flex" && !part.isFloating && mainAxisOf(container) === axis) {
    const basis = declared(part, "flex-basis");
    if (basis !== "auto") given = definiteIn(basis) || null;
  }
  const [least, most] = [definiteIn(declared(part, `min-${size}`)) || null, definiteIn(declared(part, `max-${size}`))];
  // A block that would fill its parent is as wide as it may be.
  if (axis === "x" && most !== null && isPlainBlock(part) && most <= pixelsIn(part.style.width) + 0.5) given ??= most;
  const length = given === null ? least : Math.max(Math.min(given, most ?? Infinity), least ?? 0);
  if (length === null) return glyph ?? fixedTrackOf(part, axis);
  const around = border[near] + padding[near] + padding[far] + border[far];
  if (declared(part, "box-sizing") !== "border-box") return length + around;
  // A least size that the padding alone exceeds says nothing.
  return given === null && length < around ? null : Math.max(length, around);
}
