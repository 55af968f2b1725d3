import type { Situation } from "../../../interview/advisor.js";
import { isKorean, wholeWord } from "../../../language/ko/hangul.js";
import { cue, pattern, sourceOf, wordList } from "../../../language/lexicon.js";
import { withoutQuotes, withoutStop } from "../../../language/sentences.js";
import { coverage, phraseFinder, termsOf, wordsOf } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { linesOf } from "../../../pitch/lines.js";
import type { Domain } from "../../../spec-repo/spec-repo.js";
import { libraryOf } from "../../retrieval.js";
import { type Check, type Gap, isProhibition, keyWordsOf, promisesOf, subjectOf } from "../check.js";

/** "The app records" has nothing to do with a domain called records, nor has a button's name or "a record title". */
const NO_THING = new RegExp(
  `\\b[Tt]he (?:${sourceOf("productNoun")}|${sourceOf("screenNoun")}|${sourceOf("partNoun")}) \\w+|(?<=[a-z,] )[A-Z][a-z]+|\\w+ (?=${sourceOf("labelNoun")})|${sourceOf("pointInTime")}`,
  "g",
);
/** A name that data comes from or goes through: "from AccuWeather", or "with the VIES service". */
const BRAND = new RegExp(
  `(?<=${sourceOf("throughWhom")} )[A-Z][a-z]+[A-Z][a-z]+\\b(?![_(.]\\w)|(?<=[a-z] )(?:[A-Z][A-Za-z']+ ){1,4}(?:[a-z]+ )?${sourceOf("systemNoun")}`,
);
/** Every feature touches these, and no engineer needs to be told. */
const EVERYWHERE = termsOf(wordList("everydayThings").join());

/** The things a domain is said to own, less those that the draft's own domain speaks of too. */
function ownedBy(domain: Domain, { repo, draft, domain: home }: Situation): string[] {
  const library = libraryOf(repo);
  const description = repo.domains.find(({ id }) => id === home)?.description ?? "";
  // What the main story starts from is the feature's own subject.
  const setting = draft.stories[0]?.steps.flatMap(({ phase, text }) => (phase === "then" ? [] : text)).join(" ") ?? "";
  const familiar = termsOf(`${home} ${description} ${draft.title} ${draft.stories[0]?.title ?? ""} ${setting}`);
  const isForeign = (term: string): boolean =>
    !EVERYWHERE.has(term) && !familiar.has(term) && library.uses(term, home) <= library.uses(term, domain.id) / 4;
  const listed = domain.description.split(new RegExp(`[,;·/]|${sourceOf("listJoiner")}`)).map(withoutStop);
  // "Daily registers" are spoken of as "the register".
  const heads = listed
    .flatMap((phrase) => /^\w+ (\w{4,})s$/.exec(phrase.trim())?.[1] ?? [])
    .map((head) => `the ${head}`);
  // A domain may be named after what the whole product is about, as "events" is.
  const isOwnName = [...subjectOf(domain.id)].every((term) => library.uses(term) - library.uses(term, domain.id) < 2);
  return [...(isOwnName ? [domain.id] : []), ...listed, ...heads].filter(
    (phrase) => [...subjectOf(phrase)].some(isForeign) && !pattern("^ ?(?:<person>|<role>)$").test(phrase),
  );
}

/** Whoever "accepts" has no need of a domain that owns "acceptance". */
function isNoun(thing: string, text: string): boolean {
  return !cue("deedNoun").test(thing) || text.toLowerCase().includes(thing.trim().toLowerCase().replace(/s$/, ""));
}

/** Two words of what a domain owns, in the one line of the draft that has them, say as much as a whole name does. */
function thingHintedAt(line: Line, owned: readonly string[], { draft, repo, domain }: Situation): string | undefined {
  const others = draft.lines.flatMap((other) => (other === line ? [] : other.text));
  const familiar = wordsOf([...others, repo.domains.find(({ id }) => id === domain)?.description].join(" "));
  const said = wordsOf(withoutQuotes(line.text).replace(NO_THING, ""));
  const hints = (thing: string): string[] =>
    [...keyWordsOf(thing)].filter((word) => said.includes(word) && !familiar.includes(word) && !EVERYWHERE.has(word));
  const hinted = owned.filter((thing) => hints(thing).length > 0);
  return new Set(hinted.flatMap(hints)).size > 1 ? hinted[0] : undefined;
}

