// The web benchmark's baseline: `node screenshots.js fresh|reused FILE...` loads and screenshots each file, in a fresh
// context as Rhythm does or all in one tab.

const { execSync } = require("node:child_process");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

/** @returns {Promise<void>} */
async function main() {
  const executablePath = execSync("command -v chromium", { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const [tabs, ...files] = process.argv.slice(2);
  const open = () => browser.newPage({ viewport: { width: 1280, height: 800 } });
  const reused = tabs === "reused" ? await open() : null;
  for (const file of files) {
    const page = reused ?? (await open());
    await page.goto(pathToFileURL(file).href);
    await page.screenshot({ path: `${file}.png` });
    if (page !== reused) await page.close();
  }
  await browser.close();
}

main();
