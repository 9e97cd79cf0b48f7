// Where a container puts each of its items, and on which sides it may leave room over. In doubt, it may.

/** @typedef {"near" | "far" | "center" | "both"} Hold */

/** On one axis: where an item is held, and whether the room on its near and its far side is loose.
 * @typedef {{ hold: Hold | null, near: boolean, far: boolean }} Seat */

/** @typedef {Part | Lines} Item */

/** @type {Seat} */
const ADRIFT = { hold: null, near: true, far: true };

/**
 * @param {Hold} hold
 * @returns {Seat} That of something alone in its room.
 */
function seatHeld(hold) {
  return { hold, near: hold === "far" || hold === "center", far: hold === "near" || hold === "center" };
}

/**
 * @param {Hold | null} hold
 * @returns {Seat}
 */
function looselyHeld(hold) {
  return { ...ADRIFT, hold };
}

/**
 * @param {string} alignment A value of any property that aligns.
 * @param {boolean} isBackwards Whether the start is at the right, or the bottom.
 * @param {boolean} isReversed Whether a flex container has turned that round.
 * @returns {Hold}
 */
function holdFor(alignment, isBackwards, isReversed = false) {
  if (/center|middle/.test(alignment)) return "center";
  if (alignment.startsWith("space-")) return "both";
  if (/left|top/.test(alignment)) return "near";
  if (/right|bottom/.test(alignment)) return "far";
  const isTurned = isReversed && !/(^|self-| )(start|end)$/.test(alignment);
  return (alignment.endsWith("end") !== isBackwards) !== isTurned ? "far" : "near";
}

/**
 * @param {Part} container
 * @param {Axis} axis
 * @returns {boolean}
 */
function runsBackwards(container, axis) {
  return axis === "x" && declared(container, "direction") === "rtl";
}

/**
 * @param {Item} item
 * @param {Axis} axis
 * @returns {Hold | null}
 */
function holdByMargins(item, axis) {
  const [near, far] = [hasAutoMargin(item, ALONG[axis].near), hasAutoMargin(item, ALONG[axis].far)];
  return near && far ? "center" : near ? "far" : far ? "near" : null;
}

/**
 * @param {Item | undefined} item
 * @returns {boolean}
 */
function isInlineBox(item) {
  return item instanceof Part && (item.isMarkup || item.display.startsWith("inline"));
}

/**
 * @param {Part} container
 * @returns {Seat} That of its blocks and lines together, from top to bottom.
 */
function seatOfStack(container) {
  if (container.dom.localName === "button") return seatHeld("center");
  const alignment = declared(container, container.display === "table-cell" ? "vertical-align" : "align-content");
  return alignment === "baseline" ? looselyHeld("near") : seatHeld(holdFor(alignment, false));
}

/**
 * @param {Part} block
 * @param {Part} container
 * @returns {Seat} From left to right.
 */
function seatOfBlock(block, container) {
  const textAlign = declared(container, "text-align");
  const aligned = holdFor(textAlign.startsWith("-webkit-") ? textAlign : "start", runsBackwards(container, "x"));
  if (!fillsRoom(block, "x")) return seatHeld(holdByMargins(block, "x") ?? aligned);
  // A table grows past its width rather than cut its cells.
  return block.display === "table" ? { ...seatHeld(aligned), hold: "both" } : seatHeld("both");
}

/**
 * Whether its lines may differ in height, by which words fall on them.
 * @param {Lines} lines
 * @returns {boolean}
 */
function isUneven({ runs, block: { style } }) {
  return runs.some(
    (run) => run.style !== style && (run.style.fontSize !== style.fontSize || run.style.verticalAlign !== "baseline"),
  );
}

/**
 * Blocks, lines and floats.
 * @param {Part} container
 * @returns {PerAxis<Seat>[]}
 */
