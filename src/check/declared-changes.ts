import { type ComparedUnit, comparedUnits, unitsNamed } from "../pitch/changes.js";
import type { Change, Pitch } from "../pitch/document.js";
import { lineOfKey } from "../spec-repo/pitch-file.js";
import { oneLine } from "../text/escape.js";
import type { Message } from "../text/strings.js";
import type { Finding } from "./finding.js";
import type { Policy } from "./policy.js";
import { isMapping } from "./references.js";
import type { OpenPitch } from "./shelf.js";
import type { Succession } from "./successions.js";

const KINDS: readonly unknown[] = ["add", "modify", "remove"] satisfies Change["kind"][];

export function changesShapeFindings(file: OpenPitch, policy: Policy): Finding[] {
  const { changes } = file.frontmatter;
  if (changes === undefined) return [];
  if (file.supersedes.length === 0) return [at(file, policy, { key: "check.changes.no_predecessor" })];
  if (!areChanges(changes)) return [at(file, policy, { key: "check.changes.shape" })];
  const names = changes.map(({ section }) => oneLine(section.replace(/^\s*#+/, "")));
  return names
    .filter((name, index) => names.indexOf(name) < index)
    .map((section) => at(file, policy, { key: "check.changes.repeated", params: { section } }));
}

/** `changes` must be a true account of the difference, in both directions. Any part of a split may give it. */
export function declaredChangeFindings(
  { predecessors, successors }: Succession,
  parse: (file: OpenPitch) => Pitch,
  policy: Policy,
): Finding[] {
  const [first] = successors;
  const lists = successors.map(({ frontmatter }) => frontmatter.changes).filter((list) => list !== undefined);
  if (!first || !lists.every(areChanges) || (lists.length === 0 && !policy.asks("changes"))) return [];
  const units = comparedUnits(predecessors.map(parse), successors.map(parse));
  const titles = successors.map((file) => parse(file).title);
  const declared = new Set<ComparedUnit>();
  const untrue = successors.flatMap((file) =>
    (areChanges(file.frontmatter.changes) ? file.frontmatter.changes : []).flatMap((change) => {
      const meant = unitsNamed(change.section, units, titles);
      for (const unit of meant) declared.add(unit);
      const problem = problemWith(change, meant);
      return problem ? at(file, policy, problem) : [];
    }),
  );
  const undeclared = units.flatMap((unit) => {
    if (!unit.kind || declared.has(unit)) return [];
    return at(first, policy, { key: "check.changes.undeclared", params: { section: unit.section, kind: unit.kind } });
  });
  return [...untrue, ...undeclared];
}

function problemWith({ section, kind }: Change, meant: readonly ComparedUnit[]): Message | undefined {
  const [unit, another] = meant;
  if (!unit) return { key: "check.changes.unknown", params: { section } };
  const names = meant.map((each) => `"${each.section}"`).join(", ");
  if (another) return { key: "check.changes.ambiguous", params: { section, names } };
  if (!unit.kind) return { key: "check.changes.unchanged", params: { section } };
  return unit.kind === kind
    ? undefined
    : { key: "check.changes.kind", params: { section, declared: kind, kind: unit.kind } };
}

function areChanges(value: unknown): value is Change[] {
  const isChange = (entry: unknown): boolean =>
    isMapping(entry) &&
    Object.keys(entry).length === 2 &&
    typeof entry.section === "string" &&
    /[^#\s]/.test(entry.section) &&
    KINDS.includes(entry.kind);
  return Array.isArray(value) && value.every(isChange);
}

function at({ path, text, frontmatter }: OpenPitch, policy: Policy, message: Message): Finding {
  return policy.of("changes")(path, lineOfKey(text, "changes" in frontmatter ? "changes" : "supersedes"), message);
}
