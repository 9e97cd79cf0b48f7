// Where one box stands for others before the guides: a button for its label, and a painted edge for what it is around.

/** A tag or a field's wrapper holds no more than this. */
const MOST_BOXES_INSIDE = 12;
const MOST_JUDGED_INSIDE = 4;

/** The most that a field's wrapper adds to its height. */
const WRAPPER_ROOM = 32;

/**
 * @param {Box} box
 * @param {number} most
 * @returns {Box[] | null} All that it holds, unless that is more than `most`.
 */
function boxesInside(box, most) {
  const inside = [box];
  for (const { children } of inside) {
    if (inside.length + children.length > most + 1) return null;
    for (const child of children) inside.push(child);
  }
  return inside.slice(1);
}

/**
 * A control stands for its label and icon. One that is a whole row of content leaves that to be judged on request.
 * @param {Box} control
 * @returns {void}
 */
function standForLabel(control) {
  const inside = boxesInside(control, Infinity) ?? [];
  const texts = inside.filter(({ kind }) => kind === "text");
  const isRow =
    texts.length > 1 || texts.some(({ part }) => part !== control.part && part.dom.matches(PARAGRAPH_ELEMENTS));
  if (!isRow) for (const box of inside) box.judged = "never";
}

/**
 * @param {Box} surface
 * @param {Box} text The only text in it.
 * @returns {Kind | null} What it is, if it is a tag or a link that is a button as wide as its row.
 */
function paintedLabelKind({ part, children }, text) {
  const { dom, style, display, arranges } = part;
  const isCentred = (arranges ? style.justifyContent : style.textAlign).includes("center");
  if (isPaintedLink(part) && (isCentred || /btn|button/i.test(dom.getAttribute("class") ?? ""))) return "control";
  if (text.ink?.lines !== 1 || (text.part !== part && text.part.dom.matches(PARAGRAPH_ELEMENTS))) return null;
  const content = children.map(({ ink, edges }) => ink?.area ?? edges).reduce(unionOf);
  const spare = lengthOf(innerEdges(part, "padding"), "x") - lengthOf(content, "x");
  const isSmall = lengthOf(part.edges, "y") <= 3 * text.ink.lineHeight;
  const isRound = isCentred && lengthOf(part.edges, "x") <= 2 * lengthOf(part.edges, "y");
  const hugs = widthFollowsContent(part) && spare < text.ink.lineHeight;
  return isSmall && (display.startsWith("inline-") || hugs || isRound) ? "surface" : null;
}

/**
 * @param {Box} surface
 * @param {Box} field
 * @returns {boolean}
 */
function wrapsField(surface, { part, edges }) {
  if (hasOutline(part) || paintedSides(part.style, part.border) > 0) return false;
  const isOneRow = lengthOf(surface.edges, "y") <= lengthOf(edges, "y") + WRAPPER_ROOM;
  // A bar that has a small field in it is neither framed nor rounded.
  const { style, border } = surface.part;
  const looksLikeField = paintedSides(style, border) === 4 || pixelsIn(style.borderRadius) > 0;
  return isOneRow && (looksLikeField || lengthOf(edges, "x") >= lengthOf(surface.edges, "x") / 2);
}

/**
 * A tag, a link button and the wrapper of a bare field are judged by their painted edge, under their content's name.
 * @param {Box} surface
 * @returns {void}
 */
function standForContent(surface) {
  const { part } = surface;
  if (part.isMarkup || part.display.startsWith("table") || !part.container || !hasOutline(part)) return;
  const judged = boxesInside(surface, MOST_BOXES_INSIDE)?.filter((box) => box.judged === "always") ?? [];
  const fields = judged.filter((box) =>
    box.part.dom.matches("input:not([type=checkbox], [type=radio], [type=range]), select, textarea"),
  );
  const texts = judged.filter(({ kind }) => kind === "text");
  const [content, ...others] = fields.length > 0 ? fields : texts;
  if (!content || others.length > 0 || texts.length > 2 || judged.length > MOST_JUDGED_INSIDE) return;
  const kind =
    fields.length === 0 ? paintedLabelKind(surface, content) : wrapsField(surface, content) ? "control" : null;
  if (!kind) return;
  for (const box of judged) box.judged = box === content ? "never" : "onRequest";
  Object.assign(surface, { kind, name: content.name, baseline: content.baseline, judged: "always" });
}

/**
 * @param {Box[]} boxes
 * @returns {void}
 */
function chooseJudged(boxes) {
  // The innermost edge is the one that counts.
  for (const box of boxes.toReversed()) {
    if (box.source !== box.part || box.part.owner) continue;
    if (box.part.whole === "control") standForLabel(box);
    else if (box.kind === "surface") standForContent(box);
  }
}
