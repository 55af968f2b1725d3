import { expect, test } from "vitest";
import { pitchText } from "../spec-repo/repository.js";
import { check, FORK, OLD } from "./judge.js";

const rewritten = (old, now) => check({ [OLD]: now }, { fork: { ...FORK, [OLD]: old } });

test("closing an open fence may lose no line of it", async () => {
  const unclosed = pitchText().replace("false\n---\n", "false\nowner: desk\n");
  expect(await rewritten(unclosed, unclosed.replace("desk\n", "desk\n---\n"))).toEqual([]);
  expect(await rewritten(unclosed, pitchText())).toEqual(["failure 1 history.edited"]);
});

test("going from CRLF to bare CR is no repair", async () => {
  const [crlf, cr] = ["\r\n", "\r"].map((ending) => pitchText().replaceAll("\n", ending));
  expect(await rewritten(crlf, cr)).toEqual(["failure 1 history.resaved"]);
});

test("a pitch may not lie in a folder below its domain's", async () => {
  expect(await check({ "pitches/loans/drafts/2026-12-02-holds.md": pitchText() })).toEqual(["failure 2 domain.folder"]);
});
