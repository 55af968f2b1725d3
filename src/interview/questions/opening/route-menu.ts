import { posix } from "node:path";
import { sizeOf, tierOfExisting } from "../../../pitch/gate/tiers.js";
import { foldAskedIn } from "../../../reading/commands/folds.js";
import { pathsIn } from "../../../reading/commands/routes.js";
import { domainNamedIn } from "../../../reading/documents/settings.js";
import { readRequest } from "../../../reading/documents/updates/requested-edits.js";
import { requestOf } from "../../../reading/documents/updates/requests.js";
import { ownDomains } from "../../../spec-repo/domains.js";
import type { PitchEntry, PitchFile } from "../../../spec-repo/spec-repo.js";
import { codeSpan, echo } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import type { IssueText } from "../../advisor.js";
import { isFold } from "../../draft/members.js";
import { issueTextOf } from "../../issue-text.js";
import { blocks, bullets, folded, showWords } from "../../show/outline.js";
import { retiredBy } from "../../state.js";
import { type Turn, translate } from "../../turn.js";
import { domainNamesFor } from "./domain.js";

const MAX_DOMAINS = 4;
const MAX_OTHER_DOMAINS = 12;
const MAX_QUOTED = 3;
const MAX_NAMES = 2;
const MAX_PITCHES = 12;

/** At L2 or L3, a pitch is split before it is updated. */
export function isLarge(file: PitchFile): boolean {
  return ["L2", "L3"].includes(tierOfExisting(file.document()) ?? "");
}

/** What may be done to an existing pitch, best first. Its size decides: L2 puts splitting first, L3 has no update. */
function verbsFor(file: PitchFile, isSplitAsked: boolean): string[] {
  const tier = tierOfExisting(file.document());
  if (tier === "L3") return ["split-from", "split", "deprecate"];
  if (tier === "L2") return ["split-from", "split", "update", "deprecate"];
  const maySplit = tier === "L1" || (isSplitAsked && file.document().stories.length > 1);
  return maySplit ? ["update", "split", "deprecate"] : ["update", "deprecate"];
}

/** The pitch that now stands for this one, following its successors. */
export function activeSuccessors(turn: Turn, path: string, seen: Set<string> = new Set()): PitchFile[] {
  const file = turn.repo.pitches.find((candidate) => candidate.path === path);
  if (!file || seen.has(path)) return [];
  if (!file.deprecated) return [file];
  seen.add(path);
  return turn.repo.pitches
    .filter(({ domain, supersedes }) => domain === file.domain && supersedes.includes(file.name.normalize()))
    .flatMap((successor) => activeSuccessors(turn, successor.path, seen));
}

/** A fold that the issue asks for, or the one that was chosen before a member changed. */
function foldOption(turn: Turn, issue: IssueText): string | undefined {
  const earlier = retiredBy(turn.state.route).flatMap(({ path }) => activeSuccessors(turn, path));
  const paths = isFold(turn) ? [...new Set(earlier.map(({ path }) => path))] : foldAskedIn(issue, turn.repo);
  return paths.length > 1 ? `fold ${paths.join(" ")}` : undefined;
}

/** The replies on offer, the recommended one first. `isClear` is false when nothing points to any of them. */
export async function buildMenu(turn: Turn, focus?: PitchFile): Promise<{ options: string[]; isClear: boolean }> {
  const issue = issueTextOf(turn);
  const advice = await turn.world.advisor.route(issue, turn.repo);
  const allowed = turn.repo.domains.map(({ id }) => id);
  const named = domainNamedIn(issue.body);
  const related = focus ?? advice.related;
  const domain = [focus?.domain, named, advice.domain].find((id) => id !== undefined && allowed.includes(id));
  const ordinary = ownDomains(turn.repo);
  if (ordinary.length === 0 && !related && !domain) {
    const names = domainNamesFor(turn).slice(0, MAX_NAMES);
    return { options: [...names.map((name) => `new-domain ${name}`), "new-domain"], isClear: true };
  }
  const [fresh, ...others] = [...new Set([...(domain ? [domain] : []), ...ordinary])]
    .slice(0, MAX_DOMAINS)
    .map((id) => `new ${id}`);
  const verbs = related ? verbsFor(related, advice.intent === "split") : [];
  const wanted = focus || advice.intent === "update" ? verbs[0] : verbs.find((verb) => verb === advice.intent);
  const onRelated = (verb: string): string => `${verb} ${related?.path}`;
  // A pitch of another domain only happens to share some words.
  const isNear = wanted !== undefined || domain === undefined || related?.domain === domain;
  const offered = isNear ? verbs.slice(0, verbs.indexOf("update") + 1 || (wanted ? 2 : 1)) : [];
  const fold = foldOption(turn, issue);
  const isClear = Boolean(fold ?? domain ?? wanted) || ordinary.length <= 1;
  const options = [
    fold,
    wanted && onRelated(wanted),
    fresh,
    ...offered.map(onRelated),
    ...(isClear && others.length > 1 ? [] : others),
    "new-domain",
  ];
  return { options: [...new Set(options.filter((option) => option !== undefined))], isClear };
}

