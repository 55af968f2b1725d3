import { sentencesOf } from "../language/sentences.js";
import type { Pitch } from "../pitch/document.js";
import { pitchesNamedIn, saysSupersedes } from "../pitch/edit/lineage.js";
import { isUnresolved, quotesTicket } from "../pitch/gate/guards.js";
import { inputFaults, needsInputs } from "../pitch/gate/inputs.js";
import { lineAt, sectionOf, sourceOf } from "../pitch/lines.js";
import { wholeLineOf } from "../pitch/whole-lines.js";
import { bundledFile } from "../spec-repo/profile/sources.js";
import type { Message } from "../text/strings.js";
import { type Finding, warning } from "./finding.js";
import type { Fault } from "./frontmatter.js";
import type { Policy } from "./policy.js";
import type { OpenPitch } from "./shelf.js";

const COMMENT = /<!--[\s\S]*?(?:-->|$)/g;
const WORD = /[\p{L}\p{N}]/u;
const UNDECIDED = /(?<![\w/.-])tb[dc](?![\w/-]|\.\w)/i;

export function sizeFindings({ path, name }: OpenPitch, { profile }: Pitch, bytes: number, policy: Policy): Finding[] {
  const limit = profile.maxBytes ?? bundledFile(profile.language).from_schema_8.max_bytes;
  if (bytes <= limit) return [];
  return [policy.strict("size", name)(path, 1, { key: "pitch.gate.size.max_bytes", params: { bytes, limit } })];
}

/** A split or a fold cannot add a table that its sources lacked. */
export function inputFindings(
  { path, name }: OpenPitch,
  pitch: Pitch,
  sources: readonly Pitch[],
  policy: Policy,
): Finding[] {
  const section = sectionOf(pitch, "input_contract");
  const { sections, inputs } = pitch.profile;
  return inputFaults(pitch).map((message) => {
    const isInherited = sources.some((source) => inputFaults(source).some(({ key }) => key === message.key));
    const isOptional = !section && sections.some(({ id, isFromTemplate }) => id === "input_contract" && isFromTemplate);
    const [label = ""] = String(message.params?.label ?? message.params?.labels).split(",");
    const line = lineAt(pitch, label)?.lineNumber ?? section?.lineNumber ?? 1;
    const report =
      isInherited || isOptional ? warning : policy.strict("inputs", name, section ? undefined : inputs?.since);
    return report(path, line, message.key === "pitch.inputs.absent" ? absentInputs(pitch, message) : message);
  });
}

/** The validator goes by a word alone, so it also asks when a member "enters the studio". */
function absentInputs(pitch: Pitch, { params }: Message): Message {
  const { inputs, sections } = pitch.profile;
  const [found] = needsInputs(pitch).flatMap((rule) =>
    (inputs?.markers ?? []).flatMap((marker) => marker.find(sourceOf(pitch, rule))),
  );
  const heading = sections.find(({ id }) => id === "input_contract")?.heading ?? "";
  return { key: "check.inputs.absent", params: { ...params, found: found?.text ?? "", heading } };
}

/** A keyword with no rule after it, and a "tbd" in small letters. Capitals fail in every repository. */
export function openFaults(pitch: Pitch): Fault[] {
  const mayBeUndecided = /tb[dc]/i.test(pitch.source);
  const faults: Fault[] = [];
  for (const line of pitch.lines) {
    const { kind, text, token, lineNumber, sectionId } = line;
    if (kind === "rule" && !WORD.test(text) && !WORD.test(wholeLineOf(pitch, line).text))
      faults.push({ line: lineNumber, message: { key: "check.body.empty_rule", params: { keyword: `[${token}]` } } });
    const tag = mayBeUndecided && sectionId !== "input_contract" ? UNDECIDED.exec(text)?.[0] : undefined;
    if (tag && !isUnresolved(text, pitch.profile) && !quotesTicket(pitch, line))
      faults.push({ line: lineNumber, message: { key: "check.body.unresolved", params: { tag } } });
  }
  return faults;
}

/** "This pitch supersedes …", copied from a predecessor, names the wrong file. */
export function staleLineageFaults({ supersedes }: OpenPitch, pitch: Pitch): Fault[] {
  if (!pitch.source.includes(".md", pitch.bodyStart)) return [];
  const isStale = (sentence: string): boolean =>
    pitchesNamedIn(sentence).length > 0 &&
    !pitchesNamedIn(sentence).some((name) => supersedes.includes(name)) &&
    saysSupersedes(sentence);
  return pitch.lines
    .filter((line) => /supersede/i.test(line.text) && sentencesOf(sourceOf(pitch, line)).some(isStale))
    .map(({ lineNumber }) => ({ line: lineNumber, message: { key: "check.wording.lineage" } }));
}

/** What looks right on GitHub and wrong to a validator, which reads the source line by line. */
export function layoutFaults(pitch: Pitch): Fault[] {
  const { source, profile, sections } = pitch;
  const headings = sections.flatMap(({ id, start, lineNumber }) => {
    const heading = profile.sections.find((spec) => spec.id === id && spec.required)?.heading;
    if (heading === undefined) return [];
    const line = source.slice(source.lastIndexOf("\n", start) + 1, source.indexOf("\n", start) >>> 0);
    const isExact = line.startsWith("## ") && line.slice(2).trim() === heading;
    return isExact ? [] : { line: lineNumber, message: { key: "check.body.inexact_heading", params: { heading } } };
  });
  const stories = profile.storyStructure === "per_story_grouped" ? sectionOf(pitch, "user_stories") : undefined;
  const text = stories ? source.slice(stories.start, stories.end) : "";
  const comments = Array.from(text.includes("<!--") ? text.matchAll(COMMENT) : []).flatMap(({ 0: comment, index }) => {
    const token = profile.keywords.find((keyword) => comment.includes(`[${keyword.token}]`))?.token;
    const line = (stories?.lineNumber ?? 1) + text.slice(0, index).split("\n").length - 1;
    return token ? { line, message: { key: "check.body.keyword_in_comment", params: { keyword: `[${token}]` } } } : [];
  });
  return [...headings, ...comments];
}
