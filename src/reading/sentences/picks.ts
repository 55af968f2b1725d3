import { cue, pattern } from "../../language/lexicon.js";
import { cutAt, splitOutsideQuotes } from "../../language/punctuation.js";
import type { Listening } from "../acts.js";
import { sharedWords } from "../corrections/targets.js";
import type { Choice } from "./choices.js";

/** An option's name, without its handling or its reason. */
function nameOf(option: string): string {
  return cutAt(option, /: | — /)?.[0] ?? option;
}

/** Choices that name the options by their words: "skip the emoji one, the others are good". */
export function describedChoices(sentence: string, { options }: Listening): Choice[] | undefined {
  if (cue("condition").test(sentence) || sentence.includes(":")) return undefined;
  const choices = splitOutsideQuotes(
    sentence,
    pattern("[;.] |, (?=<leaving>|<taking>|<rest>)| (?=<rest>|<excepting> )|(?<=<leavingOut>) ", "g"),
  ).flatMap((clause): Choice[] => {
    const stance = cue("leaving").test(clause) ? "leave" : pattern("^<excepting>").test(clause) ? "except" : "take";
    if (cue("rest").test(clause)) return [{ numbers: "rest", stance, text: "" }];
    const numbers = options.flatMap((option, index) => (sharedWords(clause, nameOf(option)) > 0 ? [index + 1] : []));
    return numbers.length > 0
      ? [{ numbers, stance, text: "" }]
      : cue("all").test(clause)
        ? [{ numbers: "all", stance, text: "" }]
        : [];
  });
  return choices.some(({ numbers }) => typeof numbers !== "string") ? choices : undefined;
}

/** The numbers that the choices come to. With `keepsRecommended`, they add to what was recommended. */
export function pickedBy(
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
  const left = choices.filter((choice) => !isIn(choice)).flatMap(named);
  // Leaving out one that was not recommended shows that all of them are meant.
  const isUsual = wide?.stance === "recommended" && left.every((number) => usual.includes(number));
  const base = wide ? (isTaken(wide) ? (isUsual ? usual : every) : []) : keepsRecommended ? usual : [];
  const picked = new Set([...base, ...choices.filter(isIn).flatMap(named)]);
  return [...picked].filter((number) => !left.includes(number)).sort((a, b) => a - b);
}
