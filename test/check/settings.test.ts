import { expect, it } from "vitest";
import {
  ALLOWLIST,
  ALLOWLIST_TEXT,
  CONFIG,
  CONFIG_TEXT,
  PROFILE,
  pitchText,
  withProfile,
} from "../spec-repo/repository.js";
import { check, type Edits, FORK, OLD } from "./judge.js";

const config = (from: string, to: string) => ({ [CONFIG]: CONFIG_TEXT.replace(from, to) });
const EDITED = pitchText().replace("14 days", "7 days");

it.each<[Edits, string]>([
  [config("pitches/", "pitchs/"), "failure 4 settings.moved"],
  [{ ...config("pitches/", "specs/"), [OLD.replace("pitches", "specs")]: EDITED }, "failure 4 settings.moved"],
  [config("pitches_path", "pitch_path"), "failure 1 settings.lost_key"],
  [config("two-repo-spec", "two-repo-app"), "failure 2 settings.uncovered"],
  [config("pitches/", `pitches/\ntemplates:\n  pitch: ${OLD}`), "failure 5 settings.uncovered"],
  [config("two-repo-spec", "[two"), "failure 2 broken.syntax"],
  [config("pitches/", `pitches/\nprofile: ${PROFILE}`), "failure 5 settings.no_profile"],
  [withProfile("max_bytes: many"), "failure 1 broken.number"],
  [{ [CONFIG]: null }, "failure 1 settings.deleted"],
  [{ [ALLOWLIST]: ALLOWLIST_TEXT.replace("`loans`", "`lending`") }, "failure 1 settings.lost_domain"],
  [{ [ALLOWLIST]: null }, "warning 1 settings.no_allowlist"],
  [config(": en", ": fr"), "warning 1 notice.language"],
])("judges a change to the settings (%#)", async (change, finding) => {
  expect(await check(change)).toEqual([finding]);
});

it("passes sound changes, and holds no newer setting of the base against a branch", async () => {
  expect(await check(withProfile("profile_schema: 9"))).toEqual([]);
  const row = { [ALLOWLIST]: ALLOWLIST_TEXT.replace("`rooms`", "`cafe`") };
  expect(await check(row, { fork: { ...FORK, ...config("pitches/", "old/") }, meanwhile: FORK })).toEqual([]);
});

it("notices a new folder that would be taken for the pitches", async () => {
  const fork = { [`spec/${OLD}`]: pitchText() };
  expect(await check({ [ALLOWLIST]: ALLOWLIST_TEXT }, { fork })).toEqual(["failure 1 settings.moved"]);
});

it.each([
  ["pitches/", "pitchs/", "broken 1 settings.misdirected"],
  ["two-repo-spec", "[two", "broken 1 broken.syntax"],
])("lets no pitch past a config with %s as %s, and lets the mend through", async (from, to, finding) => {
  const fork = { ...FORK, ...config(from, to) };
  expect(await check({ [OLD]: EDITED }, { fork })).toEqual([finding]);
  expect(await check({ [CONFIG]: CONFIG_TEXT }, { fork })).toEqual([]);
  expect(await check(config("pitches/", "pitch/"), { fork })).toEqual(["failure 4 settings.no_folder"]);
  expect(await check({ [CONFIG]: CONFIG_TEXT, [OLD]: EDITED }, { fork })).toEqual(["failure 21 history.edited"]);
});
