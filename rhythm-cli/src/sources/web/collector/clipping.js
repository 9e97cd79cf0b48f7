// What an element's parents, and its own style, leave of it.

/** What is left visible for a child, by how it is positioned.
 * @typedef {{ flow: Edges, absolute: Edges, fixed: Edges }} Clips */

/** The clip inside something that is shut, such as a folded panel. No scrolling would bring that into view. */
const SHUT = { left: 0, top: 0, right: 0, bottom: 0 };

/** @type {Clips} */
const UNCLIPPED = { flow: EVERYWHERE, absolute: EVERYWHERE, fixed: EVERYWHERE };

/**
 * @param {Edges} clip
 * @param {Edges} opening
 * @returns {Edges}
 */
function narrowed(clip, opening) {
  if (opening === EVERYWHERE) return clip;
  return clip === SHUT || !isMoreThanAPixel(opening) ? SHUT : intersection(clip, opening);
}

/**
 * What `clip` and `clip-path: inset()` leave of an element: the ways to hide text from all but screen readers.
 * @param {Part} part
 * @returns {Edges}
 */
function ownClip({ style, edges, isFloating, display }) {
  if (display === "contents") return EVERYWHERE;
  const [width, height] = [lengthOf(edges, "x"), lengthOf(edges, "y")];
  const { left, top, right, bottom } = edges;
  const cut = isFloating && /^rect\((.*)\)$/.exec(style.getPropertyValue("clip"))?.[1]?.split(", ").map(parseFloat);
  if (cut) {
    /** @type {(index: number, auto: number) => number} */
    const at = (index, auto) => (Number.isFinite(cut[index]) ? Number(cut[index]) : auto);
    return { left: left + at(3, 0), top: top + at(0, 0), right: left + at(1, width), bottom: top + at(2, height) };
  }
  const inset = /^inset\(([-\d.%px ]+?)( round .*)?\)/.exec(style.clipPath)?.[1];
  if (!inset) return EVERYWHERE;
  const sides = sidesIn(inset);
  /** @type {(side: Side, whole: number) => number} */
  const by = (side, whole) => pixelsIn(sides[side]) * (sides[side].endsWith("%") ? whole / 100 : 1);
  return {
    left: left + by("left", width),
    top: top + by("top", height),
    right: right - by("right", width),
    bottom: bottom - by("bottom", height),
  };
}

/**
 * The root's overflow belongs to the window, and so does the body's unless the root has its own.
 * @param {Part} part
 * @returns {PerAxis<string>}
 */
function overflowOf({ element, style, display, parent }) {
  const [x = "visible", y = x] = style.overflow.split(" ");
  const isWindows = !parent || (element === ownDocument.body && parent.style.overflow === "visible");
  return isWindows || display === "inline" || display === "contents" ? { x: "visible", y: "visible" } : { x, y };
}

/**
 * @param {Part} part
 * @returns {PerAxis<boolean>}
 */
function scrollsOf({ overflow }) {
  return eachAxis((axis) => overflow[axis] === "auto" || overflow[axis] === "scroll");
}

/**
 * Whether even fixed boxes inside it are placed by it, and are painted with it.
 * @param {CSSStyleDeclaration} style
 * @returns {boolean}
 */
function holdsFixedBoxes(style) {
  const effects = [style.transform, style.translate, style.clipPath, style.filter];
  return effects.some((effect) => effect !== "none") || /paint|layout|strict|content/.test(style.contain);
}

/**
 * @param {Part} part
 * @returns {{ clip: Edges, clips: Clips }} Its own, and its children's.
 */
function clipsOf(part) {
  const { position, overflow, holdsFixed } = part;
  const outer = part.parent && !part.isTopLayer ? part.parent.clips : UNCLIPPED;
  const clip = narrowed(position === "absolute" || position === "fixed" ? outer[position] : outer.flow, ownClip(part));
  let flow = clip;
  if (overflow.x !== "visible" || overflow.y !== "visible") {
    const { left, top, right, bottom } = innerEdges(part, "border");
    flow = narrowed(clip, {
      ...EVERYWHERE,
      ...(overflow.x !== "visible" && { left, right }),
      ...(overflow.y !== "visible" && { top, bottom }),
    });
  }
  const absolute = holdsFixed || position !== "static" ? flow : outer.absolute;
  return { clip, clips: { flow, absolute, fixed: holdsFixed ? flow : outer.fixed } };
}
