import { isDeepStrictEqual } from "node:util";
import { readAnyway, type Saved } from "../pitch/parse/encoding.js";
import { findFrontmatter, readFrontmatter } from "../pitch/parse/frontmatter.js";
import { lineOfKey, readPitchText, readSupersedes, type StoredPitch } from "../spec-repo/pitch-file.js";
import type { PitchEntry } from "../spec-repo/spec-repo.js";
import { readBoolean } from "../spec-repo/values.js";
import { type Finding, failure, isFailure, warning } from "./finding.js";
import { type Fault, keyFaults, REQUIRED_KEYS, syntaxFaults } from "./frontmatter.js";

type Values = Readonly<Record<string, unknown>>;

const FLAG_VALUE = /(?<=(?:^|[{,] ?)["']?deprecated["']?[ \t]{0,40}:\s{0,40})(?:"\w+"|'\w+'|\w+)/m;
const UNCLOSED = /^\s*---[ \t]*\n(?:[\w"' \t-].*\n)*/;
const EDITED = { key: "check.history.edited" };

/** A merged pitch may be flipped to `deprecated: true`, and repaired in ways that change no meaning. */
export function editFindings(entry: PitchEntry, oldBytes: Uint8Array, newBytes: Uint8Array): Finding[] {
  const [before, after] = [readAnyway(oldBytes), readAnyway(newBytes)];
  const now = plain(after.text);
  const old = plain(before.text);
  // Editors add a last line break of their own accord.
  const findings = textFindings(entry, now.endsWith("\n") && !old.endsWith("\n") ? `${old}\n` : old, now);
  if (findings.some(isFailure) || isSavedNoWorse(before, after)) return findings;
  return [failure(entry.path, 1, { key: "check.history.resaved" }), ...findings];
}

function plain(text: string): string {
  return text.replace(/\r\n?/g, "\n").normalize();
}

/** The encoding, the line endings and the Unicode form each stay, or become what every tool reads. */
function isSavedNoWorse(before: Saved, after: Saved): boolean {
  const isUtf8 = after.encoding.name === "utf-8" && after.encoding.bom.length === 0;
  const gains = (test: (text: string) => boolean): boolean => test(after.text) && !test(before.text);
  return (
    (isUtf8 || isDeepStrictEqual(before.encoding, after.encoding)) &&
    !gains((text) => text.includes("\r")) &&
    !gains((text) => /\r(?!\n)/.test(text)) &&
    !gains((text) => text !== text.normalize())
  );
}

function textFindings(entry: PitchEntry, old: string, now: string): Finding[] {
  const { path } = entry;
  if (old === now) return [];
  const [was, is] = [readPitchText(old), readPitchText(now)];
  if ("problem" in is) return [failure(path, differingLine(old, now) ?? 1, EDITED)];
  const oldValues = valuesOf(old);
  const wasDeprecated = readBoolean(oldValues.deprecated) ?? false;
  const oldFaults = "problem" in was ? undefined : faultsOf(was);
  const withoutFlag = (text: string): string => (wasDeprecated === is.deprecated ? text : text.replace(FLAG_VALUE, ""));
  const edited =
    oldFaults?.length === 0
      ? (differingLine(withoutFlag(old), withoutFlag(now)) ?? changedValueLine(entry, old, is))
      : (changedValueLine(entry, old, is) ?? changedBodyLine(old, now));
  const revived = wasDeprecated && !is.deprecated;
  if (edited !== undefined || revived) {
    const isComment =
      withoutFlag(withoutComments(old)) === withoutFlag(withoutComments(now)) && !changedValueLine(entry, old, is);
    return [
      ...(revived ? [failure(path, lineOfKey(now, "deprecated"), { key: "check.history.revived" })] : []),
      ...(edited === undefined ? [] : [failure(path, edited, isComment ? { key: "check.history.comment" } : EDITED)]),
    ];
  }
  const isFlagRewritten = oldValues.deprecated !== is.frontmatter.deprecated;
  const isOld = ({ message }: Fault): boolean =>
    !(isFlagRewritten && message.key === "check.frontmatter.boolean") &&
    (oldFaults?.some((fault) => isDeepStrictEqual(fault.message, message)) ?? false);
  const wasUnparsed = findFrontmatter(old) !== undefined && "problem" in readFrontmatter(old);
  return [
    ...faultsOf(is).flatMap((fault) => (isOld(fault) ? [] : failure(path, fault.line, fault.message))),
    ...(wasUnparsed ? [warning(path, 1, { key: "check.history.repaired" })] : []),
  ];
}

function withoutComments(text: string): string {
  const head = headOf(text);
  return head.replace(/^[ \t]*#.*\n|[ \t]+#.*/gm, "") + text.slice(head.length);
}

function faultsOf(pitch: StoredPitch): Fault[] {
  return [...keyFaults(pitch), ...syntaxFaults(pitch.text)];
}

/** Of frontmatter that is not sound YAML, the lines of the required keys that can be read on their own. */
function valuesOf(text: string): Values {
  const read = readFrontmatter(text);
  if ("data" in read) return read.data;
  const entries = headOf(text).match(/^(?:domain|supersedes|deprecated):.*\n(?: *- .*\n)*/gm) ?? [];
  const readings = entries.map((entry) => readFrontmatter(`---\n${entry}---\n`));
  return Object.assign({}, ...readings.map((reading) => ("data" in reading ? reading.data : {})));
}

function headOf(text: string): string {
  return text.slice(0, findFrontmatter(text)?.bodyStart ?? UNCLOSED.exec(text)?.[0].length ?? 0);
}

/** The first key that now means something else. One that was missing may say what was assumed. */
function changedValueLine({ domain }: PitchEntry, old: string, is: StoredPitch): number | undefined {
  const [was, now] = [valuesOf(old), is.frontmatter];
  const others = headOf(old) !== "" && "problem" in readFrontmatter(old) ? [] : Object.keys({ ...was, ...now });
  const isKept = (key: string): boolean => {
    if (key === "supersedes") return isDeepStrictEqual(readSupersedes(was.supersedes) ?? [], is.supersedes);
    if (key === "domain" && (was.domain ?? undefined) === undefined) return (now.domain ?? domain) === domain;
    return key === "deprecated" || isDeepStrictEqual(was[key], now[key]);
  };
  const changed = [...REQUIRED_KEYS, ...others].find((key) => !isKept(key));
  return changed === undefined ? undefined : lineOfKey(is.text, changed);
}

function changedBodyLine(old: string, now: string): number | undefined {
  const bodyOf = (text: string): string => text.slice(headOf(text).length).replace(/^\n+/, "");
  // Adding a missing `---` must not delete any line.
  const lost = findFrontmatter(old)
    ? []
    : headOf(old)
        .split("\n")
        .filter((line) => !line.startsWith("deprecated:") && !now.includes(line.trim()));
  if (lost.length > 0) return 1;
  const line = differingLine(bodyOf(old), bodyOf(now));
  return line && line + now.slice(0, now.length - bodyOf(now).length).split("\n").length - 1;
}

function differingLine(old: string, now: string): number | undefined {
  if (old === now) return undefined;
  const [oldLines, newLines] = [old.split("\n"), now.split("\n")];
  return newLines.findIndex((line, at) => line !== oldLines[at]) + 1 || newLines.length;
}
