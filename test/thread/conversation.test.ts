import { expect, test } from "vitest";
import { lastPageOf } from "../../src/thread/read/conversation.js";

test("one page holds the newest eight comments and has room for more, at any length GitHub allows", () => {
  for (let count = 0; count <= 2500; count++) {
    const { page, perPage } = lastPageOf(count);
    const onPage = count - (page - 1) * perPage;
    expect(onPage).toBeGreaterThanOrEqual(Math.min(count, 8));
    expect(perPage - onPage).toBeGreaterThanOrEqual(4);
  }
});
