import { closest, distance } from "fastest-levenshtein";
import { sizeOf, tierOfExisting } from "../../../pitch/gate/tiers.js";
import { readFrontmatter } from "../../../pitch/parse/frontmatter.js";
import type { Act } from "../../../reading/acts.js";
import { domainSlugProblem, ownDomains } from "../../../spec-repo/domains.js";
import type { PitchFile } from "../../../spec-repo/spec-repo.js";
import { clip, codeSpan } from "../../../text/escape.js";
import { type Markup, markup } from "../../../text/strings.js";
import { blankDraft, editableDraft, predecessorOf } from "../../draft/draft.js";
import { findEntries, slugOfFile } from "../../draft/file-names.js";
import { rebase } from "../../draft/rebase.js";
import { linksIn } from "../../issue-text.js";
import type { Question } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Draft, freshDraft, type Route, retiredBy } from "../../state.js";
import { type Outcome, refuse, reopen, report, saved, settle, TAKEN, type Turn, tell } from "../../turn.js";
import { foldedDraft, showValidatorWarning } from "../fold/folded.js";
import { descriptionFor, nameDomain } from "./domain.js";
import { activeSuccessors, buildMenu, showMenu, showOption } from "./route-menu.js";

type RouteRequest = Extract<Act, { do: "route" }>;

function codeList(names: readonly string[]): Markup {
  return markup(names.slice(0, 20).map(codeSpan).join(", "));
}

async function offer(turn: Turn, focus?: PitchFile): Promise<NonNullable<Turn["state"]["asking"]>["recommendation"]> {
  const { options, isClear } = await buildMenu(turn, focus);
  turn.state.routeOptions = options;
  const [first] = options;
  if (!first || !isClear) return EXAMPLE_ONLY;
  return { lines: ["A"], shown: `**A.** ${showOption(turn, first)}`, sources: [{ kind: "issue" }] };
}

/** A route confirmed for the second time keeps whatever was written under the first. */
function draftsFor(turn: Turn, route: Route, earlier: Route | undefined): Draft[] {
  const written = turn.state.drafts
    .filter((draft) => !draft.isCarried)
    .map((draft) => ({ ...draft, basedOn: undefined }));
  if (!route.target) return written.length > 0 ? written : [blankDraft(turn)];
  if (route.intent !== "update") return [];
  const copy = { ...freshDraft(route.target.text), slug: slugOfFile(route.target.path) };
  const draft = editableDraft(turn);
  if (!draft || !earlier?.target || draft.text === earlier.target.text) return [copy];
  const text = rebase(earlier.target.text, draft.text, route.target.text);
  tell(turn, text ? "note.edits_carried" : "note.edits_not_carried");
  return [text ? { ...draft, text, basedOn: undefined } : copy];
}

function confirm(turn: Turn, route: Route): Outcome {
  const { state } = turn;
  const earlier = state.route;
  state.route = route;
  Object.assign(state, {
    drafts: draftsFor(turn, route, earlier),
    currentDraft: 0,
    splitPlan: undefined,
    overlaps: undefined,
  });
  state.settled = [...state.settled.filter((id) => id.startsWith("context")), "route"];
  if (route.intent === "new-domain") return TAKEN;
  const subjects = retiredBy(route).map(({ path }) => path);
  return saved(turn, "note.plain", {
    text: markup(showOption(turn, `${route.intent} ${subjects.join(" ") || route.domain}`)),
  });
}

/** Skips the usual questions about a first domain, so that a new team gets to its feature quickly. */
function startFirstDomain(turn: Turn): void {
  const { state, repo, world } = turn;
  if (linksIn(world.issue.body).length === 0) settle(state, "context");
  if (!repo.allowlist && !state.wantsScaffolding) return;
  state.domainDescription = descriptionFor(turn);
  saved(turn, "saved.description", { text: state.domainDescription });
}

async function routeToDomain(turn: Turn, { intent, subject }: RouteRequest): Promise<Outcome> {
  const domain = subject.toLowerCase();
  const isAllowed = (): boolean => turn.repo.domains.some(({ id }) => id === domain);
  if (intent === "new" && !isAllowed()) turn.repo = await turn.world.reload();
  if (isAllowed()) {
    turn.repo = await turn.world.loadDomain(domain);
    return confirm(turn, { intent: "new", domain });
  }
  // A name that is not on the list is a new domain, if it can be the name of one.
  const ids = ownDomains(turn.repo);
  if (intent === "new" && ids.length > 0 && (!subject || domainSlugProblem(domain, turn.repo))) {
    return refuse(turn, "route.unknown_domain", { domain: clip(subject, 80), domains: codeList(ids) });
  }
  confirm(turn, { intent: "new-domain", domain: "" });
  if (subject && report(turn, nameDomain(turn, subject)) && ids.length === 0) startFirstDomain(turn);
  return TAKEN;
}

