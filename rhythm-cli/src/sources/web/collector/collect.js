// The collector's one entry: a page as trees of boxes. `found.rs` reads what it gives.

/**
 * @typedef {object} Placed
 * @property {number | null} parent
 * @property {boolean} isFloating
 * @property {PerAxis<boolean>} scrolls
 * @property {Sides<number>} border
 * @property {Stated} stated
 */

/** @typedef {Omit<Box, "source" | "part" | "parent" | "children"> & Placed} Found */

/** Below this, groups are left out and the rest are siblings. */
const MOST_DEPTH = 100;

/**
 * @param {Part[]} parts
 * @param {Iterable<Element>} elements
 * @returns {Map<Part | null, number>} For each part that is one of `elements` or in one, the index of the innermost.
 */
function innermostOf(parts, elements) {
  const indices = new Map([...elements].map((element, index) => [element, index]));
  /** @type {Map<Part | null, number>} */
  const innermost = new Map();
  for (const part of parts) {
    const index = indices.get(part.element) ?? innermost.get(part.parent);
    if (index !== undefined) innermost.set(part, index);
  }
  return innermost;
}

/**
 * A part of a page that is looked at alone keeps the keys that it has in the whole.
 * @param {Box} root
 * @returns {string}
 */
function wholeKeyOf(root) {
  const steps = [root.step];
  for (let box = root.parent; box && steps.length < MOST_DEPTH; box = box.parent) steps.unshift(box.step);
  return steps.join(" > ");
}

/**
 * @param {Box[]} boxes Those of one grid.
 * @returns {Found[]}
 */
function treeOf(boxes) {
  /** @type {Found[]} */
  const tree = [];
  /** Where the children of each box go. @type {Map<Box | null, { index: number, depth: number, holder: Box }>} */
  const homes = new Map();
  for (const box of boxes) {
    const { source, part, kind, name, edges, clip, baseline, ink, judged, aside } = box;
    const home = homes.get(box.parent);
    const isTooDeep = home !== undefined && home.depth >= MOST_DEPTH;
    homes.set(box, isTooDeep ? home : { index: tree.length, depth: (home?.depth ?? 0) + 1, holder: box });
    if (isTooDeep && kind === "group" && judged !== "always") continue;
    const isElement = source === part;
    tree.push({
      kind,
      name,
      step: home ? box.step : wholeKeyOf(box),
      edges,
      clip,
      baseline,
      ink,
      judged,
      aside,
      parent: home?.index ?? null,
      isFloating: isElement ? part.isFloating : kind !== "text",
      scrolls: isElement ? scrollsOf(part) : { x: false, y: false },
      border: isElement ? part.border : eachSide(() => 0),
      stated: statedOf(box, home !== undefined && !isTooDeep),
    });
  }
  return tree;
}

/**
 * The page's boxes, in the viewport's coordinates.
 * @param {object} request
 * @param {string | null} request.select Picks what guides judge, in place of text, pictures and controls.
 * @param {Element[]} request.grids Each has a tree of its own. If there is none, the page has one.
 * @param {Set<Element>} request.moving These never stop moving, so they are set aside with all that they hold.
 * @param {boolean} [request.isFullPage] The page is at its top, and what scrolling would uncover is not covered.
 * @returns {{ trees: Found[][], frames: number }} And how many of the boxes are frames.
 */
function collect({ select, grids, moving, isFullPage = false }) {
  const entries = walkPage();
  const parts = entries.filter((entry) => entry instanceof Part);
  const selected = new Set(
    select === null ? [] : parts.filter((part) => showsItself(part) && part.dom.matches(select)),
  );
  const boxes = boxesOf(entries, selected);
  if (select === null) chooseJudged(boxes);
  else for (const box of boxes) if (box.source !== box.part || !selected.has(box.part)) box.judged = "never";
  setCoveredAside(boxes, parts, isFullPage);
  const movers = innermostOf(parts, moving);
  for (const box of boxes) if (movers.has(box.part)) box.aside = "moving";

  const roots = grids.length > 0 ? grids : [ownDocument.documentElement];
  const gridOf = innermostOf(parts, roots);
  const byGrid = Map.groupBy(boxes, ({ part }) => gridOf.get(part));
  const frames = boxes.filter(
    ({ part, judged, aside }) => judged === "always" && !aside && gridOf.has(part) && part.dom.matches(FRAME_ELEMENTS),
  );
  return { trees: roots.map((_, index) => treeOf(byGrid.get(index) ?? [])), frames: frames.length };
}
