import { areasOf, headNounOf } from "../../../language/areas.js";
import { domainSlugProblem, ownDomains, similarDomain } from "../../../spec-repo/domains.js";
import { clip } from "../../../text/escape.js";
import { issueTextOf } from "../../issue-text.js";
import { type Question, yesOrNo } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { stop } from "../../transitions.js";
import { type Outcome, refuse, refuseWith, routeOf, saved, settle, TAKEN, type Turn, translate } from "../../turn.js";

const MAX_READ = 3000;
const FALLBACK_NAME = "general";

function isNewDomain({ state }: Turn): boolean {
  return state.route?.intent === "new-domain";
}

function lookalike(turn: Turn): string {
  return similarDomain(routeOf(turn).domain, turn.repo) ?? "";
}

/** Names for a new domain, the best first: the product areas that the issue is about, then its subject. */
export function domainNamesFor(turn: Turn): string[] {
  const { title, body } = issueTextOf(turn);
  const names = [...areasOf(title, `${title}\n${clip(body, MAX_READ)}`), headNounOf(title) ?? [], FALLBACK_NAME].flat();
  return [...new Set(names)].filter((name) => !domainSlugProblem(name, turn.repo));
}

export function nameDomain(turn: Turn, typed: string): Outcome {
  const slug = clip(typed, 100).toLowerCase();
  const fault = domainSlugProblem(slug, turn.repo);
  if (fault) return refuseWith(turn, fault);
  routeOf(turn).domain = slug;
  return saved(turn, "saved.domain", { domain: slug });
}

async function useExisting(turn: Turn, domain: string): Promise<Outcome> {
  if (!turn.repo.domains.some(({ id }) => id === domain)) return refuse(turn, "domain.not_listed", { domain });
  turn.state.route = { intent: "new", domain };
  turn.repo = await turn.world.loadDomain(domain);
  return saved(turn, "saved.existing_domain", { domain });
}

const approval = yesOrNo({
  id: "domain.approval",
  topic: "domain",
  // A repository's first domain needs no approval.
  isOpen: (turn) =>
    isNewDomain(turn) &&
    !turn.state.domainApproval &&
    turn.repo.profile.domains.requiresLeadApproval &&
    ownDomains(turn.repo).length > 0,
  recommended: () => true,
  apply(turn, isApproved, note): Outcome {
    if (!isApproved) return stop(turn, "no-approval");
    const { login, commentId } = turn.speaker;
    turn.state.domainApproval = { by: login, commentId, note: clip(note, 300) };
    return saved(turn, "saved.approval", { login });
  },
});

const slug: Question = {
  id: "domain.slug",
  topic: "domain",
  isOpen: (turn) => isNewDomain(turn) && !routeOf(turn).domain,
  recommend(turn) {
    const name = domainNamesFor(turn)[0];
    return name ? { lines: [name], sources: [{ kind: "issue" }] } : EXAMPLE_ONLY;
  },
  expects: "domain",
  on: { route: (turn, { subject }) => useExisting(turn, subject), answer: (turn, { text }) => nameDomain(turn, text) },
};

function keepNewDomain(turn: Turn): Outcome {
  settle(turn.state, "domain.similar");
  return TAKEN;
}

const similar: Question = {
  id: "domain.similar",
  topic: "domain",
  isOpen: (turn) =>
    isNewDomain(turn) &&
    routeOf(turn).domain !== "" &&
    !turn.state.settled.includes("domain.similar") &&
    lookalike(turn) !== "",
  params: (turn) => ({ domain: routeOf(turn).domain, similar: lookalike(turn) }),
  recommend: (turn) => ({
    lines: [`use ${lookalike(turn)}`],
    shown: translate(turn, "q.domain.similar.use", { similar: lookalike(turn) }),
  }),
  expects: "domain",
  on: {
    route: (turn, { subject }) => useExisting(turn, subject),
    answer: (turn, { text }) => useExisting(turn, clip(text, 100)),
    keep: keepNewDomain,
    decline: keepNewDomain,
  },
};

export function descriptionFor(turn: Turn): string {
  return turn.world.strings.text("domain.described", { title: issueTextOf(turn).title });
}

const description: Question = {
  id: "domain.description",
  topic: "domain",
  isOpen: (turn) =>
    isNewDomain(turn) &&
    turn.state.domainDescription === undefined &&
    (turn.repo.allowlist !== undefined || turn.state.wantsScaffolding === true),
  params: (turn) => ({ domain: routeOf(turn).domain }),
  recommend: (turn) => ({ lines: [descriptionFor(turn)], sources: [{ kind: "issue" }] }),
  expects: "prose",
  on: {
    answer(turn, { text }) {
      turn.state.domainDescription = text;
      return saved(turn, "saved.description", { text });
    },
  },
};

export const domainQuestions = [approval, slug, similar, description];
