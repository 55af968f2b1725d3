// Remakes docs/thread.png from a real thread in the demo: npx tsx test/scripts/screenshot.ts
import { fileURLToPath } from "node:url";
import { demoIn } from "../demo/start.js";
import { launchChromium } from "../support/chromium.js";

const path = fileURLToPath(new URL("../../docs/thread.png", import.meta.url));
const WIDTH = 760;
const MARGIN = 10;
/** The picture shows this reply and the bot's answer to it. */
const REPLY = "Oops, make that 1 minute";

const demo = await demoIn("en");
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 600 } });
  const reply = page.locator(".person", { hasText: REPLY });
  await page.goto(demo.url);
  for (let button = "button.primary"; (await reply.count()) === 0; button = ".example button") {
    await Promise.all([page.waitForEvent("load"), page.click(button)]);
  }
  await page.evaluate("scrollTo(0, 0)");
  const first = await reply.boundingBox();
  const last = await page.locator(".bot").last().boundingBox();
  if (!first || !last) throw new Error("The thread is not on the page");
  const clip = { x: 0, y: first.y - MARGIN, width: WIDTH, height: last.y + last.height - first.y + 2 * MARGIN };
  await page.screenshot({ path, clip, fullPage: true });
  console.log(path);
} finally {
  await browser.close();
  await demo.stop();
}
