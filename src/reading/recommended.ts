import { cue, pattern } from "../language/lexicon.js";
import { escapeMarkdown } from "../text/escape.js";
import {
  type Act,
  adding,
  type Edit,
  editsIn,
  isEdit,
  isOfOffer,
  joined,
  type Listening,
  type Reading,
  reading,
  unsure,
} from "./acts.js";
import { inlineText } from "./clean/inline.js";
import { rowsOf } from "./clean/rows.js";
import { readEdits } from "./commands/edits.js";
import { readGroups, readNamedGroups, readOption } from "./commands/groups.js";
import { readOverlapChoice } from "./commands/overlap.js";
import { readDomain, readRoute } from "./commands/routes.js";
import { readTicketAnswer, readTicketLine } from "./commands/tickets.js";
import { reworded } from "./instructions/edits/wording.js";
import { labelled } from "./instructions/lines/targets.js";
import { readContent } from "./sentences/content.js";
import { separatedEdge } from "./sentences/edges.js";
import { readDecisions, readWording } from "./sentences/findings.js";
import { markedRule } from "./sentences/rules.js";
import { stockOf } from "./sentences/stock.js";

// A recommendation is a reply that the bot has written for the author. Taking it is reading it.

/** The edits that the bot has offered, a line each. */
export function readOffers(
  offers: readonly string[],
  { draft, keywords }: Pick<Listening, "draft" | "keywords">,
): Edit[] {
  const scope = { lines: draft?.lines ?? [], recent: [] };
  return offers.flatMap((text): Edit[] => {
    const [form] = readEdits(escapeMarkdown(text)).edits;
    if (form?.name === "replace")
      return [{ do: "replace", old: form.old, replacement: form.replacement, label: form.label }];
    const rule = form?.name === "add" && markedRule(inlineText(form.text), keywords);
    if (rule) return [{ do: "add", item: { is: "rule", ...rule, under: form.label } }];
    if (form?.name === "edit") return labelled(form.label, scope).map((line) => reworded(line, form.text, keywords));
    return labelled(text, scope).map(({ label }) => ({ do: "remove", label }));
  });
}

function isTicketAsked({ expects, subject }: Listening): boolean {
  return expects === "prose" && subject === "ticket";
}

/** The answer to a question that has a form of its own: a route, a domain, a ticket, groups or a part. */
export function readForm(lines: readonly string[], listening: Listening, allowsProse = false): Act | undefined {
  const { expects, options } = listening;
  const text = lines.join("\n");
  const ticket =
    listening.repo?.settings?.ticket && (isTicketAsked(listening) ? readTicketAnswer : readTicketLine)(text, expects);
  if (ticket) return ticket;
  if (expects === "part" && listening.subject === "overlap") return readOverlapChoice(text, options);
  if (expects === "route" || (expects === "prose" && options.length > 0))
    return readRoute(lines, listening, allowsProse && expects === "route");
  if (expects === "domain") return readDomain(text);
  const typed = lines.map(escapeMarkdown).join("\n");
  const groups = expects === "groups" ? (readGroups(typed) ?? readNamedGroups(typed, options)) : undefined;
  const index = expects === "part" ? readOption(text, options.length) : undefined;
  return groups ? { do: "group", groups } : index === undefined ? undefined : { do: "pick", index };
}

function readLines(lines: readonly string[], listening: Listening): Reading {
  const { expects, findings: [finding] = [] } = listening;
  const text = lines.map(escapeMarkdown).join("\n");
  const stock = stockOf(lines.join(" "));
  if (expects === "points") return reading([{ do: "summarise", points: [...lines] }]);
  if (expects === "decisions") return readDecisions([{ numbers: "rest", stance: "recommended", text: "" }], listening);
  if (stock && stock !== "polite") return reading([{ do: stock }]);
  if (expects === "sources") return reading([{ do: "answer", text }]);
  if (expects === "wording" && finding) return readWording(lines.join(" "), finding, listening);
  if (expects === "changes") return reading(readOffers(lines, listening));
  if (expects === "edge")
    return adding(lines.flatMap((line) => separatedEdge(line) ?? []).map((edge) => ({ is: "edge", ...edge })));
  const form = expects === "prose" && !isTicketAsked(listening) ? undefined : readForm(lines, listening);
  const rows = rowsOf(text).map((row) => ({ ...row, raw: "", isFormal: expects === "story" || expects === "more" }));
  return form ? reading([form]) : readContent(rows, expects, listening);
}

export function takeOptions(lines: readonly string[], listening: Listening): Reading {
  const { acts, unplaced } =
    lines.length > 0 || listening.expects === "points" ? readLines(lines, listening) : reading();
  return reading(
    acts.map((act) =>
      act.do === "add" || act.do === "replace" || act.do === "reword" ? { ...act, isAccepted: true } : act,
    ),
    unplaced,
  );
}

