// The table of scores, and whether they are good enough.

/**
 * @typedef {object} Case
 * @property {string} id
 * @property {"regression" | "harmless"} kind
 * @property {string} rule
 * @property {string} selector
 * @property {string} detail
 * @property {boolean} pixelsChanged
 * @property {string} accepted The id of the page that it is compared with.
 * @property {{ failed: boolean, messages: string[] }} [verdict]
 */

const [LEAST_CAUGHT, MOST_FALSE_ALARMS, MOST_FINDINGS] = [0.95, 0.02, 2];

/** @param {Case[]} cases */
function score(cases) {
  const [regressions, edits] = ["regression", "harmless"].map((kind) => cases.filter((it) => it.kind === kind));
  const [caught, alarms] = [regressions, edits].map((some) => some.filter((it) => it.verdict?.failed));
  const findings = caught.map((it) => it.verdict?.messages.length ?? 0).sort((one, other) => one - other);
  const median = (findings[(findings.length - 1) >> 1] + findings[findings.length >> 1]) / 2;
  return { regressions, edits, caught, alarms, median };
}

/** @param {Case[]} part @param {Case[]} all */
const share = (part, all) =>
  all.length === 0 ? "" : `${part.length}/${all.length} (${((100 * part.length) / all.length).toFixed(1)}%)`;

/** @param {string} title @param {[string, Case[]][]} groups */
export function printTable(title, groups) {
  /** @param {string[]} cells */
  const print = ([name, ...cells]) => console.log(name.padEnd(26) + cells.map((it) => it.padStart(21)).join(""));
  console.log();
  print([title, "Caught", "Harmless failed", "Median findings", "Screenshots: caught", "harmless failed"]);
  for (const [name, cases] of [
    ...groups,
    /** @type {[string, Case[]]} */ (["Total", groups.flatMap(([, it]) => it)]),
  ]) {
    const { regressions, edits, caught, alarms, median } = score(cases);
    const ours = [share(caught, regressions), share(alarms, edits), `${median || ""}`];
    const screenshots = [regressions, edits].map((all) =>
      share(
        all.filter((it) => it.pixelsChanged),
        all,
      ),
    );
    print([name, ...(cases.some((it) => it.verdict) ? ours : ["", "", ""]), ...screenshots]);
  }
}

/** Lists misses, false alarms, and regressions told in too many findings. @param {string} name @param {Case[]} cases */
export function printFaults(name, cases) {
  for (const { id, kind, rule, selector, detail, verdict } of cases) {
    if (!verdict) continue;
    const isWordy = verdict.messages.length > MOST_FINDINGS;
    const fault = kind === "harmless" ? verdict.failed && "FALSE ALARM" : verdict.failed ? isWordy && "WORDY" : "MISS";
    if (!fault) continue;
    console.log(`${fault} ${name}/${id}: ${rule}: ${selector}: ${detail}`);
    for (const message of verdict.messages.slice(0, 6)) console.log(`    ${message}`);
    if (verdict.messages.length > 6) console.log(`    and ${verdict.messages.length - 6} more`);
  }
}

/** @param {Case[]} cases */
export function shortfalls(cases) {
  const { regressions, edits, caught, alarms, median } = score(cases);
  return [
    caught.length < LEAST_CAUGHT * regressions.length && `under ${LEAST_CAUGHT * 100}% of regressions are caught`,
    alarms.length > MOST_FALSE_ALARMS * edits.length && `over ${MOST_FALSE_ALARMS * 100}% of harmless edits fail`,
    median > MOST_FINDINGS && `the median is over ${MOST_FINDINGS} findings`,
  ].filter((it) => it !== false);
}
