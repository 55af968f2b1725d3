import type { Chains } from "../check/chains.js";
import { lineChanges } from "../pitch/changes.js";
import type { Line } from "../pitch/document.js";
import { displayOf } from "../pitch/lines.js";
import { wholeLines } from "../pitch/whole-lines.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import { oneLine } from "../text/escape.js";
import type { Strings } from "../text/strings.js";

/** The pitch with all that it comes from and all that comes from it, oldest first, and what each did to the rules. */
export function historyOf(pitch: PitchFile, chains: Chains<PitchFile>, strings: Strings): string {
  return [...chains.ancestorsOf(pitch), pitch, ...chains.descendantsOf(pitch)]
    .filter((file, at, all) => all.indexOf(file) === at)
    .map((file) => ({ file, depth: chains.ancestorsOf(file).length }))
    .sort((a, b) => a.depth - b.depth || a.file.name.localeCompare(b.file.name, "en"))
    .map(({ file }) => stepOf(file, chains, strings))
    .join("\n\n");
}

function stepOf(file: PitchFile, chains: Chains<PitchFile>, strings: Strings): string {
  const retired = chains.successorsOf(file).length > 0 ? "superseded" : "withdrawn";
  const status = strings.text(`export.history.${file.deprecated ? retired : "active"}`);
  const older = chains.predecessorsOf(file);
  const parts = [...new Set(older.flatMap((each) => chains.successorsOf(each)))].filter((part) => part !== file);
  const absent = file.supersedes.filter((name) => !chains.find(file.domain, name));
  const kind = parts.length > 0 ? "split" : older.length > 1 ? "fold" : older.length > 0 ? "update" : "first";
  const names = older.map(({ name }) => name).join(", ");
  const origin = [
    ...(kind === "first" && absent.length > 0 ? [] : [strings.text(`export.history.${kind}`, { names })]),
    ...absent.map((name) => strings.text("export.history.absent", { name })),
  ];
  const changes = absent.length > 0 ? [] : changeLines(file, older, parts, strings);
  const isSame = changes.length + absent.length === 0 && older.length > 0;
  const unchanged = isSame ? [strings.text("export.history.unchanged")] : [];
  const heading = [file.path, file.document().title, `(${status})`].map(oneLine).filter(Boolean).join("  ");
  return [heading, ...[...origin.map(oneLine), ...changes, ...unchanged].map((line) => `  ${line}`)].join("\n");
}

/** `parts` are the other parts of a split. A rule that one of them took has not been removed. */
function changeLines(
  file: PitchFile,
  older: readonly PitchFile[],
  parts: readonly PitchFile[],
  strings: Strings,
): string[] {
  const own = new Set(rulesOf(file));
  const before = distinctAcross(older.map(rulesOf));
  const others = parts.map((part) => ({ name: part.name, rules: rulesOf(part) }));
  const after = distinctAcross([[...own], ...others.map(({ rules }) => rules)]);
  const { added, changed, removed } = lineChanges(notInPlace(before, after), notInPlace(after, before));
  const elsewhere = others.flatMap(({ name, rules }) => {
    const count = rules.filter((rule) => after.includes(rule) && !added.includes(rule)).length;
    return count > 0 ? [oneLine(strings.text("export.history.elsewhere", { count, name }))] : [];
  });
  const word = (kind: string): string => strings.text(`export.history.${kind}`);
  const mark = (kind: string): string => word(kind).padEnd(word("changed").length);
  return [
    ...added.filter((rule) => own.has(rule)).map((rule) => `+ ${mark("added")} ${shown(rule)}`),
    ...changed
      .filter(({ after }) => own.has(after))
      .flatMap(({ before, after }) => [`~ ${mark("changed")} ${shown(after)}`, `  ${mark("was")} ${shown(before)}`]),
    ...removed.map((rule) => `- ${mark("removed")} ${shown(rule)}`),
    ...elsewhere,
  ];
}

/** Where two stories have the same rule, this keeps the untouched one from being taken for the one that changed. */
function notInPlace(rules: readonly Line[], others: readonly Line[]): Line[] {
  const same = new Set(others.map(shown));
  return rules.filter((rule) => !same.has(shown(rule)));
}

function shown(rule: Line): string {
  return `${rule.label} ${displayOf(rule)}`;
}

function rulesOf(file: PitchFile): Line[] {
  return wholeLines(file.document()).filter(({ kind }) => kind === "rule");
}

/** A split copies a shared rule into each part and a fold keeps one copy. Neither adds or removes a rule. */
function distinctAcross(files: readonly (readonly Line[])[]): Line[] {
  const seen = new Set<string>();
  return files.flatMap((rules) => {
    const fresh = rules.filter((rule) => !seen.has(displayOf(rule)));
    for (const rule of fresh) seen.add(displayOf(rule));
    return fresh;
  });
}