async function findActive(turn: Turn, typed: string): Promise<PitchFile | Outcome> {
  if (findEntries(typed, turn.repo).length === 0) turn.repo = await turn.world.reload();
  const entries = findEntries(typed, turn.repo);
  const [entry] = entries;
  if (!entry) {
    const names = turn.repo.entries.map(({ name }) => name);
    const nearest = names.length > 0 ? closest(typed, names) : "";
    if (!nearest || distance(typed, nearest) > nearest.length / 2) return refuse(turn, "route.unknown_file", { typed });
    return refuse(turn, "route.nearest_file", { typed, nearest: codeList([nearest]) });
  }
  turn.repo = await turn.world.loadDomain(entry.domain);
  const fileOf = (path: string): PitchFile | undefined => turn.repo.pitches.find((file) => file.path === path);
  const active = entries.filter(({ path }) => !fileOf(path)?.deprecated).map(({ path }) => path);
  if (active.length > 1) return refuse(turn, "route.ambiguous_file", { files: codeList(active) });
  if (active[0]) return fileOf(active[0]) ?? refuse(turn, "route.unreadable_file", { file: codeList(active) });
  const successors = activeSuccessors(turn, entry.path).map(({ name }) => name);
  const file = codeList([entry.name]);
  if (successors.length === 0) return refuse(turn, "route.withdrawn", { file });
  return refuse(turn, "route.superseded", { file, successors: codeList(successors) });
}

function whyNoSuccessor(turn: Turn, { text, name, domain }: PitchFile): Outcome | undefined {
  const frontmatter = readFrontmatter(text);
  const declared = "data" in frontmatter ? frontmatter.data.domain : undefined;
  if (typeof declared === "string" && declared.trim() !== domain)
    return refuse(turn, "route.misfiled", { file: codeList([name]), declared, domain });
  return turn.repo.domains.some(({ id }) => id === domain)
    ? undefined
    : refuse(turn, "route.unlisted_domain", { domain });
}

async function routeToFold(turn: Turn, { subject, others = [] }: RouteRequest): Promise<Outcome> {
  const files: PitchFile[] = [];
  for (const typed of [subject, ...others].filter(Boolean)) {
    // Of files with one name, the one beside the first member is meant.
    const beside = findEntries(typed, turn.repo).filter(({ domain }) => domain === files[0]?.domain);
    const file = await findActive(turn, (beside.length === 1 && beside[0]?.path) || typed);
    if ("isTaken" in file) return file;
    if (!files.some(({ path }) => path === file.path)) files.push(file);
  }
  const [first, ...rest] = files;
  if (!first || rest.length === 0) return refuse(turn, "fold.needs_two");
  const domains = [...new Set(files.map(({ domain }) => domain))];
  if (domains.length > 1) return refuse(turn, "fold.domains_differ", { domains: codeList(domains) });
  const refusal = files.map((file) => whyNoSuccessor(turn, file)).find(Boolean);
  if (refusal) return refusal;
  const target = { path: first.path, blobId: first.blobId, text: first.text };
  const route: Route = {
    intent: "fold",
    domain: first.domain,
    target,
    others: rest.map(({ path, blobId }) => ({ path, blobId })),
  };
  const trial = foldedDraft(turn, route, []);
  if ("isTaken" in trial) return trial;
  confirm(turn, route);
  turn.notes.push(...[showValidatorWarning(turn)].filter(Boolean));
  return TAKEN;
}

async function routeToPitch(turn: Turn, { intent, subject }: RouteRequest): Promise<Outcome> {
  const file = await findActive(turn, subject);
  if ("isTaken" in file) return file;
  const params = { file: codeList([file.name]), ...sizeOf(file.document()) };
  const tier = tierOfExisting(file.document());
  if (intent === "update" && tier === "L3") {
    turn.state.asking = { id: "route", recommendation: await offer(turn, file) };
    return refuse(turn, "route.too_large", params);
  }
  const refusal = intent === "deprecate" ? undefined : whyNoSuccessor(turn, file);
  if (refusal) return refusal;
  if (intent.startsWith("split") && params.stories < 2) return refuse(turn, "route.too_small", params);
  confirm(turn, { intent, domain: file.domain, target: { path: file.path, blobId: file.blobId, text: file.text } });
  if (intent === "update" && tier === "L1") tell(turn, "route.growing", params);
  if (intent !== "update" || tier !== "L2") settle(turn.state, "route.reason");
  return TAKEN;
}

function take(turn: Turn, request: RouteRequest): Promise<Outcome> | Outcome {
  if (request.intent.startsWith("new")) return routeToDomain(turn, request);
  if (request.intent === "fold") return routeToFold(turn, request);
  return request.subject ? routeToPitch(turn, request) : refuse(turn, "route.unread");
}

export const route: Question = {
  id: "route",
  topic: "start",
  isOpen: ({ state }) => !state.settled.includes("route"),
  details: (turn) => showMenu(turn),
  recommend(turn) {
    const [successor] = activeSuccessors(turn, turn.state.route?.target?.path ?? "");
    return offer(turn, successor);
  },
  expects: "route",
  onScreen: ({ state }) => ({ options: state.routeOptions }),
  on: {
    route: take,
    decline: (turn) => refuse(turn, "route.unread"),
  },
};

const routeReason: Question = {
  id: "route.reason",
  topic: "start",
  isOpen: ({ state }) => state.route?.intent === "update" && !state.settled.includes("route.reason"),
  params: (turn) => ({ title: predecessorOf(turn)?.title ?? "" }),
  recommend: () => EXAMPLE_ONLY,
  expects: "prose",
  onScreen: ({ state }) => ({ options: [`split ${state.route?.target?.path}`] }),
  on: {
    route(turn, request) {
      reopen(turn.state, "route");
      return take(turn, request);
    },
    // The reason stays in the thread: the method keeps it out of the pitch.
    answer(turn, { text }) {
      settle(turn.state, "route.reason");
      return saved(turn, "saved.reason", { text: clip(text, 300) });
    },
  },
};

export const routeQuestions = [route, routeReason];
