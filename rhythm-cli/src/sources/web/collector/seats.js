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
 * Blocks, lines and floats.
 * @param {Part} container
 * @returns {PerAxis<Seat>[]}
 */
function seatsInFlow(container) {
  const { items, dom, display } = container;
  const isBackwards = runsBackwards(container, "x");
  const textAlign = declared(container, "text-align");
  const lineHold = holdFor(textAlign, isBackwards);
  const upright =
    display === "table-cell"
      ? declared(container, "vertical-align")
      : dom.localName === "button"
        ? "center"
        : declared(container, "align-content");
  const stack = upright === "baseline" ? looselyHeld("near") : seatHeld(holdFor(upright, false));
  const hasRoom = hasSlack(container, "y");
  const hasFloats = items.some((item) => item instanceof Part && item.isFloat);
  const hasLead =
    container.ornaments.some(({ style }) => style.position !== "absolute") ||
    declared(container, "text-indent") !== "0px";
  return items.map((item, index) => {
    const [before, after] = [items[index - 1], items[index + 1]];
    if (item instanceof Part && item.isFloat)
      return { x: looselyHeld(holdFor(item.style.float, isBackwards)), y: looselyHeld("near") };
    if (isInlineBox(item)) {
      const leads = items.length === 1 && !hasLead && item instanceof Part && item.parent === container;
      return { x: leads ? seatHeld(lineHold) : looselyHeld(lineHold), y: ADRIFT };
    }
    const sharesLine = item instanceof Lines && (isInlineBox(before) || isInlineBox(after));
    const near = sharesLine || hasFloats || (before ? isInlineBox(before) : hasRoom && stack.near);
    const far = sharesLine || hasFloats || (after ? isInlineBox(after) : hasRoom && stack.far);
    const y = { hold: stack.hold, near, far };
    if (item instanceof Lines)
      return { x: sharesLine || hasFloats || hasLead ? looselyHeld(lineHold) : seatHeld(lineHold), y };
    const hold =
      fillsRoom(item, "x") && declared(item, "max-width") === "none"
        ? "both"
        : (holdByMargins(item, "x") ??
          (fillsRoom(item, "x")
            ? "both"
            : holdFor(textAlign.startsWith("-webkit-") ? textAlign : "start", isBackwards)));
    return { x: hasFloats ? looselyHeld(hold) : seatHeld(hold), y };
  });
}

/**
 * Across a flex line, or in a grid's area.
 * @param {Item} item
 * @param {Part} container
 * @param {Axis} axis
 * @returns {Seat}
 */
function seatInArea(item, container, axis) {
  if (item instanceof Part && fillsRoom(item, axis)) return seatHeld("both");
  const [alignment, byMargins] = [selfAlignment(item, container, axis), holdByMargins(item, axis)];
  if (!byMargins && alignment.includes("baseline")) return looselyHeld("near");
  const isReversed = container.arranges === "flex" && declared(container, "flex-wrap") === "wrap-reverse";
  const seat = seatHeld(byMargins ?? holdFor(alignment, runsBackwards(container, axis), isReversed));
  return item instanceof Lines && axis === "x" ? withinLines(seat, container) : seat;
}

/**
 * Bare text that wraps leaves room over inside its item too.
 * @param {Seat} seat
 * @param {Part} container
 * @returns {Seat}
 */
function withinLines(seat, container) {
  const line = seatHeld(holdFor(declared(container, "text-align"), runsBackwards(container, "x")));
  return { hold: seat.hold, near: seat.near || line.near, far: seat.far || line.far };
}

/**
 * @param {Part} container
 * @param {Axis} axis Its main one.
 * @returns {Map<Item, Seat>}
 */