function amended(lines: readonly string[], edits: readonly Edit[]): string[] {
  return lines.flatMap((line, index) =>
    edits.reduce<string[]>(
      (texts, edit) => {
        if (!("label" in edit) || edit.label !== `#${index + 1}`) return texts;
        if (edit.do === "replace")
          return texts.map((text) =>
            text.replace(new RegExp(edit.old.replace(/[^\p{L}\p{N} ]/gu, "\\$&"), "gi"), () => edit.replacement),
          );
        return edit.do === "reword" ? [edit.text] : [];
      },
      [line],
    ),
  );
}

/** In an update, a figure that was offered to be changed in several lines is changed in them all. */
export function withOfferedPlaces({ acts, unplaced }: Reading, listening: Listening): Reading {
  const swaps = acts.flatMap((act) =>
    act.do === "replace" && !act.isAccepted && act.label && /\d/.test(act.old) ? [act] : [],
  );
  const offered =
    listening.expects === "changes" && swaps.length > 0 ? readOffers(listening.recommended, listening) : [];
  const further = offered.flatMap((offer) => {
    const same = swaps.filter(({ old }) => offer.do === "replace" && offer.old === old);
    const isNew = offer.do === "replace" && same.length === 1 && same[0]?.label !== offer.label;
    const isShared = offered.some((other) => other.do === "replace" && other.label === same[0]?.label);
    return isNew && isShared && same[0] ? [{ ...same[0], label: offer.label }] : [];
  });
  return reading([...acts, ...further], unplaced);
}

/** Puts the recommendation, with any corrections of it, in the place of an "ok". */
export function withRecommendation({ acts, unplaced }: Reading, listening: Listening): Reading {
  const { recommended, expects, draft } = listening;
  const takes = (act: Act): boolean =>
    act.do === "accept" || (act.do === "yes" && !["yes-no", "flag", "more"].includes(expects));
  const agreement = acts.find(takes);
  const aimed = acts.flatMap((act): Act[] => {
    const isOnScreen = act.do === "replace" && !act.label && recommended.some((line) => line.includes(act.old));
    if (!isOnScreen || (draft?.source.includes(act.old) && (!agreement || expects === "changes"))) return [act];
    return recommended.map((_, index) => ({ ...act, label: `#${index + 1}` }));
  });
  const proposed = aimed.flatMap((act) =>
    act.do === "propose" && act.options[0]?.some(isOfOffer) ? act.options[0] : [],
  );
  const corrections = [...aimed.filter((act): act is Edit => isOfOffer(act)), ...proposed];
  const others = aimed.filter(
    (act) => !isOfOffer(act) && !takes(act) && !(act.do === "propose" && act.options[0]?.some(isOfOffer)),
  );
  if (!agreement && corrections.length === 0) return reading(others, unplaced);
  if (recommended.length === 0)
    return reading(others.length > 0 && expects !== "approval" ? others : [...others, { do: "accept" }], unplaced);
  const taken = takeOptions(amended(recommended, corrections), listening);
  const isCorrected = (act: Act): boolean =>
    act.do === "replace"
      ? others.some((other) => other.do === "replace" && other.old === act.old)
      : act.do === "decide" && others.some((other) => other.do === "decide" && other.number === act.number);
  const note = agreement && "note" in agreement ? agreement.note : undefined;
  const kept = reading(
    taken.acts.filter((act) => !isCorrected(act)).map((act) => (act.do === "yes" ? { ...act, note } : act)),
    taken.unplaced,
  );
  return joined([
    (agreement && proposed.length === 0) || expects === "points" ? kept : unsure(kept),
    reading(others, unplaced),
  ]);
}

/** Changes that are accepted or told in prose, and understood in full, need no `done`. Edit forms come one by one. */
export function withDone(read: Reading, text: string, { expects, draft }: Listening): Reading {
  const { acts, unplaced } = read;
  const isWhole = expects === "changes" && acts.length > 0 && acts.every(isEdit) && unplaced.length === 0;
  if (!isWhole || cue("moreToCome").test(text) || readEdits(text, draft?.source).edits.length > 0) return read;
  return reading([...acts, { do: "done" }]);
}

/** A reply that adds to an update, and turns nothing down, does not drop the changes that the issue asked for. */
export function withOffersKept(read: Reading, text: string, listening: Listening): Reading {
  const { expects, recommended } = listening;
  const edits = editsIn(read.acts);
  const isOwn =
    edits.length > 0 &&
    edits.every((edit) => !("isAccepted" in edit && edit.isAccepted)) &&
    read.acts.every((act) => isEdit(act) || act.do === "propose");
  const isTurnedDown = pattern("^<no>|<rejectsNext>|<rejectsLast>").test(text.replace(cue("prohibits"), ""));
  if (expects !== "changes" || !isOwn || isTurnedDown) return read;
  const offers = takeOptions(recommended, listening).acts.filter(
    (act) => "label" in act && !edits.some((edit) => "label" in edit && edit.label === act.label),
  );
  const isNamed = offers.some((act) => act.do === "replace" && text.includes(act.replacement));
  if (isNamed) return joined([read, reading(offers)]);
  return edits.every((edit) => edit.do === "add") ? joined([read, unsure(reading(offers))]) : read;
}
