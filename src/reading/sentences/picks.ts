import { BEFORE_ADDITION, FOR_THAT_ONE, OWN_SUBJECT, SPELLED_ONE } from "../../language/en/phrases.js";
import { grammarOf } from "../../language/grammar.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt, splitOutsideQuotes } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import { type Expected, type Listening, misread, type Reading } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { amendmentOf } from "../instructions/amendments.js";
import { fitsOf } from "../instructions/lines/find.js";
import { quotesIn } from "../instructions/lines/held.js";
import { bestFitting, describingWords, kindNamed, sharedWords, withoutLabels } from "../instructions/lines/targets.js";
import { takeOptions } from "../recommended.js";
import { type Choice, NUMBER_LIST, numbersIn, readChoices } from "./choices.js";
import { statesGoal } from "./content.js";
import { conditionalEdges, separatedEdge } from "./edges.js";
import { asksRemoval, readDecisions } from "./findings.js";
import { forceOf } from "./rules.js";
import { judge } from "./talk.js";

// Replies that choose among the items on screen.

/** These questions have a form of their own, and no list to pick lines from. */
export const ANSWERS_ITSELF: readonly Expected[] = ["yes-no", "flag", "route", "domain", "groups", "part"];

/** An option's name, without its handling or its reason. */
function nameOf(option: string): string {
  return cutAt(option, /: | — /)?.[0] ?? option;
}

/** By a word of their names, or else by a word that only one handling has. */
export function optionsNamed(words: string, options: readonly string[]): number[] {
  const numbersOf = (fits: (option: string) => boolean): number[] =>
    options.flatMap((option, index) => (fits(option) ? [index + 1] : []));
  const fits = fitsOf(describingWords(words), options.map(nameOf));
  const exact = numbersOf((option) => sharedWords(words, nameOf(option)) > 0);
  const named =
    exact.length > 0
      ? exact
      : fits.flatMap(({ count }, at) => (count > 0 && cue("theOneAbout").test(words) ? [at + 1] : []));
  const [only, other] = numbersOf((option) => cue("theOneAbout").test(words) && sharedWords(words, option) > 0);
  return named.length > 0 ? named : only && !other ? [only] : [];
}

/** Choices that name the options by their words: "skip the emoji one, the others are good". */
function describedChoices(sentence: string, { options }: Listening): Choice[] | undefined {
  if (pattern("<condition>|<aboutDraft>|<binding>|:").test(sentence)) return undefined;
  const choices = splitOutsideQuotes(
    sentence,
    pattern("[;.] |, (?=<leaving>|<taking>|<rest>)| (?=<rest>|<excepting> )|(?<=<leavingOut>) ", "g"),
  ).flatMap((clause): Choice[] => {
    // The "no" of "the no network one" is part of its name.
    const stance = cue("leaving").test(clause.replace(pattern("<theOneAbout>(?= <copula> )"), ""))
      ? "leave"
      : pattern("^<excepting>").test(clause)
        ? "except"
        : "take";
    if (cue("rest").test(clause)) return [{ numbers: "rest", stance, text: "" }];
    const numbers = clause.split(pattern(" <conjunction> ")).flatMap((words) => optionsNamed(words, options));
    return numbers.length > 0
      ? [{ numbers, stance, text: "" }]
      : cue("all").test(clause)
        ? [{ numbers: "all", stance, text: "" }]
        : [];
  });
  return choices.some(({ numbers }) => typeof numbers !== "string") ? choices : undefined;
}

/** The numbers that the choices come to. With `keepsRecommended`, they add to what was recommended. */
function pickedBy(
  choices: readonly Choice[],
  { options, recommended }: Listening,
  keepsRecommended: boolean,
): number[] {
  const every = options.map((_, index) => index + 1);
  const usual = every.filter((number) => recommended.includes(options[number - 1] ?? ""));
  const isTaken = ({ stance }: Choice): boolean => stance === "take" || stance === "recommended";
  const named = (choice: Choice): readonly number[] => (typeof choice.numbers === "string" ? [] : choice.numbers);
  const wide = choices.find(({ numbers }) => typeof numbers === "string");
  const isIn = (choice: Choice): boolean => isTaken(choice) || (choice.stance === "except" && wide?.stance === "leave");
  // The last word on an item counts.
  const left = choices.flatMap((choice, at) =>
    isIn(choice)
      ? []
      : named(choice).filter(
          (number) => !choices.slice(at + 1).some((later) => isIn(later) && named(later).includes(number)),
        ),
  );
  const isUsual = wide?.stance === "recommended" && usual.some((number) => !left.includes(number));
  const base = wide ? (isTaken(wide) ? (isUsual ? usual : every) : []) : keepsRecommended ? usual : [];
  const picked = new Set([...base, ...choices.filter(isIn).flatMap(named)]);
  return [...picked].filter((number) => !left.includes(number)).sort((a, b) => a - b);
}

function isCase(text: string): boolean {
  return separatedEdge(text) !== undefined || conditionalEdges(text).length > 0 || cue("whatIf").test(text);
}