function seatsAlongFlexLine(container, axis) {
  const { near, far } = ALONG[axis];
  const [isBackwards, isReversed] = [
    runsBackwards(container, axis),
    declared(container, "flex-direction").endsWith("reverse"),
  ];
  const orderOf = (/** @type {Item} */ item) => (item instanceof Part ? Number(declared(item, "order")) : 0);
  const items = container.items.toSorted((a, b) => orderOf(a) - orderOf(b));
  if (isBackwards !== isReversed) items.reverse();
  const justify = declared(container, "justify-content");
  const packed = holdFor(justify, isBackwards, isReversed);
  const [wraps, hasRoom] = [declared(container, "flex-wrap") !== "nowrap", hasSlack(container, axis)];
  const grows = (/** @type {Item} */ item) => item instanceof Part && fillsRoom(item, axis);
  // What grows, or has an auto margin, takes the room that would be left over. On another line it does not.
  const takesRoom = (/** @type {Item} */ item) => grows(item) || holdByMargins(item, axis) !== null;
  const [firstTaker, lastTaker] = wraps ? [-1, -1] : [items.findIndex(takesRoom), items.findLastIndex(takesRoom)];
  const isSpread = packed === "both";
  const ends =
    firstTaker >= 0
      ? seatHeld("both")
      : justify === "space-between"
        ? seatHeld(items.length > 1 && !wraps ? "both" : holdFor("normal", isBackwards, isReversed))
        : isSpread
          ? ADRIFT
          : seatHeld(packed);
  const scrolls = container.overflow[axis] !== "visible";
  return new Map(
    items.map((item, index) => {
      /** @type {(neighbour: Item | undefined, side: Side, facing: Side, isEndLoose: boolean) => boolean} */
      const isLoose = (neighbour, side, facing, isEndLoose) => {
        if (hasAutoMargin(item, side) || (wraps && isEndLoose)) return true;
        if (!neighbour) return isEndLoose || (scrolls && (side === far) !== isBackwards);
        return isSpread || hasAutoMargin(neighbour, facing) || (neighbour instanceof Lines && axis === "x");
      };
      const pushed = firstTaker < 0 ? packed : index < firstTaker ? "near" : index > lastTaker ? "far" : "both";
      const seat = {
        hold: grows(item) ? "both" : (holdByMargins(item, axis) ?? pushed),
        near: hasRoom && isLoose(items[index - 1], near, far, ends.near),
        far: hasRoom && isLoose(items[index + 1], far, near, ends.far),
      };
      return [item, item instanceof Lines && axis === "x" ? withinLines(seat, container) : seat];
    }),
  );
}

/**
 * @param {Part} container
 * @returns {PerAxis<Seat>[]}
 */
function seatsInFlex(container) {
  const main = mainAxisOf(container);
  const cross = main === "x" ? "y" : "x";
  const along = seatsAlongFlexLine(container, main);
  const across = container.items.map((item) => seatInArea(item, container, cross));
  // Once it wraps, an item faces whatever is on the next line, or nothing.
  const wraps = declared(container, "flex-wrap") !== "nowrap";
  const areLinesFull =
    /normal|stretch/.test(declared(container, "align-content")) && across.every(({ hold }) => hold === "both");
  return container.items.map((item, index) => {
    const seat = across[index] ?? ADRIFT;
    const crossSeat = wraps ? { hold: seat.hold, near: !areLinesFull, far: true } : seat;
    return eachAxis((axis) => (axis === main ? (along.get(item) ?? ADRIFT) : crossSeat));
  });
}

/**
 * @param {Part} container
 * @returns {PerAxis<Seat>[]}
 */
function seatsInGrid(container) {
  const { items } = container;
  const isPlaced = items.some((item) => item instanceof Part && /(^|\/ )(?!auto|span)/.test(item.style.gridArea));
  const isOneColumn =
    !isPlaced &&
    /^(none|1fr|100%|(repeat\(1, )?minmax\(0px, 1fr\)\)?)$/.test(declared(container, "grid-template-columns")) &&
    declared(container, "grid-auto-flow").startsWith("row");
  const seats = eachAxis((axis) => {
    const own = items.map((item) => seatInArea(item, container, axis));
    const isPacked = /normal|stretch|start/.test(
      declared(container, axis === "x" ? "justify-content" : "align-content"),
    );
    if (isOneColumn && axis === "x" && declared(container, "justify-content") === "normal") return own;
    if (!isPacked || isPlaced || own.some(({ hold }) => hold !== "both"))
      return own.map(({ hold }) => looselyHeld(hold));
    // Empty cells may follow any item.
    const isBackwards = runsBackwards(container, axis);
    const isFollowed = (/** @type {number} */ index) => isOneColumn && axis === "y" && index + 1 < items.length;
    return own.map(({ hold }, index) => ({ hold, near: isBackwards, far: !isBackwards && !isFollowed(index) }));
  });
  return items.map((_, index) => eachAxis((axis) => seats[axis][index] ?? ADRIFT));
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
