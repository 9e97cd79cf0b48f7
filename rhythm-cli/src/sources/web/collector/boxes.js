// Which elements and runs of text are boxes, and which box holds which.

/** @typedef {"always" | "onRequest" | "never"} Judged */

/** Markup that comes and goes with the words. A link or a span is a box, as a style may give it room or move it. */
const EMPHASIS = ":is(b, i, u, s, em, strong, sub, sup, br, wbr, ruby, rt, font):not([class])";

/**
 * @typedef {object} Box
 * @property {Part | Lines | Ornament} source
 * @property {Part} part Its element, or that of its text or ornament.
 * @property {Box | null} parent
 * @property {Box[]} children
 * @property {Kind} kind
 * @property {string} name
 * @property {string} step
 * @property {Edges} edges
 * @property {Edges} clip
 * @property {number | null} baseline
 * @property {Ink | null} ink
 * @property {Judged} judged
 * @property {"hidden" | "moving" | null} aside
 */

/**
 * @param {Box["source"]} source
 * @param {Part} part
 * @param {Pick<Box, "kind" | "name" | "step" | "edges" | "clip"> & Partial<Box>} known
 * @returns {Box}
 */
function newBox(source, part, known) {
  const isSeen = part.isVisible || source instanceof Lines;
  const isClippedAway =
    known.kind !== "group" && !isMoreThanAPixel(intersection(known.ink?.area ?? known.edges, known.clip));
  const aside = !isSeen || isClippedAway ? "hidden" : null;
  return { source, part, parent: null, children: [], baseline: null, ink: null, judged: "onRequest", aside, ...known };
}

/**
 * @param {Part} part
 * @returns {boolean}
 */
function showsItself(part) {
  return part.isVisible && isMoreThanAPixel(part.edges) && !isOutOfReach(part.edges, part.clip, part);
}

/**
 * Whether it is a box even if it holds none. One that cannot be seen is, while it keeps its neighbours apart.
 * @param {Part} part
 * @returns {boolean}
 */
function standsAlone(part) {
  const { container, edges } = part;
  if (part.isInPicture || part.display === "contents") return false;
  if (part.isMarkup)
    return showsItself(part) && (part.kind !== "group" || part.holdsWhole || !part.dom.matches(EMPHASIS));
  if (showsItself(part)) return part.kind !== "group" || !part.isFloating || part.clips.flow !== SHUT;
  if (part.isFloating || !container?.isVisible || isOutOfReach(container.edges, part.clip, container)) return false;
  return container.arranges !== null || (isMoreThanAPixel(edges) && !isOutOfReach(edges, part.clip, part));
}

/**
 * @param {Part} part
 * @param {boolean} isSelected
 * @returns {Box}
 */
function boxOfPart(part, isSelected) {
  const { dom, edges, clip } = part;
  const shows = showsItself(part);
  const kind = shows ? part.kind : "group";
  const isWhole = isSelected || kind === "picture" || kind === "control";
  const [name, baseline] = isWhole ? [nameOfWhole(part), baselineOf(part.firstRuns)] : [shortSelectorOf(dom), null];
  const judged = !shows ? "never" : isSelected || (part.whole && !part.owner) ? "always" : "onRequest";
  return newBox(part, part, { kind, name, step: stepOf(dom), edges, clip, baseline, judged });
}

/**
 * @param {Lines} lines
 * @returns {Box[]}
 */
function boxesOfLines(lines) {
  const { block, runs, text } = lines;
  const ink = block.isInPicture || block.whole === "picture" ? null : inkOf(lines);
  const clip = block.clips.flow;
  if (!ink || !isMoreThanAPixel(ink.area) || isOutOfReach(ink.area, clip, block)) return [];
  const [name, edges] = [nameWithWords(block.dom, text), edgesOfLines(lines, ink.area)];
  const judged = block.whole || block.owner ? "onRequest" : "always";
  return [
    newBox(lines, block, { kind: "text", name, step: "text", edges, clip, baseline: baselineOf(runs), ink, judged }),
  ];
}

/**
 * @param {Part} part
 * @returns {Box[]}
 */
function boxesOfOrnaments(part) {
  return part.ornaments.flatMap((ornament) => {
    const [edges, clip] = [edgesOfOrnament(ornament, part), part.clips.absolute];
    if (!edges || !isMoreThanAPixel(edges) || isOutOfReach(edges, clip, part)) return [];
    const isPicture = ornament.isGlyph || /url\(/.test(ornament.style.backgroundImage + ornament.style.maskImage);
    const kind = standsForToggle(part) ? "control" : isPicture ? "picture" : "surface";
    const name = shortSelectorOf(part.dom) + ornament.pseudo;
    return [newBox(ornament, part, { kind, name, step: ornament.pseudo, edges, clip })];
  });
}

/**
 * @param {(Part | Lines)[]} entries
 * @param {Set<Part>} selected
 * @returns {Box[]} In the order of the document.
 */
function boxesOf(entries, selected) {
  /** @type {Set<Part | null>} */
  const holders = new Set();
  // Backwards, as an element without a size of its own is a box only if it holds one.
  const backwards = entries.toReversed().flatMap((entry) => {
    if (entry instanceof Lines) {
      const boxes = boxesOfLines(entry);
      if (boxes.length > 0) holders.add(entry.block);
      return boxes;
    }
    const ornaments = boxesOfOrnaments(entry).reverse();
    const isHolder = holders.has(entry) || ornaments.length > 0;
    const canHold = !entry.isMarkup && !entry.isInPicture && entry.display !== "contents";
    const isBox = selected.has(entry) || (isHolder && canHold) || standsAlone(entry);
    if ((isBox || isHolder) && !entry.isTopLayer) holders.add(entry.parent);
    return isBox ? [...ornaments, boxOfPart(entry, selected.has(entry))] : ornaments;
  });
  const boxes = backwards.reverse();

  /** The box that each element is, or is in. @type {Map<Part | null, Box | null>} */
  const nearest = new Map(boxes.filter((box) => box.source === box.part).map((box) => [box.part, box]));
  /** @type {(part: Part) => Box | null} */
  const around = (part) => (part.isTopLayer ? null : (nearest.get(part.parent) ?? null));
  for (const part of entries) if (part instanceof Part && !nearest.has(part)) nearest.set(part, around(part));
  for (const box of boxes) {
    box.parent = box.source === box.part ? around(box.part) : (nearest.get(box.part) ?? null);
    box.parent?.children.push(box);
  }
  return boxes;
}
