import { OPTIONAL_A } from "../../language/en/edit-phrases.js";
import { isKorean } from "../../language/ko/hangul.js";
import { pattern } from "../../language/lexicon.js";
import type { Act, Listening } from "../acts.js";
import { foldOf, readFormalFold, readProseFold } from "./folds.js";
import { readOption } from "./groups.js";
import { isRouteTalk, PITCH_VERBS, type Route, readProseRoute } from "./prose-routes.js";

const VERBS = [
  ["new-domain", "routeNewDomain"],
  ...PITCH_VERBS,
  ["update", "routeUpdate"],
  ["new", "formalNew"],
] as const;
const SLUG = /^[a-z_][\w-]*$/i;

function tidy(text: string): string {
  return text.replace(/^[\s:"'“‘<]+/, "").replace(pattern("(?:,? <please>)?[\"'”’>.!]{0,3}$"), "");
}

/** `update <file>`, `new <domain>` and the like, in either order. */
function formalRoute(line: string): Route | undefined {
  for (const [intent, name] of VERBS) {
    const [, after, before] =
      pattern(`^${OPTIONAL_A}<${name}>(?:[ :.]+(\\S*)(?:,? <please>| \\(.*\\))?)?\\.?$|^(\\S+) <${name}>$`).exec(
        line,
      ) ?? [];
    const subject = tidy(after ?? before ?? "");
    if (pattern(`^${OPTIONAL_A}<${name}>\\.?$`).test(line)) return { do: "route", intent, subject: "" };
    // Only Korean puts a new domain's name first. In English, that word is a "yeah" or a "definitely".
    if (before && intent.startsWith("new") && !isKorean(line)) continue;
    if (/^[!-~]+$/.test(subject) && !isRouteTalk(subject.toLowerCase())) return { do: "route", intent, subject };
  }
  return undefined;
}

/** The files of an option on the menu. A path may have a space in it. */
export function pathsIn(subject: string): string[] {
  return subject.split(/(?<=\.md) /i);
}

function optionRoute(option = ""): Route | undefined {
  const [verb, subject = ""] = option.split(/ (.*)/);
  if (verb === "fold") return foldOf(pathsIn(subject));
  const [intent] = VERBS.find(([each]) => each === verb) ?? [];
  return intent && { do: "route", intent, subject };
}

/** The last line that names a route, since a later line corrects an earlier one. */
export function readRoute(lines: readonly string[], listening: Listening, allowsProse: boolean): Act | undefined {
  const { options, repo } = listening;
  const [formal] = lines.toReversed().flatMap((line): Route | [] => {
    const domain = repo?.domains.find(({ id }) => id === tidy(line).toLowerCase());
    const named: Route | undefined = domain && { do: "route", intent: "new", subject: domain.id };
    const [letter] = /(?<=[,:] )[A-H](?=\.?$)/.exec(line) ?? [];
    return optionRoute(options[readOption(letter ?? line, options.length) ?? -1]) ?? named ?? formalRoute(line) ?? [];
  });
  const text = lines.join("\n").slice(0, 1000);
  const prose = (): Act | undefined => readProseFold(text, listening) ?? readProseRoute(text, listening);
  const route = readFormalFold(text, listening) ?? formal ?? (allowsProse ? prose() : undefined);
  if (route?.do !== "route" || route.subject || route.intent === "new-domain") return route;
  if (route.intent === "fold") return optionRoute(options.find((option) => option.startsWith("fold "))) ?? route;
  // A bare verb means the first option that it could be about.
  const meant = optionRoute(options.find((option) => option.startsWith("new") === (route.intent === "new")));
  return route.intent === "new" && meant ? meant : { ...route, subject: meant?.subject ?? "" };
}

/** The name of a new domain, or `use <domain>` for one that exists. */
export function readDomain(line: string): Act | undefined {
  const [, after, before] = pattern("^<useWord> +(\\S{1,100}?)\\.?$|^(\\S{1,100}) +<useWord>").exec(line) ?? [];
  const existing = after ?? before;
  if (existing) return { do: "route", intent: "new", subject: existing.toLowerCase() };
  const name = tidy(
    line
      .replace(pattern("^(?:<slugLabel>|<labelDomain>) ?: *|^(?:<urging> )?<titleLabel> "), "")
      .replace(pattern(" ?<namingEnd>\\.?$"), ""),
  );
  return SLUG.test(name) || name.split(" ").length === 1 ? { do: "answer", text: name } : undefined;
}
