// Runs in the page, after the collector: the steps of a visit, which the command calls one by one.

/** @typedef {{ select: string | null, within: string | null, waitFor: string | null, isFullPage: boolean, needsBoxes: boolean }} Visit */
/** @typedef {{ visible: Edges, grid: Edges, isRtl: boolean, frames: number, trees: Found[][] }} Page */

/** How long a page that has been seen to change must rest. */
const REST_MILLISECONDS = 150;

/** @returns {Promise<number>} */
const nextFrame = () => new Promise(requestAnimationFrame);

/**
 * The matches in the document, or else in its open shadow roots.
 * @param {string} selector
 * @param {Document | ShadowRoot} root
 * @returns {Element[]}
 */
function findAll(selector, root = document) {
  const own = [...root.querySelectorAll(selector)];
  if (own.length > 0) return own;
  return [...root.querySelectorAll("*")].flatMap((host) => (host.shadowRoot ? findAll(selector, host.shadowRoot) : []));
}

/**
 * @param {Visit} visit
 * @returns {Promise<void>}
 */
async function whenLoaded(visit) {
  for (const selector of [visit.select, visit.within, visit.waitFor]) {
    try {
      if (selector !== null) document.createDocumentFragment().querySelector(selector);
    } catch {
      throw new Error(`\`${selector}\` is not a CSS selector`);
    }
  }
  if (document.readyState !== "complete") await new Promise((resolve) => addEventListener("load", resolve));
  const [navigation] = performance.getEntriesByType("navigation");
  const status = navigation instanceof PerformanceNavigationTiming ? navigation.responseStatus : 0;
  if (status >= 400) throw new Error(`the server answered with HTTP status ${status}`);
  if (location.protocol === "chrome-error:") throw new Error("the browser could not show it, or where it leads");
}

/**
 * @param {Visit} visit
 * @returns {Promise<void>}
 */
async function whenShown({ waitFor }) {
  while (waitFor !== null && !findAll(waitFor).some((element) => element.checkVisibility())) {
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/**
 * Reads the page once two readings would agree.
 * @param {Visit} visit
 * @returns {Promise<Page>}
 */
async function whenSettled(visit) {
  let hasChanged = false;
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  const layoutOf = (/** @type {Page} */ page) => JSON.stringify([page.grid, page.trees.flat().map(({ edges }) => edges)]);
  await prepare(visit);
  new MutationObserver(() => (hasChanged = true)).observe(document, everything);
  let page = read(visit);
  await nextFrame();
  await nextFrame();
  while (hasChanged || document.fonts.status === "loading") {
    await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));
    await prepare(visit);
    // Even a picture must not be taken halfway through a move.
    const [before, after] = [page, read({ ...visit, needsBoxes: true })];
    page = after;
    if (layoutOf(before) === layoutOf(after)) break;
    hasChanged = true;
  }
  return page;
}

/**
 * Brings the page to the state in which it comes to rest.
 * @param {Visit} visit
 * @returns {Promise<void>}
 */
async function prepare({ isFullPage }) {
  // rhythm-web's overlays would be audited as pictures, and show as a second grid.
  document.querySelectorAll(":root > canvas[data-rhythm]").forEach((overlay) => overlay.remove());
  if (isFullPage) {
    scrollTo({ left: 0, top: 0, behavior: "instant" });
    const lazy = [...document.images].filter((image) => image.loading === "lazy");
    lazy.forEach((image) => (image.loading = "eager"));
    await Promise.allSettled(lazy.map((image) => image.decode()));
  }
  // Fonts are asked for only once something is laid out in them.
  document.documentElement.getBoundingClientRect();
  await document.fonts.ready;
  for (const animation of document.getAnimations()) {
    try {
      animation.finish();
    } catch {
      // It has no end, like a spinner.
      animation.cancel();
    }
  }
}

/**
 * @param {Visit} visit
 * @returns {Page}
 */
function read({ select, within, isFullPage, needsBoxes }) {
  const root = document.documentElement;
  const frame = within === null ? null : findAll(within).find((element) => element.checkVisibility());
  if (frame === undefined) throw new Error(`--within: no element that shows matches \`${within}\``);
  if (select !== null && findAll(select).length === 0) throw new Error(`--select: no element matches \`${select}\``);

  const height = isFullPage ? Math.max(innerHeight, (document.scrollingElement ?? root).scrollHeight) : innerHeight;
  const visible = { left: 0, top: 0, right: innerWidth, bottom: height };
  const { left, top, right, bottom } = frame?.getBoundingClientRect() ?? { ...visible, top: -scrollY };
  const { trees, frames } = needsBoxes ? collect({ select, grids: frame ? [frame] : [], moving: new Set() }) : { trees: [[]], frames: 0 };
  for (const found of trees.flat()) found.clip = intersection(found.clip, visible);
  const isRtl = getComputedStyle(frame ?? document.body ?? root).direction === "rtl";
  return { visible, grid: { left, top, right, bottom }, isRtl, frames, trees };
}
