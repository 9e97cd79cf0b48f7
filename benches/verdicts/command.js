// What is asked of the command: each case's boxes, then its verdict on them.

import { execFile } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @import { Case } from "./scores.js" */

/**
 * Runs a program, which has to end with one of `statuses`.
 * @param {string} program @param {string[]} args
 * @returns {Promise<{ status: number, stdout: string }>}
 */
export const execute = (program, args, statuses = [0]) =>
  new Promise((resolve, reject) => {
    execFile(program, args, { maxBuffer: Infinity }, (error, stdout) => {
      const status = error ? error.code : 0;
      if (typeof status === "number" && statuses.includes(status)) resolve({ status, stdout });
      else reject(new Error(`${error?.message}${stdout}`));
    });
  });

/** @param {string} rhythm @param {{ origin: string, folder: string, browser: string }} run @param {Case[]} cases */
export async function keepBoxes(rhythm, { origin, folder, browser }, cases) {
  const ids = [...new Set(cases.flatMap((it) => [it.accepted, it.id]))];
  const urls = ids.flatMap((id) => ["--url", `${origin}/cases/${id}.html`]);
  const { stdout } = await execute(rhythm, ["boxes", ...urls, "--full-page", "--browser", browser]);
  /** @type {{ screen: { page?: string } }[]} */
  const roots = JSON.parse(stdout);
  for (const id of ids) {
    const own = roots.filter((it) => it.screen.page === `/cases/${id}.html`);
    if (own.length === 0) throw new Error(`the command gave no boxes for ${id} in ${folder}`);
    // Every case is a version of one page.
    writeFileSync(
      join(folder, `${id}.json`),
      JSON.stringify(own.map((it) => ({ ...it, screen: { ...it.screen, page: "page" } }))),
    );
  }
}

/** @param {string} rhythm @param {string} folder @param {Case[]} cases */
export async function judge(rhythm, folder, cases) {
  /** @param {string} id @param {string} accepted */
  const audit = (id, accepted) => [
    "audit",
    "--boxes",
    join(folder, `${id}.json`),
    "--layout",
    join(folder, `${accepted}.layout`),
  ];
  for (const accepted of new Set(cases.map((it) => it.accepted))) {
    rmSync(join(folder, `${accepted}.layout`), { force: true });
    await execute(rhythm, [...audit(accepted, accepted), "--accept"]);
    // A command that failed everything would catch every regression.
    await execute(rhythm, audit(accepted, accepted));
  }
  /** @type {Case[]} */
  const judged = [];
  for (const it of cases) {
    const { status, stdout } = await execute(rhythm, [...audit(it.id, it.accepted), "--json"], [0, 1]);
    /** @type {{ changes: { message: string }[] }} */
    const { changes } = JSON.parse(stdout);
    judged.push({ ...it, verdict: { failed: status === 1, messages: changes.map((change) => change.message) } });
  }
  return judged;
}
