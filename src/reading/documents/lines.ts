import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern, wordList } from "../../language/lexicon.js";
import { isPlea, withoutPlea } from "../../language/plea.js";
import { splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import { asClause, asSentence, withoutStop } from "../../language/sentences.js";
import type { Force } from "../../language/shapes.js";
import { wordCount } from "../../language/words.js";
import type { Edge, Rule, Step, Story } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import type { Listening } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { readEdges } from "../sentences/edges.js";
import { isSequence } from "../sentences/phases.js";
import { forceOf, rulesIn, tokenFor, wholeRule } from "../sentences/rules.js";
import { tellStories, withDerivedGiven } from "../sentences/stories.js";
import { peel } from "../sentences/talk.js";
import { conditionOf, lineageOf, RANK, type Section, underCondition } from "./outline/sections.js";
import { isQuestion } from "./outline/statements.js";
import { priorityOfTitle } from "./priorities.js";
import { requirementOf, withoutCapitals } from "./requirements.js";
import type { Sorted } from "./sorting.js";
import { missingPhases, PHASES } from "./stories.js";
import { topicNamed } from "./topics.js";
import { asPlan } from "./voice.js";

// The lines of a pitch that a document's statements make, once their place is known.

export type Voice = Pick<Listening, "keywords" | "anyone">;
/** Statements of one place that are read together. */
export type Run = readonly [Sorted, ...Sorted[]];

/** Without "Anyway," before it or "lol" after it. */
export function coreOf({ text, place, block }: Sorted): string {
  const { core } = peel(text.replace(/^※ ?/, ""), place === "unused" ? "prose" : place);
  if (pattern(conditionOf(block.section) ? "^(?:<exceptFor>|<conjunction>) " : "^<exceptFor> ").test(text)) return text;
  // An author's account sounds like talk, and what follows its "but" makes no sense alone.
  const lead = text.slice(0, text.indexOf(core));
  const isCutShort = isKorean(lead)
    ? wordCount(lead) > 2 &&
      !pattern("<smallTalk>|<toReader>|<projectTalk>|<firstPerson>|<aboutAnswer>|<leadIn>").test(lead)
    : place === "problem" && pattern("^(?:\\S+ ){5,}<contrast> $").test(lead);
  return trimEndOf(core && !isCutShort && (isPlea(core) || !isPlea(text)) ? core : text, ":");
}

export function rowOf(statement: Sorted): Row {
  const { block, cells, priority, isContinued } = statement;
  return {
    ...block.rows[0],
    raw: "",
    text: withoutCapitals(statement.place === "no-go" ? coreOf(statement) : withoutPlea(coreOf(statement))),
    cells: priority ? undefined : cells,
    isContinued,
  };
}

/** The statements of a background as rows, with the lead-ins, table headers and pictures that stood with them. */
export function backgroundRows(statements: readonly Sorted[]): Row[] {
  const shown = new Set<Row | undefined>();
  const once = (row: Row | undefined): Row[] => (row && !shown.has(row) && shown.add(row) ? [row] : []);
  return statements.flatMap((statement, at): Row[] => {
    const { block, cells, isContinued } = statement;
    const [row] = block.rows;
    // A lead-in is the background's only if more than one line under it is.
    const isListed =
      row.kind !== "text" && [at - 1, at + 1].some((other) => statements[other]?.block.section === block.section);
    const leadIns = lineageOf(isListed || block.section.rank >= RANK.item ? block.section : undefined)
      .filter(
        ({ rank, title }) =>
          rank >= RANK.leadIn && !topicNamed(title, true) && wordCount(title) > 1 && !cue("aboutReply").test(title),
      )
      .toReversed();
    // Where only some cells of a row belong here, they are a sentence.
    const text = statement.place === "audience" ? coreOf(statement) : asPlan(coreOf(statement));
    const sentence = { ...row, text, cells: undefined, isContinued };
    const own = row.cells && cells ? [...once(block.header), row] : [sentence];
    const pictures = statements[at + 1]?.block === block ? [] : (block.pictures ?? []);
    return [...leadIns.flatMap(({ opening }) => once(opening)), ...own, ...pictures];
  });
}

/** The reader of replies may take the subject of a Korean clause for talk, so clauses that are all duties stay whole. */
function severalRules(text: string, duties: readonly string[], keywords: Voice["keywords"]): Rule[] {
  const isWhole = isKorean(text) && wordCount(duties.join(" ")) === wordCount(text);
  return isWhole ? duties.map((duty) => wholeRule(duty, keywords)) : rulesIn(text, keywords, true);
}

/** How hard it was asked for is said by the keyword. */
function withoutItsPlea(rule: Rule, sentence: string, keywords: Voice["keywords"]): Rule {
  const stated = withoutPlea(sentence);
  if (stated === sentence) return rule;
  const { token, text } = wholeRule(stated, keywords);
  const isHoped = cue("wouldBeNice").test(sentence) && !cue("negation").test(text);
  const isNamed = forceOf(sentence) || rule.token !== tokenFor("must", keywords);
  return { token: isHoped ? tokenFor("should", keywords) : isNamed ? rule.token : token, text };
}

/** Under "Admins", "can reopen a thread" says what they can do. */
function withSubject(text: string, { name, rank }: Section): string {
  const lacksOne = name && rank >= RANK.bold && pattern("^<bareModal> ").test(text);
  return lacksOne ? `${name} ${text.charAt(0).toLowerCase()}${text.slice(1)}` : text;
}

export function rulesOf(statement: Sorted, { keywords }: Voice): Rule[] {
  const { section } = statement.block;
  const { block, priority = priorityOfTitle(section.title) } = statement;
  const text = withSubject(withoutCapitals(coreOf(statement)), section);
  // A group that has become the subject is not named twice.
  const condition = conditionOf(section.name && text.startsWith(section.name) ? (section.parent ?? section) : section);
  // A list item or a formal requirement is one rule, where a sentence of prose may hold several duties.
  const duties = splitOutsideQuotes(
    text,
    pattern("; |, (?=<conjunction>|<contrast>)|(?<=<dutyAnd>\\S?),? ", "g"),
  ).filter((clause, at) => forceOf(clause) || (at === 0 && cue("binding").test(clause)));
  const isProse = block.rows[0].kind === "text" && text === coreOf(statement) && !condition;
  const isSeveral = isProse && duties.length > 1 && !cue("asExample").test(text);
  const rules = isSeveral ? severalRules(text, duties, keywords) : [wholeRule(text, keywords)];
  return rules.map((typed) => {
    const rule = withoutItsPlea(typed, isSeveral ? typed.text : text, keywords);
    // Under MUST NOT, an English sentence with its own "never" would say no twice.
    const saysNo =
      priority?.endsWith("_not") &&
      pattern("^(?:(?! <opensClause> ).)*<negation>").test(rule.text) &&
      !isKorean(rule.text);
    const isToken = (force: Force): boolean => rule.token === tokenFor(force, keywords);
    const isRanked = priority && priority !== "never" && !saysNo && (isToken("must") || isToken("may"));
    // "The app shall…" heads a column whose rows bind less.
    const isSofter = isRanked && (priority === "should" || priority === "may") && !isKorean(rule.text);
    const said = isSofter ? rule.text.replace(cue("mustWord"), priority) : rule.text;
    return {
      token: isRanked ? tokenFor(priority, keywords) : rule.token,
      text: condition ? asSentence(underCondition(condition, said)) : said,
    };
  });
}

/** "Open, full or cancelled" is one step, though a comma parts steps too. */
function withWholeLists(story: Story, told: string): Story {
  const steps: Step[] = [];
  for (const step of story.steps) {
    const last = steps.at(-1);
    const joint = [
      ", ",
      " / ",
      ...(last?.text.includes(", ") ? wordList("beforeLastValue").map((word) => `, ${word} `) : []),
    ].find((each) => last?.phase === step.phase && told.includes(`${last.text}${each}${step.text}`.slice(1)));
    const isValue = !isKorean(step.text) && !grammarOf(step.text).isClause(step.text);
    if (last && joint && isValue) steps[steps.length - 1] = { ...last, text: `${last.text}${joint}${step.text}` };
    else steps.push(step);
  }
  return { ...story, steps };
}

/** An action that was typed as a step keeps the words that say who acts, though the Given has them too. */
export function withGivenAdded(story: Story, voice: Voice): Story {
  const [whole, [typed]] = [withDerivedGiven(story, voice), story.steps];
  if (typed?.phase !== "when" || isKorean(typed.text) || whole.steps[1]?.text === typed.text) return whole;
  const text = typed.text.replace(pattern("^<indefinite>"), wordList("definite").join());
  return whole.steps[1]?.phase === "when" ? { ...whole, steps: whole.steps.with(1, { ...typed, text }) } : whole;
}

/** Three items that tell a state, an action and an outcome are a step each, whatever "and" they hold. */
function stepsOfItems(run: Run): Step[] | undefined {
  const texts = run.map(({ text }) => asClause(text));
  const [isScene, isStill] = texts.map((text) => grammarOf(text).isState(text));
  const areSteps = run.every(
    ({ text, block, isContinued }) => block.rows[0].number && !isContinued && !isSequence(text),
  );
  if (run.length !== PHASES.length || !areSteps || !isScene || isStill) return undefined;
  return PHASES.map((phase, at) => ({ phase, text: texts[at] ?? "" }));
}

/** None unless each is whole. */
export function storiesOf(run: Run, voice: Voice): Story[] {
  const [first] = run;
  const { flow, text, block } = first;
  const told: Step[] | undefined = flow && [
    ...(flow.setting ? [{ phase: "given" as const, text: asClause(flow.setting) }] : []),
    { phase: "when", text: asClause(flow.action) },
    { phase: "then", text: asClause(flow.outcome) },
  ];
  const steps = told ?? requirementOf(text)?.steps ?? stepsOfItems(run);
  // A requirement, by its form or its priority, is a story and its rule.
  const rules = requirementOf(text) || first.isAlsoRule || first.priority ? rulesOf(first, voice) : [];
  if (steps) return [withGivenAdded({ title: flow?.title ?? "", steps, rules }, voice)];
  const stories = conditionOf(block.section) ? [] : tellStories(run.map(rowOf), voice);
  // A rule of one word was cut from the head of the next sentence.
  if (run.length > 1 && stories.some(({ rules }) => rules.some((rule) => wordCount(rule.text) < 2)))
    return run.flatMap((each) => storiesOf([each], voice));
  if (stories.some((story) => missingPhases(story).length > 0)) return [];
  return stories
    .map((story) => withWholeLists(story, run.map((each) => each.text).join(" ")))
    .map((story, at) => (at === 0 ? { ...story, rules: [...rules, ...story.rules] } : story));
}

/** "What happens when it expires?" as "It expires". */
function caseAskedIn(question: string): string {
  const opening = pattern("^(?:[^:]{1,40}: )?(?:<conjunction> )?(?:(?:<beforeCase>|<whatIf>|<condition>) )?");
  return capitalised(question.replace(opening, "").replace(pattern("<askingEnd>?[?？.]$"), ""));
}

export function edgesOf(run: Run): Edge[] {
  const [first, ...answers] = run;
  const { section } = first.block;
  if (isQuestion(first) || pattern("^<afterCase>").test(answers[0]?.text ?? "")) {
    const answer = answers
      .map(({ text }) => text.replace(pattern("^(?:(?:→|[-=]>) ?)?(?:(?:<afterCase>|<inThatCase>)\\S{0,2} )?"), ""))
      .join(" ");
    const handling = answer.replace(pattern("^\\((?:<labelThen>: )?([^()]*)\\)\\.?$"), "$1");
    return [{ situation: caseAskedIn(first.text), handling: withoutStop(handling) }];
  }
  const above =
    conditionOf(section) ??
    (section.rank >= RANK.item && section.name && !cue("opensCase").test(first.text) ? section.title : undefined);
  const edges = above ? [] : readEdges(run.map(rowOf));
  // "Aircraft swap. The upgrade is refunded."
  const isNamed = first.topic === "edges" && answers[0]?.isContinued && !edges.every(({ handling }) => handling);
  if (isNamed)
    return [{ situation: withoutStop(first.text), handling: withoutStop(answers.map(({ text }) => text).join(" ")) }];
  if (!above) return edges;
  return [{ situation: trimEndOf(above, ":"), handling: run.map(({ text }) => withoutStop(text)).join("; ") }];
}
