// What an opaque layer or a modal dialog covers. Hit tests would miss what is below the fold or ignores the pointer.

/** What is painted as one, in the order of `rank`. Only a stacking context has `inner` layers.
 * @typedef {{ z: number, rank: number, inner: Layer[] }} Layer */

/** @typedef {{ part: Part, rank: number, areas: Edges[], veil: Part | null }} Cover */

/** Covers are filed by the bands of the page that they reach into. */
const BAND_HEIGHT = 128;
const MOST_BANDS = 4096;

/**
 * @param {Part[]} parts
 * @returns {Map<Part, Layer>} The layer that each is painted in.
 */
function layersOf(parts) {
  /** @type {Layer} */
  const root = { z: 0, rank: 0, inner: [] };
  /** @type {[Map<Part, Layer>, Map<Part, Layer>]} */
  const [layers, contexts] = [new Map(), new Map()];
  for (const part of parts) {
    const { parent, position, style } = part;
    const outer = (parent && !part.isTopLayer && contexts.get(parent)) || root;
    const z = part.isTopLayer
      ? Number.MAX_VALUE
      : position !== "static" || part.container?.arranges
        ? parseInt(style.zIndex)
        : NaN;
    const isBlended = part.opacity !== (parent?.opacity ?? 1) || style.isolation === "isolate";
    const isContext = !Number.isNaN(z) || part.holdsFixed || isBlended || position === "fixed" || position === "sticky";
    let layer = (parent && layers.get(parent)) ?? root;
    if (isContext || position !== "static") outer.inner.push((layer = { z: z || 0, rank: 0, inner: [] }));
    layers.set(part, layer);
    contexts.set(part, isContext ? layer : outer);
  }
  const waiting = [root];
  for (let rank = 0, layer = waiting.pop(); layer; layer = waiting.pop()) {
    const inner = layer.inner.splice(0).sort((a, b) => a.z - b.z);
    if (inner.length === 0) layer.rank = rank++;
    else
      for (const next of [...inner.filter(({ z }) => z < 0), layer, ...inner.filter(({ z }) => z >= 0)].reverse())
        waiting.push(next);
  }
  return layers;
}

/**
 * @param {Part} part
 * @returns {boolean}
 */
