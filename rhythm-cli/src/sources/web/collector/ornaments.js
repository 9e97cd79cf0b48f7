// What `::before` and `::after` paint. A page cannot measure them, but their styles tell where the positioned ones are.

/** @typedef {{ pseudo: string, style: CSSStyleDeclaration, isGlyph: boolean }} Ornament */

/**
 * @param {Part} part
 * @returns {Ornament[]}
 */
function ornamentsOf({ element, dom }) {
  // These have styles for them, but show none or are one box anyway.
  if (dom.matches("input, select, textarea, progress, meter, audio, br")) return [];
  return ["::before", "::after"].flatMap((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    const { content } = style;
    if (content === "none" || content === "normal") return [];
    if (style.display === "none" || style.visibility !== "visible" || style.opacity === "0") return [];
    const isGlyph = !/^"[\s\u200b]*"( \/.*)?$/.test(content) && alphaOf(style.color) > 0;
    return isGlyph || paintsSurface(style, lengthsIn(style.borderWidth)) ? [{ pseudo, style, isGlyph }] : [];
  });
}

/**
 * @param {Ornament} ornament
 * @param {Part} part
 * @returns {Edges | null} Nothing for one that is laid out among its element's content.
 */
function edgesOfOrnament({ style }, { anchor }) {
  if (style.position !== "absolute" || !anchor || anchor.display === "inline") return null;
  // One that is not laid out keeps its lengths as they were written.
  const isLaidOut = [style.left, style.top, style.width, style.height].every((text) => definiteIn(text) !== null);
  if (!isLaidOut || !/^(none|matrix)/.test(style.transform)) return null;
  const origin = innerEdges(anchor, "border");
  const [margin, border, padding] = [lengthsIn(style.margin), lengthsIn(style.borderWidth), lengthsIn(style.padding)];
  const { x: width, y: height } = eachAxis((axis) => {
    const { near, far, size } = ALONG[axis];
    const around = style.boxSizing === "border-box" ? 0 : border[near] + padding[near] + padding[far] + border[far];
    return pixelsIn(style[size]) + around;
  });
  const [pivotX = 0, pivotY = 0] = style.transformOrigin.split(" ").map(pixelsIn);
  const [shiftX = 0, shiftY = 0] = style.translate
    .split(" ")
    .map((text, index) => pixelsIn(text) * (text.endsWith("%") ? (index ? height : width) / 100 : 1));
  const left = origin.left - anchor.dom.scrollLeft + pixelsIn(style.left) + margin.left + pivotX + shiftX;
  const top = origin.top - anchor.dom.scrollTop + pixelsIn(style.top) + margin.top + pivotY + shiftY;
  const matrix = new DOMMatrix(style.transform);
  const corners = [0, width].flatMap((x) =>
    [0, height].map((y) => matrix.transformPoint({ x: x - pivotX, y: y - pivotY })),
  );
  return corners
    .map(({ x, y }) => ({ left: left + x, top: top + y, right: left + x, bottom: top + y }))
    .reduce(unionOf);
}
