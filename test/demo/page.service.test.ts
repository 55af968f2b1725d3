import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { listen } from "../../src/demo/loopback.js";
import type { Language } from "../../src/text/language.js";
import { launchChromium } from "../support/chromium.js";
import { demoIn } from "./start.js";

const PHONE = { width: 360, height: 740 };

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function visit(language: Language) {
  const demo = await demoIn(language);
  const page = await browser.newPage({ viewport: PHONE });
  onTestFinished(() => page.close().then(demo.stop));
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto(demo.url);
  return { page, origins, url: demo.url };
}

async function submit(page: Page, button: string) {
  await Promise.all([page.waitForEvent("load"), page.click(button)]);
  await page.waitForSelector("#reply");
}

function overflowOf(page: Page) {
  return page.evaluate<number>("document.documentElement.scrollWidth - innerWidth");
}

test.each([
  ["en", "A waitlist holds at most 10 members."],
  ["ko", "대기자는 수업마다 최대 10명까지만 받는다."],
] as const)(
  "on a phone, the %s example ends in a diff and a rendered pitch",
  { timeout: 180_000 },
  async (language, rule) => {
    const { page, origins, url } = await visit(language);
    expect(await page.getAttribute("html", "lang")).toBe(language);
    await submit(page, "button.primary");
    while (await page.isVisible(".example button")) await submit(page, ".example button");

    expect(await page.locator("#pull .diff .added", { hasText: rule }).count()).toBe(1);
    expect(await page.locator("#pull .markdown li", { hasText: rule }).innerText()).toBe(`[MUST] ${rule}`);
    await page.locator(".bot summary").first().click();
    expect(await overflowOf(page)).toBe(0);

    await page.locator('.bot a[href*="/pull/"]').last().click();
    await page.waitForURL(/\/pull\/2$/);
    expect(await page.locator(".bot table").count()).toBeGreaterThan(0);
    expect(await overflowOf(page)).toBe(0);
    expect([...origins]).toEqual([url]);
  },
);

test("a typed reply is answered, and the page opens at it", async () => {
  const { page } = await visit("en");
  await submit(page, "button.primary");
  await page.fill("#reply", "new classes");
  await submit(page, "button.primary");
  expect(await page.locator(".card:target .markdown").innerText()).toBe("new classes");
  expect(await page.locator(".card:target + .bot").count()).toBe(1);
});

test("markup in an issue runs nothing, loads nothing and widens nothing", async () => {
  let imageRequests = 0;
  const elsewhere = await listen(async (_, response) => {
    imageRequests++;
    response.end();
  });
  onTestFinished(elsewhere.close);
  const { page } = await visit("en");
  const markup = `<script>document.title = "ran"</script><img src="${elsewhere.url}/a.png" onerror="document.title = 'ran'">`;
  await page.fill("input[name=title]", `<i>${"long".repeat(40)}</i>`);
  await page.fill("textarea", `${markup}\n\n**bold** ${"wide".repeat(100)}`);
  await submit(page, "button.primary");

  expect(await page.title()).toMatch(/^<i>long/);
  expect(await page.locator(".person .markdown strong").innerText()).toBe("bold");
  expect(imageRequests).toBe(0);
  expect(await overflowOf(page)).toBe(0);
});
