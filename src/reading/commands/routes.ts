import { cue, pattern } from "../../language/lexicon.js";
import { splitOutsideQuotes } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { coverage, termsOf } from "../../language/words.js";
import type { Act, Intent, Listening } from "../acts.js";
import { readOption } from "./groups.js";

type Route = Extract<Act, { do: "route" }>;

const VERBS = [
  ["new-domain", "routeNewDomain"],
  ["split-from", "routeSplitFrom"],
  ["split", "routeSplit"],
  ["deprecate", "routeDeprecate"],
  ["update", "routeUpdate"],
  ["new", "routeNew"],
] as const;
const FILE = /[^\s()<"'“‘]+\.md\b/i;
const SLUG = /^[a-z_][\w-]*$/i;

function tidy(text: string): string {
  return text.replace(/^[\s:"'“‘<]+/, "").replace(/(?:,? please)?["'”’>.!]{0,3}$/i, "");
}

/** `update <file>`, `new <domain>` and the like, in either order. */
function formalRoute(line: string): Route | undefined {
  for (const [intent, name] of VERBS) {
    const [, after, before] =
      pattern(`^(?:a )?<${name}>(?:[ :.]+(\\S*)(?:,? please| \\(.*\\))?)?\\.?$|^(\\S+) <${name}>$`).exec(line) ?? [];
    const subject = tidy(after ?? before ?? "");
    const isRead = pattern(`^(?:a )?<${name}>\\.?$`).test(line) || (subject !== "" && /^[!-~]+$/.test(subject));
    if (isRead && !/^(?:it|one|pitch|this|that)$/i.test(subject)) return { do: "route", intent, subject };
  }
  return undefined;
}

function pitchNamed(text: string, { pitches }: Listening): string | undefined {
  const said = termsOf(text);
  const [best, second] = pitches()
    .map(({ path, title }) => ({
      path,
      fit: Math.max(coverage(termsOf(title), said), coverage(termsOf(path.replace(/^.*\/|\.md$/g, "")), said)),
    }))
    .sort((a, b) => b.fit - a.fit);
  return FILE.exec(text)?.[0] ?? (best && best.fit >= 0.3 && best.fit > (second?.fit ?? 0) ? best.path : undefined);
}

function proseRoute(text: string, listening: Listening): Route | undefined {
  // What is turned down says nothing about where it goes.
  const kept = sentencesOf(text)
    .flatMap((sentence) =>
      splitOutsideQuotes(
        sentence,
        pattern("[,;] | - | but |(?<=<notThis>) (?![a-z])| (?=not |instead of |rather than )", "g"),
      ),
    )
    .filter((clause) => !cue("notThis").test(clause))
    .join(". ");
  const domain = listening.domains.find((id) =>
    kept
      .toLowerCase()
      .split(/[^\w-]+/)
      .includes(id),
  );
  const [, placed] = /\b(?:under|called|named|domain:?|put it in|goes in) (?:the |a )?["'“]?([\w-]+)/i.exec(kept) ?? [];
  const verbs: Intent[] = VERBS.filter(([, name]) => cue(name).test(kept)).map(([intent]) => intent);
  const path = pitchNamed(kept, listening);
  const isNew = verbs.includes("new") && (domain !== undefined || path === undefined);
  const intent = verbs.find((verb) => !isNew || verb.startsWith("new")) ?? (domain ? "new" : undefined);
  if (!intent) return undefined;
  return { do: "route", intent, subject: (intent.startsWith("new") ? (domain ?? placed) : path) ?? "" };
}

/** The last line that names a route, since a later line corrects an earlier one. */
export function readRoute(lines: readonly string[], listening: Listening, allowsProse: boolean): Route | undefined {
  const { options, domains } = listening;
  const [formal] = lines.toReversed().flatMap((line): Route | [] => {
    const option = options[readOption(line, options.length) ?? -1]?.split(/ (.*)/);
    const [intent] = VERBS.find(([verb]) => verb === option?.[0]) ?? [];
    if (intent) return { do: "route", intent, subject: option?.[1] ?? "" };
    const domain = tidy(line).toLowerCase();
    return domains.includes(domain) ? { do: "route", intent: "new", subject: domain } : (formalRoute(line) ?? []);
  });
  const route = formal ?? (allowsProse ? proseRoute(lines.join("\n").slice(0, 1000), listening) : undefined);
  if (!route || route.subject || route.intent === "new-domain") return route;
  // A bare verb means the first option that it could be about.
  const meant = options.find((option) =>
    route.intent === "new" ? option.startsWith("new ") : !option.startsWith("new"),
  );
  return { ...route, subject: meant?.slice(meant.indexOf(" ") + 1) ?? "" };
}

/** The name of a new domain, or `use <domain>` for one that exists. */
export function readDomain(line: string): Act | undefined {
  const [, after, before] = pattern("^<useWord> +(\\S{1,100}?)\\.?$|^(\\S{1,100}) +<useWord>").exec(line) ?? [];
  const existing = after ?? before;
  if (existing) return { do: "route", intent: "new", subject: existing.toLowerCase() };
  const name = tidy(
    line
      .replace(pattern("^(?:slug|domain) ?: *|^(?:let'?s |just )?<titleLabel> "), "")
      .replace(pattern(" ?<namingEnd>\\.?$"), ""),
  );
  return SLUG.test(name) || name.split(" ").length === 1 ? { do: "answer", text: name } : undefined;
}
