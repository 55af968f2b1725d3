import { expect, test } from "vitest";
import { createLog } from "../../src/queue/log.js";

test("a log line is JSON, and holds no secret, token or request", () => {
  const lines: string[] = [];
  const [key, secret, token] = ["line one\nline two", 'hook "secret"', `ghs_${"x".repeat(36)}`];
  const log = createLog("info", [key, secret, undefined], { write: (line) => void lines.push(line) });
  const error = Object.assign(new Error(`Bad key ${key}`), { status: 401, request: { body: "a private answer" } });
  log.child({ token }).error({ err: error }, `Signed with ${secret}`);

  expect(JSON.parse(lines[0] ?? "")).toMatchObject({
    msg: "Signed with [secret]",
    token: "[secret]",
    err: { message: "Bad key [secret]", status: 401 },
  });
  expect(lines[0]).not.toMatch(/line two|private answer/);
});