function parseOption(turn: Turn, option: string): { verb: string; subject: string; file?: PitchFile } {
  const [verb = "", ...rest] = option.split(" ");
  const subject = rest.join(" ");
  return { verb, subject, file: turn.repo.pitches.find(({ path }) => path === pathsIn(subject)[0]) };
}

export function showOption(turn: Turn, option: string): string {
  const { verb, subject, file } = parseOption(turn, option);
  const names = verb === "fold" ? pathsIn(subject).map((path) => posix.basename(path)) : [file?.name ?? subject];
  const key = verb === "new-domain" && subject ? "named-domain" : verb;
  return translate(turn, `route.option.${key}`, { subject: markup(names.map(codeSpan).join(", ")) });
}

function showSize(turn: Turn, file: PitchFile): string {
  const document = file.document();
  const size = translate(turn, "route.size", { ...sizeOf(document) });
  const tier = document.profile.tiers && translate(turn, `route.tier.${tierOfExisting(document) ?? "pass"}`);
  return [`${codeSpan(file.name)} ${echo(document.title)}`, size, tier].filter(Boolean).join(" · ");
}

function showDomain(turn: Turn, domain: string, related?: PitchFile): string | undefined {
  const active = turn.repo.pitches.filter((file) => file.domain === domain && !file.deprecated).reverse();
  if (active.length === 0) return undefined;
  const shown = [...new Set([...(related?.domain === domain ? [related] : []), ...active])].slice(0, MAX_PITCHES);
  // Without GraphQL, a large domain is read whole only once it is chosen.
  const countOf = (files: readonly PitchEntry[]): number => files.filter((file) => file.domain === domain).length;
  const others = active.length - shown.length + countOf(turn.repo.entries) - countOf(turn.repo.pitches);
  const source = turn.repo.profile.tiers?.source;
  const sizes = blocks(
    bullets(shown.map((file) => showSize(turn, file))),
    others > 0 && translate(turn, "route.more", { count: others }),
    source && translate(turn, "route.tier_source", { source: turn.world.strings.say(source) }),
  );
  return folded(translate(turn, "route.active", { domain }), sizes);
}

/** The rule that the issue would change. */
function showRule(turn: Turn, file: PitchFile): string | undefined {
  const [request, pitch] = [requestOf(issueTextOf(turn)), file.document()];
  const lines = readRequest(request, pitch).lines.slice(0, MAX_QUOTED);
  const quotes = lines.map((line) => `> ${showWords(line)}`).join("\n>\n");
  return quotes && `${translate(turn, "route.says", { title: pitch.title })}\n${quotes}`;
}

/** The domains that have no letter. */
function showOtherDomains(turn: Turn): string | undefined {
  const others = ownDomains(turn.repo).filter((id) => !turn.state.routeOptions.includes(`new ${id}`));
  const names =
    others.slice(0, MAX_OTHER_DOMAINS).map(codeSpan).join(", ") + (others.length > MAX_OTHER_DOMAINS ? ", …" : "");
  return names && translate(turn, "route.other_domains", { domains: markup(names) });
}

/** With `summary`, the options are folded under it. */
export function showMenu(turn: Turn, summary?: string): string {
  const { routeOptions } = turn.state;
  const parsed = routeOptions.map((option) => parseOption(turn, option));
  const related = parsed.find(({ file }) => file)?.file;
  const domain = parsed[0]?.file?.domain ?? parsed[0]?.subject ?? "";
  const letters = routeOptions.map(
    (option, index) => `**${String.fromCharCode(65 + index)}.** ${showOption(turn, option)}`,
  );
  const isChange = ["update", "split-from"].includes(parsed[0]?.verb ?? "");
  // The size of a large pitch is why a split comes first.
  const size = related && isLarge(related) && parsed[0]?.file === related && showSize(turn, related);
  const options = blocks(
    isChange && related && showRule(turn, related),
    size,
    bullets(letters),
    showOtherDomains(turn),
  );
  return blocks(summary ? folded(summary, options) : options, showDomain(turn, domain, related));
}