/** "2. Show a retry button" is about item 2. "2. Card expired" is the second of the author's own. */
function isAboutItem({ number, isContinued, text }: Row, expects: Expected): boolean {
  if (number === undefined || isContinued) return false;
  const isVerdict = wordCount(text) < 3 && pattern("^(?:<taking>|<leaving>)").test(text);
  return (
    expects === "decisions" ||
    expects === "points" ||
    (expects === "edge" && !isCase(text) && (isVerdict || cue("handling").test(text)))
  );
}

/** "Intuitive is a bit vague, yes" is about the finding that faults that word. */
function findingNamed(text: string, { findings = [], expects }: Listening): Choice[] | undefined {
  const finding = findings.find(
    (each) => each.mend === "line" && quotesIn(each.text).some((word) => text.includes(word)),
  );
  const { role, odds } = judge(text, expects);
  if (!finding || expects !== "decisions" || role === "decline" || role === "explain" || cue("swapping").test(text))
    return undefined;
  return [{ numbers: [finding.number], stance: "take", text: odds.content + odds.correction > 0.5 ? text : "" }];
}

/** An answer with no number is to the one question whose words it takes up. */
export function questionAnswered(sentence: string, { findings = [], expects }: Listening): Choice[] | undefined {
  const text = sentence.replace(pattern("^<aboutItem>,? "), "");
  const asksGoal = findings.find(({ answerLabel = "" }) => cue("namesGoal").test(answerLabel));
  if (expects === "decisions" && asksGoal && statesGoal(text))
    return [{ numbers: [asksGoal.number], stance: "take", text }];
  const isOwnLine = forceOf(text) || pattern(`${LABEL}|<change>|<remove>|["“?]`).test(text) || kindNamed(text);
  if (expects !== "decisions" || isOwnLine || judge(text, "rule").odds.content < 0.5) return undefined;
  const questions = findings.filter(({ mend, rewrite }) => mend !== "line" && !rewrite);
  const { best, count } = bestFitting(
    sentence,
    questions.map(({ number, text: asked }) => ({ label: `${number}`, kind: "other", text: asked })),
  );
  const [question, rival] = best;
  return question && !rival && count >= 2 ? [{ numbers: [Number(question.label)], stance: "take", text }] : undefined;
}

const AS_RECOMMENDED: Choice = { numbers: "rest", stance: "recommended", text: "" };

/** "Drop 8, and put in the one about permissions", and "all but the offline one". */
function withOthersNamed(choice: Choice, listening: Listening): Choice[] {
  const [, described = ""] = pattern("^<excepting> (.+)").exec(choice.text) ?? [];
  const excepted = typeof choice.numbers === "string" ? optionsNamed(described, listening.options) : [];
  if (excepted.length > 0 && cue("theOneAbout").test(described))
    return [
      { ...choice, text: "" },
      { numbers: excepted, stance: "except", text: "" },
    ];
  const isAdding =
    choice.stance === "leave" && cue("taking").test(choice.text) && !pattern("<because>").test(choice.text);
  const numbers = listening.options.flatMap((option, at) =>
    isAdding && sharedWords(choice.text, nameOf(option)) > 0 ? [at + 1] : [],
  );
  const others = numbers.filter((number) => typeof choice.numbers === "string" || !choice.numbers.includes(number));
  return others.length === 1
    ? [AS_RECOMMENDED, { ...choice, text: "" }, { numbers: others, stance: "take", text: "" }]
    : [choice];
}

export function choicesIn(row: Row, listening: Listening): Choice[] | undefined {
  const { expects, options } = listening;
  // A word for "leaving out" ends its clause, with a comma or without.
  const text = row.text
    .replace(
      pattern("<theOneAbout>(?= <numberJoiner> \\d)", "g"),
      (words) => optionsNamed(words, options).join(", ") || words,
    )
    .replace(pattern(`^.+<because>,? (?=${NUMBER_LIST}<only> <taking>)`), "")
    .replace(pattern("(?<=\\d<numberSuffix>\\S? <leavingOut>) (?!<rest>|\\d)"), ", ");
  if (options.length === 0 || ANSWERS_ITSELF.includes(expects) || pattern("<remove> <pointing> <last>").test(text))
    return undefined;
  const [removed] =
    (expects === "decisions" && asksRemoval(text) && pattern(NUMBER_LIST).exec(withoutLabels(text))) || [];
  if (removed) return [{ numbers: numbersIn(removed), stance: "take", text: text.replace(/^\d+[:.)] /, "") }];
  if (expects !== "edge" && expects !== "decisions" && expects !== "points" && /^\(?\d[.)] \S+ \S+ /.test(text))
    return undefined;
  const named = readChoices(isAboutItem(row, expects) ? `${row.number}: ${text}` : text, options.length, expects);
  if (named || expects === "changes")
    return expects === "edge" ? named?.flatMap((choice) => withOthersNamed(choice, listening)) : named;
  const added = pattern("^<thoseOffered>,? <addition> (.+)").exec(text)?.[1];
  const beside = added ? describedChoices(added, listening) : undefined;
  if (beside) return [AS_RECOMMENDED, ...beside];
  const described =
    cue("theOneAbout").test(text) && expects !== "decisions" && !/\d/.test(text)
      ? describedChoices(text, listening)
      : undefined;
  if (described) return pattern("^<thoseOffered>").test(text) ? [AS_RECOMMENDED, ...described] : described;
  const { odds } = judge(text, expects);
  // It is a pick, though other words come before its first number.
  const namesItem = pattern(
    "^.{0,30}(?:<ordinals> <itemWord>|<itemWord> (?:\\S+ )?\\d|\\d<numberSuffix>\\S* <taking>)",
  ).test(text);
  const digits = odds.pick > 0.45 || namesItem ? grammarOf(text).withDigits(text).replace(SPELLED_ONE, "1") : "";
  const start = pattern(NUMBER_LIST).exec(digits)?.index;
  const later =
    start === undefined || cue("leaving").test(digits.slice(0, start))
      ? undefined
      : readChoices(digits.slice(start), options.length, expects);
  if (later || expects === "decisions" || kindNamed(text)) return later ?? findingNamed(text, listening);
  const mayDescribe =
    odds.pick > 0.2 ||
    cue("choiceEnding").test(text) ||
    (odds.content + odds.correction < 0.5 && cue("pointsAtOption").test(text));
  return mayDescribe ? describedChoices(text, listening) : undefined;
}