/** A service or an institution that one rule leans on, and that nothing else in the pitch provides for. */
function passingNameIn(line: Line, draft: Pitch): string | undefined {
  const said = withoutQuotes(line.text);
  const name = (cue("outsideName").exec(said) ?? BRAND.exec(said))?.[0].trim();
  // "Slack" and "Square" are names only by their capital.
  if (!name || /^[a-z]/.test(name) || cue("failureWord").test(line.text)) return undefined;
  const [head = name] = name.split(" ");
  return draft.lines.some((other) => other !== line && other.text.includes(head)) || draft.title.includes(head)
    ? undefined
    : name;
}

function isNamed(domain: Domain, thing: string, { draft }: Situation): boolean {
  return draft.lines.some(({ kind, text }) => {
    const holds = phraseFinder(text);
    if (text.includes(`/${domain.id}/`)) return true;
    const isHandoff = kind === "no-go" || cue("handoff").test(text);
    return isHandoff && [domain.id, thing].some(holds);
  });
}

export const hiddenDependency: Check = {
  id: "hidden-dependency",
  personas: ["new_engineer"],
  severity: "warning",
  find({ situation, strings }) {
    const { draft } = situation;
    // What is forbidden, or only quoted, is not relied on.
    const promises = promisesOf(draft)
      .filter((line) => !isProhibition(line, draft))
      .map((line) => ({ line, said: withoutQuotes(line.text) }))
      .map(({ line, said }) => ({
        line,
        said,
        terms: termsOf(said),
        holds: phraseFinder(said.replace(NO_THING, "")),
      }));
    const others = situation.repo.domains.filter(({ id }) => id !== situation.domain && !id.startsWith("_"));
    const onDomains = others.flatMap((domain): Gap[] => {
      const owned = ownedBy(domain, situation);
      const [use] = promises.flatMap(({ line, terms, holds }) => {
        const thing =
          owned.find((each) => coverage(termsOf(each), terms) === 1 && holds(each) && isNoun(each, line.text)) ??
          thingHintedAt(line, owned, situation);
        // What a draft keeps speaking of is its own subject.
        const isOwn =
          thing &&
          draft.lines.some(
            (other) =>
              other !== line && other.kind !== "rule" && other.kind !== "no-go" && phraseFinder(other.text)(thing),
          );
        return thing && !isOwn ? [{ line, thing: thing.trim() }] : [];
      });
      if (!use || isNamed(domain, use.thing, situation)) return [];
      const { line, thing } = use;
      const text = strings.text("advice.review.hidden_dependency", { thing, domain: domain.id });
      return [
        {
          line,
          text,
          word: thing,
          rewrite: strings.text("advice.rewrite.dependency", { line: withoutStop(line.text), domain: domain.id }),
        },
      ];
    });
    const background = linesOf(draft, "background")
      .map(({ text }) => text)
      .join(" ");
    const onNobody = promises.flatMap(({ line, said }) => {
      const party = cue("unnamedParty").exec(said)?.[0];
      if (party)
        return [{ line, word: party, text: strings.text("advice.review.unnamed_dependency", { word: party }) }];
      const name = passingNameIn(line, draft);
      if (name) return [{ line, word: name, text: strings.text("advice.review.named_dependency", { word: name }) }];
      const source = cue("outsideSource").exec(said);
      const word = source && wholeWord(source);
      // A capital in mid-sentence names the source, and so may the background.
      const isNamed =
        !word ||
        /(?<=\S )[A-Z][a-z]/.test(said) ||
        (isKorean(said) && cue("outsideName").test(said)) ||
        coverage(subjectOf(word), termsOf(background)) >= 0.5;
      return isNamed ? [] : [{ line, word, text: strings.text("advice.review.outside_source", { word }) }];
    });
    return [...onDomains, ...onNobody];
  },
};
