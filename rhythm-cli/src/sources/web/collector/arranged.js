// The seats of items in flex and grid containers.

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
  let ends = isSpread ? ADRIFT : seatHeld(packed);
  if (justify === "space-between")
    ends = seatHeld(items.length > 1 && !wraps ? "both" : holdFor("normal", isBackwards, isReversed));
  if (firstTaker >= 0) ends = seatHeld("both");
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