function seatsInFlow(container) {
  const { items, ornaments } = container;
  const isBackwards = runsBackwards(container, "x");
  const lineHold = holdFor(declared(container, "text-align"), isBackwards);
  const [stack, hasRoom] = [seatOfStack(container), hasSlack(container, "y")];
  const hasFloats = items.some((item) => item instanceof Part && item.isFloat);
  const hasMarker = container.display === "list-item" && declared(container, "list-style-position") === "inside";
  const hasLead =
    hasMarker ||
    ornaments.some(({ style }) => style.position !== "absolute") ||
    declared(container, "text-indent") !== "0px";
  const aloneInLine = hasFloats || hasLead ? looselyHeld(lineHold) : seatHeld(lineHold);
  return items.map((item, index) => {
    const [before, after] = [items[index - 1], items[index + 1]];
    const near = hasFloats || (before ? isInlineBox(before) : hasRoom && stack.near);
    const far = hasFloats || (after ? isInlineBox(after) : hasRoom && stack.far);
    const y = { hold: stack.hold, near, far };
    if (item instanceof Lines) {
      if (isInlineBox(before) || isInlineBox(after)) return { x: looselyHeld(lineHold), y: looselyHeld(y.hold) };
      return { x: aloneInLine, y: isUneven(item) ? looselyHeld(y.hold) : y };
    }
    if (item.isFloat) return { x: looselyHeld(holdFor(item.style.float, isBackwards)), y: looselyHeld("near") };
    if (isInlineBox(item)) {
      return { x: items.length === 1 && item.parent === container ? aloneInLine : looselyHeld(lineHold), y: ADRIFT };
    }
    const x = seatOfBlock(item, container);
    return { x: hasFloats ? looselyHeld(x.hold) : x, y };
  });
}

/** @type {WeakMap<Part, boolean>} */
const rowSpans = new WeakMap();

/**
 * @param {Part} container A table, a group of its rows, or a row.
 * @returns {PerAxis<Seat>[]}
 */
function seatsInTable(container) {
  const { items, display } = container;
  const [full, rows] = [seatHeld("both"), container.container];
  if (display !== "table-row" || !rows) {
    return items.map((item) =>
      eachAxis(() => (item instanceof Part && item.display.startsWith("table-") ? full : ADRIFT)),
    );
  }
  if (!rowSpans.has(rows)) rowSpans.set(rows, rows.dom.querySelector("[rowspan]:not([rowspan='1'])") !== null);
  // A row may have fewer cells than its table has columns.
  const last = { ...seatHeld(holdFor("start", runsBackwards(container, "x"))), hold: full.hold };
  return items.map((_, index) =>
    rowSpans.get(rows) ? eachAxis(() => looselyHeld("both")) : { x: index + 1 < items.length ? full : last, y: full },
  );
}

/**
 * @param {Part} part
 * @param {Axis} axis
 * @returns {Seat}
 */
function seatOfFloating(part, axis) {
  const [near, far] = [declared(part, ALONG[axis].near), declared(part, ALONG[axis].far)];
  if (near === "auto" && far === "auto") return ADRIFT;
  const isBetween = near !== "auto" && far !== "auto";
  const byInsets = near === "50%" || far === "50%" ? "center" : near === "auto" ? "far" : "near";
  const hold = fillsRoom(part, axis) ? "both" : (isBetween && holdByMargins(part, axis)) || byInsets;
  // Its insets run from its parent's edges only if that is what places it.
  const isByParent = part.position === "absolute" && part.container !== null && part.parent?.anchor === part.container;
  const seat = isByParent ? seatHeld(hold) : looselyHeld(hold);
  return { hold, near: seat.near || definiteIn(near) === null, far: seat.far || definiteIn(far) === null };
}

/** @type {WeakMap<Item, PerAxis<Seat>>} */
const knownSeats = new WeakMap();

/**
 * @param {Item} item
 * @returns {PerAxis<Seat>}
 */
function seatsOf(item) {
  if (item instanceof Part && item.isFloating) return eachAxis((axis) => seatOfFloating(item, axis));
  const container = item instanceof Part ? item.container : item.block;
  const [first] = container?.items ?? [];
  if (container && first && !knownSeats.has(first)) {
    const { arranges, display, style, items } = container;
    const isPlain =
      style.writingMode === "horizontal-tb" && style.columnCount === "auto" && style.columnWidth === "auto";
    const isTable = /table($|-row|-header|-footer)/.test(display);
    const seatAll =
      arranges === "flex" ? seatsInFlex : arranges === "grid" ? seatsInGrid : isTable ? seatsInTable : seatsInFlow;
    const seats = isPlain ? seatAll(container) : [];
    items.forEach((it, index) => knownSeats.set(it, seats[index] ?? { x: ADRIFT, y: ADRIFT }));
  }
  return knownSeats.get(item) ?? { x: ADRIFT, y: ADRIFT };
}
