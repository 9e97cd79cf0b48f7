// What a box's style sets. None of it follows from words, pictures or the number of rows.

/**
 * @typedef {object} Stated
 * @property {Sides<number>} margin
 * @property {Sides<number>} padding
 * @property {PerAxis<number>} gap
 * @property {Sides<boolean>} isLoose
 * @property {PerAxis<Hold | null>} hold
 * @property {PerAxis<number | null>} size
 * @property {number | null} widthPercent
 */

/**
 * @param {Part} part
 * @param {"margin" | "padding"} property
 * @param {Side} side
 * @returns {number | null} Nothing for a percentage of a width that content may change.
 */
function spacingOf(part, property, side) {
  const isAcrossLine = part.isMarkup && property === "margin" && (side === "top" || side === "bottom");
  const isIgnored = property === "margin" ? /^table-(?!caption)/ : /^table-(?!caption|cell)/;
  if (isAcrossLine || isIgnored.test(part.display) || (property === "padding" && part.padding[side] === 0)) return 0;
  const text = declared(part, `${property}-${side}`);
  if (!text.includes("%")) return pixelsIn(text);
  return hasSteadyWidth(part.container) ? pixelsIn(part.style.getPropertyValue(`${property}-${side}`)) : null;
}

/**
 * @param {Part} part
 * @param {Axis} axis
 * @returns {string[]} Each length by which it is moved from where it was laid out.
 */
function shiftsOf(part, axis) {
  const { near, far } = ALONG[axis];
  const shifts = [];
  if (part.position === "relative") {
    const [from, back] = [declared(part, near), declared(part, far)];
    if (from !== "auto") shifts.push(from);
    else if (back !== "auto") shifts.push(back.startsWith("-") ? back.slice(1) : `-${back}`);
  }
  if (!part.holdsFixed || part.isMarkup) return shifts;
  const translate = declared(part, "translate").match(/calc\([^)]*\)|[-\d][^ ]*/g)?.[axis === "x" ? 0 : 1];
  if (translate) shifts.push(translate);
  const transform = styleMapOf(part).get("transform");
  for (const step of transform instanceof CSSTransformValue ? transform : []) {
    if (step instanceof CSSTranslate) shifts.push(String(step[axis]));
    else if (step instanceof CSSMatrixComponent) shifts.push(`${axis === "x" ? step.matrix.e : step.matrix.f}px`);
    // What it then covers depends on its size.
    else shifts.push("auto");
  }
  return shifts;
}

/**
 * @param {Part} part
 * @returns {PerAxis<number>}
 */
function gapOf(part) {
  const { arranges, display, style } = part;
  if (arranges) return eachAxis((axis) => definiteIn(declared(part, axis === "x" ? "column-gap" : "row-gap")) ?? 0);
  const isSpaced = /table($|-row|-header|-footer)/.test(display) && style.borderCollapse === "separate";
  const [x = 0, y = x] = isSpaced ? style.borderSpacing.split(" ").map(pixelsIn) : [];
  return { x, y };
}

/**
 * @param {PerAxis<Seat>} seats
 * @returns {Stated} With no lengths.
 */
function statedBy({ x, y }) {
  const isLoose = { left: x.near, top: y.near, right: x.far, bottom: y.far };
  return {
    margin: eachSide(() => 0),
    padding: eachSide(() => 0),
    gap: { x: 0, y: 0 },
    isLoose,
    hold: { x: x.hold, y: y.hold },
    size: { x: null, y: null },
    widthPercent: null,
  };
}

/**
 * @param {Part} part
 * @param {PerAxis<Seat>} seats
 * @returns {Stated}
 */
function statedOfPart(part, seats) {
  const stated = statedBy(seats);
  for (const axis of /** @type {const} */ (["x", "y"])) {
    const { near, far } = ALONG[axis];
    const shifts = shiftsOf(part, axis).map(definiteIn);
    const shift = shifts.reduce((/** @type {number} */ sum, length) => sum + (length ?? 0), 0);
    const wanders = shifts.includes(null) || (part.position === "sticky" && axis === "y");
    for (const side of [near, far]) {
      const margin = spacingOf(part, "margin", side);
      const inset = part.isFloating ? definiteIn(declared(part, side)) : null;
      stated.margin[side] = (margin ?? 0) + (inset ?? 0) + (side === near ? shift : -shift);
      stated.padding[side] = spacingOf(part, "padding", side) ?? 0;
      stated.isLoose[side] ||= wanders || margin === null;
    }
    stated.size[axis] = statedSize(part, axis);
  }
  return { ...stated, gap: gapOf(part), widthPercent: statedShare(part) };
}

/**
 * @param {Box} box
 * @param {boolean} hasOwnParent Whether its tree has the box that it is really in.
 * @returns {Stated}
 */
function statedOf({ source, part }, hasOwnParent) {
  const adrift = { x: ADRIFT, y: ADRIFT };
  if (source instanceof Part) return statedOfPart(part, hasOwnParent || part.isFloating ? seatsOf(part) : adrift);
  const stated = statedBy(source instanceof Lines && hasOwnParent ? seatsOf(source) : adrift);
  if (source instanceof Lines)
    stated.margin[part.style.direction === "rtl" ? "right" : "left"] = definiteIn(part.style.textIndent) ?? 0;
  return stated;
}
