import { slugOf } from "../../../pitch/naming.js";
import { paragraphs } from "../../../reading/clean/plain.js";
import { domainSlugProblem, similarDomain } from "../../../spec-repo/domains.js";
import { clip } from "../../../text/escape.js";
import { issueTextOf } from "../../issue-text.js";
import { type Question, type Reading, yesOrNo } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { stop } from "../../transitions.js";
import { problem, problemFrom, routeOf, saved, settle, type Turn, translate } from "../../turn.js";

function isNewDomain({ state }: Turn): boolean {
  return state.route?.intent === "new-domain";
}

function lookalike(turn: Turn): string {
  return similarDomain(routeOf(turn).domain, turn.repo) ?? "";
}

export function nameDomain(turn: Turn, typed: string): Reading {
  const slug = clip(typed, 100).toLowerCase();
  const fault = domainSlugProblem(slug, turn.repo);
  if (fault) return problemFrom(turn, fault);
  routeOf(turn).domain = slug;
  saved(turn, "saved.domain", { domain: slug });
}

async function useExisting(turn: Turn, domain: string): Promise<Reading> {
  if (!turn.repo.domains.some(({ id }) => id === domain)) return problem(turn, "domain.not_listed", { domain });
  turn.state.route = { intent: "new", domain };
  turn.repo = await turn.world.loadDomain(domain);
  saved(turn, "saved.existing_domain", { domain });
}

function namedAfterUse(reply: string): string | undefined {
  const match = /^use\s+(\S{1,100}?)\.?$|^(\S{1,100})\s+사용/i.exec(paragraphs(reply).join(" "));
  return (match?.[1] ?? match?.[2])?.toLowerCase();
}

const approval = yesOrNo({
  id: "domain.approval",
  topic: "domain",
  // A repository's first domain has no list to be admitted to.
  isOpen: (turn) =>
    isNewDomain(turn) &&
    !turn.state.domainApproval &&
    turn.repo.profile.domains.requiresLeadApproval &&
    (turn.repo.allowlist !== undefined || turn.repo.entries.length > 0),
  recommended: () => true,
  apply(turn, isApproved, rest): undefined {
    if (!isApproved) return stop(turn, "no-approval");
    const { login, commentId } = turn.speaker;
    turn.state.domainApproval = { by: login, commentId, note: clip(paragraphs(rest).join(" "), 300) };
    saved(turn, "saved.approval", { login });
  },
});

const slug: Question = {
  id: "domain.slug",
  topic: "domain",
  isOpen: (turn) => isNewDomain(turn) && !routeOf(turn).domain,
  recommend(turn) {
    const name = slugOf(issueTextOf(turn).title)?.split("-").slice(0, 2).join("-");
    return name && !domainSlugProblem(name, turn.repo) ? { lines: [name], sources: [{ kind: "issue" }] } : EXAMPLE_ONLY;
  },
  read(turn, reply) {
    const existing = namedAfterUse(reply);
    const typed = paragraphs(reply)
      .join(" ")
      .replace(/^(?:slug|domain)\s?:\s*/i, "");
    return existing ? useExisting(turn, existing) : nameDomain(turn, typed);
  },
};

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
  read: (turn, reply) => useExisting(turn, namedAfterUse(reply) ?? clip(paragraphs(reply).join(" "), 100)),
  on: {
    keep(turn): undefined {
      settle(turn.state, "domain.similar");
    },
  },
};

const description: Question = {
  id: "domain.description",
  topic: "domain",
  isOpen: (turn) =>
    isNewDomain(turn) &&
    turn.state.domainDescription === undefined &&
    (turn.repo.allowlist !== undefined || turn.state.wantsScaffolding === true),
  params: (turn) => ({ domain: routeOf(turn).domain }),
  recommend: (turn) => ({ lines: [issueTextOf(turn).title], sources: [{ kind: "issue" }] }),
  read(turn, reply) {
    const text = paragraphs(reply).join(" ");
    if (!text) return problem(turn, "problem.empty");
    turn.state.domainDescription = text;
    saved(turn, "saved.description");
  },
};

export const domainQuestions = [approval, slug, similar, description];
