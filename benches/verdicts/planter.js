// Makes an interface's cases: for each a page, and a screenshot.

import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** @import { Browser, Page } from "playwright-core" */
/** @import { Case } from "./scores.js" */
/** @import { Interface } from "./interfaces.js" */
/** @typedef {typeof import("./page/plant.js")} Planter */

const TRIES_OF_A_RULE = 4;
export const ORIGINAL = "original";

/** Stops the page's scripts and animations, and cuts its ties to other hosts. It runs in the page. */
function freeze() {
  for (const it of document.querySelectorAll("script, noscript, iframe, link:not([rel=stylesheet]), link[href^=http]"))
    it.remove();
  for (const it of document.querySelectorAll("[loading]")) it.removeAttribute("loading");
  const still =
    "<style>*, ::before, ::after { animation-duration: 0s !important; animation-delay: 0s !important; transition: none !important }</style>";
  document.head.insertAdjacentHTML("afterbegin", `<base href="${location.pathname}">${still}`);
}

/** @param {Page} page */
const planterIn = (page) =>
  page.evaluateHandle((path) => /** @type {Promise<Planter>} */ (import(path)), "/planter/plant.js");

/**
 * @param {Browser} browser @param {Interface} site
 * @param {{ origin: string, folder: string, seed: string, count: number }} run
 * @returns {Promise<Case[]>}
 */
export async function plantCases(browser, site, { origin, folder, seed, count }) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  /** @param {string} name @param {string | Buffer} content */
  const keep = (name, content) => writeFileSync(join(folder, name), content);
  await page.goto(`${origin}/${site.page}`, { waitUntil: "networkidle" });
  if (site.waitFor) await page.waitForSelector(site.waitFor);
  await page.evaluate(freeze);
  keep(`${ORIGINAL}.html`, await (await planterIn(page)).evaluate((it) => it.source()));
  await page.goto(`${origin}/cases/${ORIGINAL}.html`);

  const [planter, session] = [await planterIn(page), await page.context().newCDPSession(page)];
  const shoot = async () => {
    const options = { captureBeyondViewport: true, optimizeForSpeed: true };
    return Buffer.from((await session.send("Page.captureScreenshot", options)).data, "base64");
  };
  const shootRestored = () => planter.evaluate((it) => it.restore()).then(shoot);
  await shootRestored();
  const original = await shootRestored();
  keep(`${ORIGINAL}.png`, original);

  /** @type {Case[]} */
  const cases = [];
  const rules = await planter.evaluate((it) => it.rules);
  for (const kind of /** @type {const} */ (["regression", "harmless"])) {
    // Each interface starts at another rule, so that short runs still use them all.
    const first = [...(seed + site.name)].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
    const seen = new Set();
    for (let turn = 0; seen.size < count; turn++) {
      if (turn > count * rules[kind].length)
        throw new Error(`${site.name} has no room for ${count} of each kind of case`);
      const rule = rules[kind][(first + turn) % rules[kind].length];
      for (let attempt = 0; attempt < TRIES_OF_A_RULE; attempt++) {
        const planted = await planter.evaluate(
          (it, [name, dice]) => it.plant(name, dice),
          [rule, `${seed} ${site.name} ${rule} ${turn} ${attempt}`],
        );
        if (!planted || seen.has(planted.html)) continue;
        const { html, acceptedHtml, selector, detail } = planted;
        const picture = await shoot();
        const pixelsChanged = !picture.equals(original);
        if (kind === "regression" && !pixelsChanged) continue;
        const id = `${kind}-${seen.add(html).size}`;
        const accepted = acceptedHtml ? `${id}-before` : ORIGINAL;
        if (acceptedHtml) keep(`${accepted}.html`, acceptedHtml);
        keep(`${id}.html`, html);
        keep(`${id}.png`, picture);
        cases.push({ id, kind, rule, selector, detail, pixelsChanged, accepted });
        break;
      }
    }
  }
  if (!original.equals(await shootRestored()))
    throw new Error(`${site.name} does not look the same twice, so its pixels prove nothing`);
  await page.close();
  return cases;
}