function isOpaqueRectangle({ style, opacity, isMarkup }) {
  const isSolidGradient =
    /^linear-gradient/.test(style.backgroundImage) &&
    !/rgba|\//.test(style.backgroundImage) &&
    style.backgroundSize === "auto";
  if (opacity < 1 || isMarkup || !(alphaOf(style.backgroundColor) === 1 || isSolidGradient)) return false;
  const isUpright = /^(none|matrix\([^,]+, 0, 0,)/.test(style.transform) && style.rotate === "none";
  return isUpright && style.backgroundClip === "border-box";
}

/**
 * @param {Part} part
 * @returns {Part | null} It, or the nearest around it, that lets what is behind show through all that it holds.
 */
function veilOf(part) {
  for (let /** @type {Part | null} */ it = part; it; it = it.isTopLayer ? null : it.parent) {
    const { clipPath, maskImage, mixBlendMode, filter } = it.style;
    if (clipPath !== "none" || maskImage !== "none" || mixBlendMode !== "normal" || /blur|url/.test(filter)) return it;
  }
  return null;
}

/**
 * @param {Part} part
 * @returns {Edges[]} Rectangles inside its rounded corners.
 */
function solidAreasOf({ style, edges, clip }) {
  const longest = Math.max(lengthOf(edges, "x"), lengthOf(edges, "y"));
  const radii = style.borderRadius.split(" ").map((text) => pixelsIn(text) * (text.endsWith("%") ? longest / 100 : 1));
  const radius = Math.max(...radii);
  const tall = { ...edges, left: edges.left + radius, right: edges.right - radius };
  const wide = { ...edges, top: edges.top + radius, bottom: edges.bottom - radius };
  return [intersection(tall, clip), intersection(wide, clip)];
}

/** @returns {Edges} */
function windowEdges() {
  const { clientWidth, clientHeight } = unshadowed(ownDocument.scrollingElement ?? ownDocument.documentElement);
  return { left: 0, top: 0, right: clientWidth, bottom: clientHeight };
}

/**
 * Whether it dims the whole window, as a script's modal dialog has it do.
 * @param {Part} part
 * @returns {boolean}
 */
function isScrim({ position, style, edges }) {
  return position === "fixed" && alphaOf(style.backgroundColor) > 0 && encloses(edges, windowEdges());
}

/**
 * @param {Part[]} shown
 * @returns {Part | undefined} The uppermost, which alone can be pointed at.
 */
function openModalOf(shown) {
  const modals = shown.filter(({ isTopLayer, dom }) => isTopLayer && dom.matches(":modal"));
  const isUppermost = (/** @type {Part} */ { dom, edges }) => {
    const root = /** @type {Document | ShadowRoot} */ (unshadowed(dom.getRootNode()));
    const hit = root.elementFromPoint((edges.left + edges.right) / 2, (edges.top + edges.bottom) / 2);
    return hit !== null && unshadowed(hit).closest(":modal") === dom;
  };
  return modals.findLast(isUppermost) ?? modals.at(-1);
}

/**
 * @param {Part} outer
 * @param {Part} part
 * @returns {boolean}
 */
function isAround(outer, part) {
  return outer.order <= part.order && part.order <= outer.lastOrder;
}

/**
 * @param {Cover} cover
 * @param {Box} box
 * @param {number} rank The box's.
 * @returns {boolean}
 */
function liesOver(cover, { part, kind }, rank) {
  if (cover.veil && !isAround(cover.veil, part)) return false;
  // Within a layer backgrounds are painted first, except those of a grid's items, which may share a cell.
  const isLaterItem =
    cover.rank === rank && cover.part.container?.arranges === "grid" && cover.part.order > part.lastOrder;
  if (cover.rank <= rank && !isLaterItem) return false;
  return !isAround(cover.part, part) && (kind === "text" || !isAround(part, cover.part));
}

/**
 * @param {number} y
 * @returns {number}
 */
function bandAt(y) {
  return Math.max(-MOST_BANDS, Math.min(MOST_BANDS, Math.floor(y / BAND_HEIGHT)));
}

/**
 * @param {Part[]} shown
 * @param {(part: Part) => number} rankOf
 * @returns {{ bands: Map<number, Cover[]>, scrims: Cover[] }}
 */
function coversOf(shown, rankOf) {
  const hasScriptedModal = shown.some(({ dom }) => dom.getAttribute("aria-modal") === "true");
  /** @type {Cover[]} */
  const scrims = [];
  /** @type {Map<number, Cover[]>} */
  const bands = new Map();
  for (const part of shown) {
    const isBackdrop = !part.parent || part.element === ownDocument.body;
    const isLowest = rankOf(part) === 0 && part.container?.arranges !== "grid";
    if (isBackdrop || isLowest || part.isInPicture || part.kind === "group") continue;
    const isModal = hasScriptedModal && isScrim(part);
    if (!isOpaqueRectangle(part) && !isModal) continue;
    const cover = { part, rank: rankOf(part), areas: solidAreasOf(part), veil: isModal ? null : veilOf(part) };
    if (isModal) scrims.push(cover);
    const { top, bottom } = intersection(part.edges, part.clip);
    for (let band = bandAt(top); band <= bandAt(bottom); band++) {
      if (!bands.get(band)?.push(cover)) bands.set(band, [cover]);
    }
  }
  return { bands, scrims };
}

/**
 * @param {Part[]} parts
 * @returns {Map<Part | null, Part>} The fixed or sticky element that keeps each in the window, if any does.
 */
function pinsOf(parts) {
  /** @type {Map<Part | null, Part>} */
  const pins = new Map();
  for (const part of parts) {
    const { position, parent } = part;
    const pin = position === "fixed" ? part : (pins.get(parent) ?? (position === "sticky" && part));
    if (pin) pins.set(part, pin);
  }
  return pins;
}

/**
 * @param {Edges} edges
 * @param {Edges} inWindow
 * @returns {Edges} The part of the window that they pass through, as the page is scrolled to its end.
 */
function pathOf(edges, inWindow) {
  const { scrollHeight } = unshadowed(ownDocument.scrollingElement ?? ownDocument.documentElement);
  return intersection({ ...edges, top: edges.top - (scrollHeight - inWindow.bottom) }, inWindow);
}

/**
 * @param {Box[]} boxes
 * @param {Part[]} parts
 * @param {boolean} isFullPage
 * @returns {void}
 */
function setCoveredAside(boxes, parts, isFullPage) {
  const [layers, shown, inWindow] = [layersOf(parts), parts.filter(showsItself), windowEdges()];
  const rankOf = (/** @type {Part} */ part) => layers.get(part)?.rank ?? 0;
  const [{ bands, scrims }, modal] = [coversOf(shown, rankOf), openModalOf(shown)];
  const pins = pinsOf(isFullPage ? parts : []);
  const popovers = shown.filter(({ isTopLayer, dom }) => isTopLayer && dom.matches(":popover-open"));
  for (const box of boxes) {
    if (box.aside) continue;
    const [whole, rank] = [intersection(box.ink?.area ?? box.edges, box.clip), rankOf(box.part)];
    // A fixed layer ends with the window, and so does what is seen of a box that crosses the fold.
    const aboveFold = intersection(whole, inWindow);
    const seen = isMoreThanAPixel(aboveFold) ? aboveFold : whole;
    const hides = (/** @type {Cover} */ cover) => {
      if (!liesOver(cover, box, rank)) return false;
      const [pin, ownPin] = [pins.get(cover.part), pins.get(box.part)];
      const scrollsUnder = pin && pin !== ownPin && ownPin?.position !== "fixed";
      const under = cover.part.position === "fixed" ? seen : whole;
      return cover.areas.some((it) => encloses(it, under) && (!scrollsUnder || encloses(it, pathOf(whole, inWindow))));
    };
    const isBehindModal =
      (modal && ![modal, ...popovers].some((upper) => isAround(upper, box.part))) ||
      (isFullPage && scrims.some((scrim) => liesOver(scrim, box, rank)));
    if (isBehindModal || bands.get(bandAt((seen.top + seen.bottom) / 2))?.some(hides)) box.aside = "hidden";
  }
}
