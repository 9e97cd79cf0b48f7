// Scores layout snapshots on other people's interfaces. docs/performance.md has the method.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { execute, judge, keepBoxes } from "./command.js";
import { INTERFACES } from "./interfaces.js";
import { plantCases } from "./planter.js";
import { printFaults, printTable, shortfalls } from "./scores.js";
import { serve } from "./server.js";

/** @import { Case } from "./scores.js" */
/** @import { Interface } from "./interfaces.js" */

const USAGE = `node benches/verdicts/run.js [OPTION...]
  --seed WORD      What decides the cases [default: 1]
  --count N        Regressions in each interface, and as many harmless edits [default: 20]
  --only A,B       These interfaces alone
  --held-out       The two that are kept aside, in place of the others
  --list           Print each miss and false alarm, and the scores of each rule
  --again          Judge the boxes that the last run of this seed kept, with no browser
  --reread         Read the boxes of its kept pages anew, and judge those
  --screenshots    Score the comparison of screenshots alone
  --serve          Serve the kept pages of this seed until interrupted
  --rhythm PATH    The command [default: target/debug/rhythm]
  --egui PATH      The program in egui/ [default: target/debug/egui-verdicts]
  --browser PATH   Chromium or Chrome [default: found on PATH]
  --keep FOLDER    Where the cases go [default: target/verdicts]`;

const TARGET = resolve(import.meta.dirname, "../../target");
const EGUI = "egui";

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "20" },
    only: { type: "string" },
    "held-out": { type: "boolean" },
    list: { type: "boolean" },
    again: { type: "boolean" },
    reread: { type: "boolean" },
    screenshots: { type: "boolean" },
    serve: { type: "boolean" },
    rhythm: { type: "string", default: join(TARGET, "debug/rhythm") },
    egui: { type: "string", default: join(TARGET, "debug/egui-verdicts") },
    browser: { type: "string" },
    keep: { type: "string", default: join(TARGET, "verdicts") },
    help: { type: "boolean" },
  },
});

/** @param {string} name */
const folderOf = (name) => resolve(options.keep, `seed-${encodeURIComponent(options.seed)}`, name);

/** @param {string} name */
function emptyFolderOf(name) {
  rmSync(folderOf(name), { recursive: true, force: true });
  mkdirSync(folderOf(name), { recursive: true });
  return folderOf(name);
}

/** @param {string} name */
const listOf = (name) => join(folderOf(name), "cases.json");

/** @param {string} name @returns {Case[]} */
const keptCases = (name) => JSON.parse(readFileSync(listOf(name), "utf8"));

function findBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found =
    options.browser ??
    ["chromium", "google-chrome"].flatMap((name) => folders.map((it) => join(it, name))).find(existsSync);
  if (!found) throw new Error("there is no Chromium on PATH: give --browser");
  return found;
}

/** @param {Interface[]} sites */
async function makeWebCases(sites) {
  const { chromium } = await import("playwright-core");
  const executablePath = findBrowser();
  const args = ["--disable-gpu", "--disable-partial-raster"];
  const browser = options.reread ? undefined : await chromium.launch({ executablePath, args });
  /** @param {Interface} site */
  async function make(site) {
    const folder = browser ? emptyFolderOf(site.name) : folderOf(site.name);
    const { origin, close } = await serve(site, folder);
    if (browser) {
      const cases = await plantCases(browser, site, {
        origin,
        folder,
        seed: options.seed,
        count: Number(options.count),
      });
      writeFileSync(listOf(site.name), JSON.stringify(cases, null, 1));
    }
    if (!options.screenshots)
      await keepBoxes(options.rhythm, { origin, folder, browser: executablePath }, keptCases(site.name));
    console.error(`The cases of ${site.name} are in ${folder}`);
    close();
  }
  const waiting = [...sites];
  async function work() {
    for (let site; (site = waiting.shift());) await make(site);
  }
  await Promise.all([work(), work()]).finally(() => browser?.close());
}

/** @param {string} name @returns {Promise<Case[]>} */
async function judged(name) {
  if (name === EGUI)
    return JSON.parse(
      await execute(options.egui, [options.seed, options.count, emptyFolderOf(EGUI)]).then((it) => it.stdout),
    );
  const cases = keptCases(name);
  return options.screenshots ? cases : judge(options.rhythm, folderOf(name), cases);
}

function chosenNames() {
  const isHeldOut = options["held-out"] ?? false;
  const web = INTERFACES.filter((it) => (it.isHeldOut ?? false) === isHeldOut).map((it) => it.name);
  const all = isHeldOut || options.screenshots ? web : [...web, EGUI];
  const names = options.only?.split(",") ?? all;
  if (!names.every((it) => all.includes(it))) throw new Error(`--only takes ${all.join(", ")}`);
  return names;
}

async function main() {
  if (options.help) return console.log(USAGE);
  if (!/^[1-9]\d*$/.test(options.count)) throw new Error("--count takes a whole number above 0");
  const names = chosenNames();
  const sites = INTERFACES.filter((it) => names.includes(it.name));
  if (options.serve) {
    for (const site of sites)
      console.log(`${site.name}: ${(await serve(site, folderOf(site.name))).origin}/cases/original.html`);
    return;
  }
  if (!options.again && sites.length > 0) await makeWebCases(sites);
  const groups = await Promise.all(
    names.map(async (name) => /** @type {[string, Case[]]} */ ([name, await judged(name)])),
  );
  const all = groups.flatMap(([, cases]) => cases);
  if (options.list) {
    for (const [name, cases] of groups) printFaults(name, cases);
    const rules = [...new Set(all.toSorted((one, other) => other.kind.localeCompare(one.kind)).map((it) => it.rule))];
    printTable(
      "Rule",
      rules.map((rule) => [rule, all.filter((it) => it.rule === rule)]),
    );
  }
  printTable(options["held-out"] ? "Held out" : "Interface", groups);
  const missed = options.screenshots ? [] : shortfalls(all);
  if (missed.length > 0) throw new Error(missed.join(", and "));
}

await main().catch((error) => {
  console.error(`error: ${error.message}`);
  process.exit(1);
});
