import { pitchOf } from "../../interview/draft/draft.js";
import { judgeDraft, showGate } from "../../interview/draft/gate.js";
import { isFold } from "../../interview/draft/members.js";
import { type Proposal, supportingFiles } from "../../interview/draft/proposal.js";
import { showCitations } from "../../interview/questions/opening/deprecate.js";
import { blocks, bullets, fit, MAX_CHARACTERS } from "../../interview/show/outline.js";
import { retiredBy } from "../../interview/state.js";
import { routeOf, type Turn, translate } from "../../interview/turn.js";
import { quantitiesOf } from "../../language/quantities.js";
import { linesOf } from "../../pitch/lines.js";
import { paragraphs } from "../../reading/clean/plain.js";
import { clip, codeSpan, echo } from "../../text/escape.js";
import { markup } from "../../text/strings.js";
import type { Publisher } from "../publisher.js";
import { writePullNote } from "../pull-note.js";
import { describeFold, describeSplit, describeUpdate } from "./changes.js";
import { describeExceptions, describeOpenFindings, describeOrigins, describeReview } from "./decisions.js";
import { attribution, section } from "./section.js";

/** In the author's words: a new pitch's problem, a withdrawal's reason, or else what the issue opens with. */
function describeWhy(turn: Turn, { pitches }: Proposal): string {
  const [first] = pitches;
  const background =
    first && !routeOf(turn).target ? linesOf(pitchOf(turn, first.draft), "background")[0]?.text : undefined;
  const why =
    turn.state.deprecationReason ?? background ?? paragraphs(turn.world.issue.body)[0] ?? turn.world.issue.title;
  const { target } = routeOf(turn);
  // An update quotes the issue, whose figures the author may have changed in the interview.
  const texts = target ? [target.text, ...pitches.map(({ draft }) => pitchOf(turn, draft).source)] : [];
  const figures = new Set(texts.flatMap(quantitiesOf).map(({ number }) => number));
  const isOutdated = target && first && quantitiesOf(why).some(({ number }) => !figures.has(number));
  const caveat = isOutdated && translate(turn, "pull.first_request");
  return section(turn, "pull.heading.why", blocks(`> ${echo(clip(why, 2000))}`, caveat));
}

function describeFiles({ turn, thread }: Publisher, { pitches }: Proposal): string {
  const { intent, domain } = routeOf(turn);
  const { domainApproval } = turn.state;
  const file = (path: string): { file: ReturnType<typeof markup> } => ({ file: markup(codeSpan(path)) });
  const approval =
    intent === "new-domain" &&
    domainApproval &&
    `${translate(turn, "pull.approval", { domain, by: markup(attribution(turn, thread.issue, domainApproval)) })} ${echo(domainApproval.note)}`;
  const items = [
    ...pitches.map(
      ({ path, draft }) => `**${echo(pitchOf(turn, draft).title)}** · ${translate(turn, "publish.adds", file(path))}`,
    ),
    ...retiredBy(turn.state.route).map(({ path }) => translate(turn, "publish.flips", file(path))),
    ...supportingFiles(turn).map((edit) =>
      translate(turn, "text" in edit ? "publish.adds" : "publish.row", file(edit.path)),
    ),
  ];
  return section(
    turn,
    "pull.heading.files",
    blocks(bullets(items), approval, intent === "deprecate" && showCitations(turn)),
  );
}

/** The most that one section may take. What the short ones leave goes to the long ones. */
function shareOf(room: number, sections: readonly string[]): number {
  const share = Math.floor(room / sections.length);
  const long = sections.filter(({ length }) => length > share);
  if (long.length === 0 || long.length === sections.length) return share;
  return shareOf(room - sections.join("").length + long.join("").length, long);
}

export function describe(live: Publisher, proposal: Proposal): { title: string; body: string } {
  const { turn, thread } = live;
  const drafts = turn.state.drafts.filter(({ isCarried }) => !isCarried);
  const gates = drafts.map((draft) =>
    blocks(drafts.length > 1 && `**${echo(pitchOf(turn, draft).title)}**`, showGate(turn, judgeDraft(turn, draft))),
  );
  const sections = [
    describeWhy(turn, proposal),
    describeFiles(live, proposal),
    describeSplit(turn, proposal),
    describeFold(turn),
    describeUpdate(turn, proposal.pitches),
    describeOpenFindings(turn, drafts),
    section(turn, "pull.heading.gate", blocks(...gates)),
    describeReview(turn, drafts),
    describeExceptions(turn, drafts),
    describeOrigins(turn, thread.issue, drafts),
  ].filter(Boolean);
  // GitHub knows this keyword in English only.
  const closes = `Closes #${thread.issue.number}`;
  const footer = translate(
    turn,
    drafts.length > 0 ? "pull.footer_revise" : isFold(turn) ? "pull.footer_fold" : "pull.footer",
  );
  const retired = retiredBy(turn.state.route).map(({ path }) => path);
  const note = writePullNote({
    supersedes: retired.length > 1 ? retired : retired[0],
    paths: proposal.pitches.map(({ path }) => path),
  });
  const share = shareOf(MAX_CHARACTERS - note.length - footer.length - 100, sections);
  const fitted = sections.map((markdown) => fit(turn.world.strings, markdown, share));
  return { title: proposal.title, body: blocks(closes, ...fitted, "---", footer, note) };
}