/** What a remark says of its item, and what it goes on to say of something else. */
export function splitRemark({ text, stance }: Choice, row: Row, { expects }: Listening): [string, string?] {
  if (expects === "decisions") return [text];
  const [, handling] = pattern("^(?:<applies>,? )?(?:<addition> )?(?:<inThatCase>,?|<asWell>:) (.+)").exec(text) ?? [];
  if (handling && stance === "take") return [handling];
  const isOwn = pattern("^(?:<addition>|<condition>) ").test(text) && !/^\d+\S?:/.test(row.text);
  if (isOwn || (stance === "leave" && pattern("^(?:<contrast>|<condition>) ").test(text))) return ["", text];
  const [remark = "", further] = cutAt(text, pattern(`${BEFORE_ADDITION}|(?<=<predicateEnding>), `)) ?? [];
  return further && isCase(further) ? [remark, further] : [text];
}

/** Whether a sentence tells how to handle the item that was just picked: "4 is the scary one. Lock the payment." */
export function continuesChoice(
  last: Choice | undefined,
  { text, isAdded, isContinued }: Row,
  { expects }: Listening,
): boolean {
  if (!Array.isArray(last?.numbers) || last.stance !== "take" || isAdded || pattern(LABEL).test(text)) return false;
  return (
    (expects === "decisions" && !pattern("^<aboutItem>").test(text) && (isContinued === true || !last.text)) ||
    (expects === "edge" &&
      last.numbers.length === 1 &&
      isContinued === true &&
      !isCase(text) &&
      !OWN_SUBJECT.test(text))
  );
}

/** After an edge case is left out, a sentence that is no case says why. */
export function explainsChoice(
  last: Choice | undefined,
  { text, isAdded, isContinued }: Row,
  before: Row | undefined,
  { expects }: Listening,
): boolean {
  // The reason has been given, and this has the two halves of a case.
  const isNext = /\D, \D/.test(before?.text ?? "") && text.includes(", ") && !cue("negation").test(text);
  return (
    expects === "edge" &&
    !isNext &&
    last !== undefined &&
    isContinued === true &&
    !isAdded &&
    !isCase(text) &&
    (last.stance !== "take" || typeof last.numbers === "string")
  );
}

/** A remark changes a value in the item's line, or takes the place of its handling. */
function withRemark(option: string, remark: string, listening: Listening): string {
  const said = withoutStop(stripLeading(remark, "contrast"))
    .replace(FOR_THAT_ONE, "")
    .replace(/^\((.*)\)$/, "$1")
    .replace(pattern("^[^:]{0,30}<all>[:,]? "), "");

  const isAmending = said !== withoutStop(remark) || cue("change").test(said);
  const [change] = isAmending ? amendmentOf(said, { label: "#1", kind: "other", text: option }, listening) : [];
  if (change?.do === "replace") return option.replace(change.old, () => change.replacement);
  return listening.expects === "edge" ? `${nameOf(option)}: ${said}` : said;
}

export function readChosen(choices: readonly Choice[], listening: Listening, keepsRecommended: boolean): Reading {
  const { expects, options } = listening;
  if (expects === "decisions") return readDecisions(choices, listening);
  const picked = pickedBy(choices, listening, keepsRecommended || expects === "points");
  if (picked.some((number) => number < 1 || number > options.length))
    return misread("problem.no_such_item", { count: options.length });
  const lines = picked.map((number) => {
    const remark = choices.findLast(({ numbers, text }) => {
      const about = typeof numbers === "string" ? [] : cue("all").test(text) ? numbers : numbers.slice(-1);
      return text && about.includes(number);
    });
    const option = options[number - 1] ?? "";
    return remark ? withRemark(option, remark.text, listening) : option;
  });
  return takeOptions(lines, listening);
}
