import { closest, distance } from "fastest-levenshtein";
import { sizeOf, tierOfExisting } from "../../../pitch/gate/tiers.js";
import { readFrontmatter } from "../../../pitch/parse/frontmatter.js";
import type { PitchFile } from "../../../spec-repo/spec-repo.js";
import { clip, codeSpan } from "../../../text/escape.js";
import { type Markup, markup } from "../../../text/strings.js";
import { blankDraft, editableDraft } from "../../draft/draft.js";
import { slugOfFile } from "../../draft/file-names.js";
import { rebase } from "../../draft/rebase.js";
import type { Question, Reading } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Draft, freshDraft, type Route } from "../../state.js";
import { problem, reopen, saved, settle, type Turn, tell, warn } from "../../turn.js";
import { nameDomain } from "./domain.js";
import { activeSuccessors, buildMenu, showMenu, showOption } from "./route-menu.js";
import { findEntries, type RouteRequest, readRoute } from "./route-reply.js";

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

function confirm(turn: Turn, route: Route): undefined {
  const { state } = turn;
  const earlier = state.route;
  state.route = route;
  Object.assign(state, { drafts: draftsFor(turn, route, earlier), currentDraft: 0, splitPlan: undefined });
  state.settled = [...state.settled.filter((id) => id.startsWith("context")), "route"];
  if (route.intent === "new-domain") return;
  saved(turn, "note.plain", {
    text: markup(showOption(turn, `${route.intent} ${route.target?.path ?? route.domain}`)),
  });
}

async function routeToDomain(turn: Turn, { intent, subject }: RouteRequest): Promise<Reading> {
  const domain = subject.toLowerCase().replace(/^the | domain$/g, "");
  const isAllowed = (): boolean => turn.repo.domains.some(({ id }) => id === domain);
  if (intent === "new" && !isAllowed()) turn.repo = await turn.world.reload();
  if (isAllowed()) {
    turn.repo = await turn.world.loadDomain(domain);
    return confirm(turn, { intent: "new", domain });
  }
  const ids = turn.repo.domains.map(({ id }) => id);
  if (intent === "new" && (turn.repo.allowlist || turn.repo.entries.length > 0)) {
    return problem(turn, "route.unknown_domain", { domain: clip(subject, 80), domains: codeList(ids) });
  }
  confirm(turn, { intent: "new-domain", domain: "" });
  const failure = subject ? nameDomain(turn, subject) : undefined;
  if (failure) warn(turn, failure);
}

async function findActive(turn: Turn, typed: string): Promise<PitchFile | Markup> {
  if (findEntries(typed, turn.repo).length === 0) turn.repo = await turn.world.reload();
  const entries = findEntries(typed, turn.repo);
  const [entry] = entries;
  if (!entry) {
    const names = turn.repo.entries.map(({ name }) => name);
    const nearest = names.length > 0 ? closest(typed, names) : "";
    if (!nearest || distance(typed, nearest) > nearest.length / 2)
      return problem(turn, "route.unknown_file", { typed });
    return problem(turn, "route.nearest_file", { typed, nearest: codeList([nearest]) });
  }
  turn.repo = await turn.world.loadDomain(entry.domain);
  const fileOf = (path: string): PitchFile | undefined => turn.repo.pitches.find((file) => file.path === path);
  const active = entries.filter(({ path }) => !fileOf(path)?.deprecated).map(({ path }) => path);
  if (active.length > 1) return problem(turn, "route.ambiguous_file", { files: codeList(active) });
  if (active[0]) return fileOf(active[0]) ?? problem(turn, "route.unreadable_file", { file: codeList(active) });
  const successors = activeSuccessors(turn, entry.path).map(({ name }) => name);
  const file = codeList([entry.name]);
  if (successors.length === 0) return problem(turn, "route.withdrawn", { file });
  return problem(turn, "route.superseded", { file, successors: codeList(successors) });
}

async function routeToPitch(turn: Turn, { intent, subject }: RouteRequest): Promise<Reading> {
  const file = await findActive(turn, subject);
  if ("markup" in file) return file;
  const params = { file: codeList([file.name]), ...sizeOf(file.document()) };
  const tier = tierOfExisting(file.document());
  if (intent === "update" && tier === "L3") {
    turn.state.asking = { id: "route", recommendation: await offer(turn, file) };
    return problem(turn, "route.too_large", params);
  }
  const frontmatter = readFrontmatter(file.text);
  const declared = "data" in frontmatter ? frontmatter.data.domain : undefined;
  if (intent !== "deprecate" && typeof declared === "string" && declared.trim() !== file.domain) {
    return problem(turn, "route.misfiled", { file: params.file, declared, domain: file.domain });
  }
  if (intent.startsWith("split") && params.stories < 2) return problem(turn, "route.too_small", params);
  if (intent !== "deprecate" && !turn.repo.domains.some(({ id }) => id === file.domain)) {
    return problem(turn, "route.unlisted_domain", { domain: file.domain });
  }
  confirm(turn, { intent, domain: file.domain, target: { path: file.path, blobId: file.blobId, text: file.text } });
  if (intent === "update" && tier === "L1") tell(turn, "route.growing", params);
  if (intent !== "update" || tier !== "L2") settle(turn.state, "route.reason");
}

const route: Question = {
  id: "route",
  topic: "start",
  isOpen: ({ state }) => !state.settled.includes("route"),
  details: showMenu,
  recommend(turn) {
    const [successor] = activeSuccessors(turn, turn.state.route?.target?.path ?? "");
    return offer(turn, successor);
  },
  read(turn, reply) {
    const request = readRoute(reply, turn.state.routeOptions, turn.repo);
    if (!request || (!request.subject && !request.intent.startsWith("new"))) return problem(turn, "route.unread");
    return request.intent.startsWith("new") ? routeToDomain(turn, request) : routeToPitch(turn, request);
  },
};

const routeReason: Question = {
  id: "route.reason",
  topic: "start",
  isOpen: ({ state }) => state.route?.intent === "update" && !state.settled.includes("route.reason"),
  recommend: () => EXAMPLE_ONLY,
  async read(turn, reply) {
    const request = readRoute(reply, [], turn.repo);
    const path = turn.state.route?.target?.path ?? "";
    if (request?.intent.startsWith("split") && (!request.subject || request.subject.endsWith(".md"))) {
      reopen(turn.state, "route");
      return routeToPitch(turn, { intent: request.intent, subject: request.subject || path });
    }
    // The reason stays in the thread: the method keeps it out of the pitch.
    settle(turn.state, "route.reason");
    saved(turn, "saved.reason");
  },
};

export const routeQuestions = [route, routeReason];
