import type { Act } from "../../../reading/acts.js";
import { readForm } from "../../../reading/recommended.js";
import { domainSlugProblem } from "../../../spec-repo/domains.js";
import { draftOf, editableDraft, fingerprint } from "../../draft/draft.js";
import { linksIn } from "../../issue-text.js";
import { listeningFor } from "../../listening.js";
import { assumptionsOf, leadingLines, numbersOf, questionOf } from "../../model/assumptions.js";
import { modelStateOf } from "../../model/marks.js";
import { DRAFT_KEPT, DRAFTED, draftForRoute, draftWithRoute, dropDraft, setAside } from "../../model/opening.js";
import { showDrafted } from "../../model/show.js";
import type { Question } from "../../question.js";
import { blocks, bullets, showLine } from "../../show/outline.js";
import type { Recommendation } from "../../state.js";
import { askAfresh } from "../../transitions.js";
import { type Outcome, STILL_OPEN, saved, settle, TAKEN, type Turn, translate } from "../../turn.js";
import { route } from "../opening/route.js";
import { isLarge, showMenu, showOption } from "../opening/route-menu.js";
import { leaveOpen } from "./clarify.js";

// The questions that show what a model made of the issue. Each stands in for the rules' question of the same id.

function isWaiting(turn: Turn): boolean {
  const settled = editableDraft(turn)?.settled ?? [];
  return settled.includes(DRAFTED) && !settled.includes(DRAFT_KEPT);
}

function keep(turn: Turn): Outcome {
  if (!isWaiting(turn)) return TAKEN;
  settle(draftOf(turn), DRAFT_KEPT, "update.change");
  draftOf(turn).unread = [];
  return saved(turn, "drafted.kept");
}

/** The menu's option for the model's route, unless that names nothing that the repository could take. */
function advisedOption(turn: Turn): string | undefined {
  const { intent, domain = "", path } = turn.state.model?.route ?? {};
  if (intent === "new") {
    if (turn.repo.domains.some(({ id }) => id === domain)) return `new ${domain}`;
    return domainSlugProblem(domain, turn.repo) ? undefined : `new-domain ${domain}`;
  }
  const file = turn.repo.pitches.find((each) => each.path === path);
  return file && `${intent === "update" && isLarge(file) ? "split-from" : intent} ${path}`;
}

async function recommend(turn: Turn): Promise<Recommendation> {
  const byRules = await route.recommend(turn);
  const option = advisedOption(turn);
  if (!option) return byRules;
  turn.state.routeOptions = [...new Set([option, ...turn.state.routeOptions])];
  const shown = `**A.** ${showOption(turn, option)}`;
  return { lines: ["A"], shown, sources: [{ kind: "model", name: turn.world.assistant?.name }] };
}

/** Keeps the model's draft for any route that it suits. With the recommended route, or a correction, the draft counts as accepted. */
async function takeRoute(turn: Turn, request: Act & { do: "route" }): Promise<Outcome> {
  const { state } = turn;
  const { route: offered, drafts, routeOptions } = state;
  dropDraft(turn);
  const outcome = (await route.on?.route?.(turn, request)) ?? STILL_OPEN;
  if (!state.settled.includes("route")) {
    Object.assign(state, { route: offered, drafts });
    return outcome;
  }
  modelStateOf(turn).route = undefined;
  // The comment has offered to read the issue's links.
  if (offered) settle(state, "context");
  const isSameSubject = offered && state.route?.target?.path === offered.target?.path && state.drafts.length === 1;
  if (!isSameSubject) return outcome;
  state.drafts = drafts;
  const isCorrected = state.origins.some(
    ({ how, commentId }) => how !== "issue" && commentId === turn.speaker.commentId,
  );
  if (isCorrected || routeOptions[0]?.endsWith(` ${offered.target?.path ?? request.subject}`)) keep(turn);
  return outcome;
}

function takeAdvised(turn: Turn): Promise<Outcome> | Outcome {
  const request = readForm(["A"], listeningFor(turn, route));
  return request?.do === "route" ? takeRoute(turn, request) : STILL_OPEN;
}

function offerToRead(turn: Turn): string | false {
  return linksIn(turn.world.issue.body).length > 0 && translate(turn, "drafted.links_unread");
}

const advisedRoute: Question = {
  ...route,
  isOpen: (turn) => route.isOpen(turn) && turn.state.model?.route !== undefined,
  recommend,
  on: { ...route.on, route: takeRoute },
};

const draftedRoute: Question = {
  ...advisedRoute,
  key: "drafted_route",
  settles: ["route.reason", "context", "update.change"],
  isOpen: (turn) => advisedRoute.isOpen(turn) && isWaiting(turn),
  details: (turn) =>
    blocks(showDrafted(turn), showMenu(turn, translate(turn, "drafted.other_places")), offerToRead(turn)),
  on: {
    ...advisedRoute.on,
    keep: takeAdvised,
    done: takeAdvised,
    decline(turn) {
      dropDraft(turn);
      askAfresh(turn.state);
      return saved(turn, "saved.prefill_dropped");
    },
  },
};

/** An assumed MUST that came without a question has none to lead with, and waits for `clarify`. */
async function chooseLeading(turn: Turn): Promise<void> {
  await draftWithRoute(turn);
  if (!turn.state.model) return;
  const [first = []] = draftedRoute.isOpen(turn) && advisedOption(turn) ? assumptionsOf(turn) : [];
  const canLead = questionOf(turn, first) !== undefined || numbersOf(turn, first).length > 0;
  turn.state.model.leading = canLead ? first.map(fingerprint) : [];
}

function showLeading(turn: Turn): string {
  const lines = leadingLines(turn);
  const question = questionOf(turn, lines);
  const heading = question
    ? translate(turn, "drafted.leading.question", { text: question.text, why: question.why })
    : translate(turn, "drafted.leading.number", { numbers: numbersOf(turn, lines).join(", ") });
  return blocks(
    `### ${heading}`,
    `${translate(turn, "drafted.leading.assumed")}\n${bullets(lines.map(showLine))}`,
    translate(turn, "q.drafted_question.hint"),
  );
}

/** The draft with its first question, which an answer in words settles. A bare "ok" may be for the draft alone, so it does not. */
const draftedQuestion: Question = {
  ...draftedRoute,
  key: "drafted_question",
  prepare: chooseLeading,
  isOpen: (turn) => draftedRoute.isOpen(turn) && leadingLines(turn).length > 0,
  closing: showLeading,
  on: {
    ...draftedRoute.on,
    defer(turn) {
      modelStateOf(turn).asked = leadingLines(turn).map(fingerprint);
      if (leadingLines(turn).length > 0) leaveOpen(turn);
      return route.isOpen(turn) ? takeAdvised(turn) : TAKEN;
    },
  },
};

export const modelRouteQuestions = [draftedQuestion, draftedRoute, advisedRoute];

export const draftedPrefill: Question = {
  id: "prefill",
  key: "drafted",
  topic: "context",
  prepare: draftForRoute,
  isOpen: isWaiting,
  isAhead: (turn) => isWaiting(turn) && !route.isOpen(turn),
  details: showDrafted,
  recommend: (turn) => ({
    lines: ["ok"],
    shown: translate(turn, "q.prefill.keep"),
    sources: [{ kind: "model", name: turn.world.assistant?.name }],
  }),
  expects: "edits",
  isAnsweredBy: (turn) => keep(turn).isTaken,
  on: {
    accept: keep,
    keep,
    done: keep,
    decline(turn) {
      setAside(turn);
      return saved(turn, "saved.prefill_dropped");
    },
  },
};
