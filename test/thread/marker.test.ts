import { brotliCompressSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { freshDraft, freshState } from "../../src/interview/state.js";
import { freshEnvelope, pack, unpack } from "../../src/thread/state/envelope.js";
import { readMarker, writeMarker } from "../../src/thread/state/marker.js";

const seal = { keys: ["key"], repositoryId: 1, issueNumber: 2 };
const envelope = { ...freshEnvelope("ko"), turn: 3, starter: "writer" };
const marker = writeMarker(seal, "route", envelope);

function updating(base: string, text: string) {
  const target = { path: "pitches/a/b.md", blobId: "abc", text: base };
  return { ...freshState(), route: { intent: "update", domain: "a", target }, drafts: [freshDraft(text)] };
}

test("a marker has the contract's shape, and reads back", () => {
  expect(marker).toMatch(/^<!-- prd-bot v=1 ask=route state=\S+ -->$/);
  expect(readMarker(seal, `Question\r\n\r\n${marker}\r\n`)).toEqual({ status: "good", envelope });
});

test.each([{ keys: ["other"] }, { repositoryId: 9 }, { issueNumber: 9 }])("it does not verify under %o", (change) => {
  expect(readMarker({ ...seal, ...change }, marker).status).toBe("unverified");
});

test("no change of a character leaves it good", () => {
  for (let index = 0; index < marker.length; index++) {
    const changed = marker.slice(0, index) + (marker[index] === "7" ? "8" : "7") + marker.slice(index + 1);
    expect(readMarker(seal, changed).status).not.toBe("good");
  }
});

test("only the last line counts", () => {
  expect(readMarker(seal, `${marker}\nmore`).status).toBe("damaged");
});

test("a team's own question id cannot end the marker", () => {
  const own = writeMarker(seal, "section.a --> b", envelope);
  expect([own.match(/-->/g).length, readMarker(seal, own).status]).toEqual([1, "good"]);
});

test("a state that inflates past the limit is not read", () => {
  const bomb = brotliCompressSync(JSON.stringify({ ...envelope, starter: "x".repeat(3_000_000) })).toString("base64");
  expect(readMarker(seal, marker.replace(/state=[^.]+/, `state=${bomb}`))).toEqual({ status: "unverified" });
});

test("packing against the target loses nothing", () => {
  const text = fc.array(fc.constantFrom("", "a", "b", "c\r", "- rule", " ")).map((lines) => lines.join("\n"));
  fc.assert(
    fc.property(text, text, (base, draft) => {
      expect(unpack(pack(updating(base, draft)), base)).toEqual(updating(base, draft));
    }),
    { seed: 1 },
  );
});

test("the state names the target instead of copying it", () => {
  const base = "first line\nsecond line\nthird line";
  const stored = JSON.stringify(pack(updating(base, base.replace("second", "other"))));
  expect([stored.includes("other line"), stored.includes("first line")]).toEqual([true, false]);
});
