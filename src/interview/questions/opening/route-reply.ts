import { posix } from "node:path";
import { plainLines } from "../../../reading/clean/plain.js";
import { readOption } from "../../../reading/sentences/choices.js";
import type { PitchEntry, SpecRepo } from "../../../spec-repo/spec-repo.js";
import { slugOfFile } from "../../draft/file-names.js";
import type { Intent } from "../../state.js";

export interface RouteRequest {
  readonly intent: Intent;
  /** A domain or a file, as typed. */
  readonly subject: string;
}

const VERBS: readonly (readonly [Intent, RegExp])[] = [
  ["new-domain", /^(?:a )?new[- ]domain|^(?:새|신규) ?도메인/i],
  ["split-from", /^split[- ]from|^분할 ?후 ?수정/i],
  ["split", /^(?:refactor[- ])?split|^분할/i],
  ["update", /^(?:update|change|revise)|^(?:수정|업데이트|변경)/i],
  ["deprecate", /^(?:deprecate(?:[- ]only)?|withdraw|retire)|^폐기/i],
  ["new", /^(?:a )?new(?: pitch| prd)?(?: (?:in|for|under))?|^(?:신규|새)(?: ?피치)?/i],
];

function tidy(text: string): string {
  return text.replace(/^[\s:"'“‘<]+/, "").replace(/["'”’>.!]{1,3}$/, "");
}

function readVerb(line: string): RouteRequest | undefined {
  for (const [intent, pattern] of VERBS) {
    const [verb] = pattern.exec(line) ?? [];
    const rest = line.slice(verb?.length);
    if (verb && /^(?:$|[\s:.])/.test(rest)) return { intent, subject: tidy(rest.replace(/,? please\.?$/i, "")) };
  }
}

function readLine(line: string, options: readonly string[], repo: SpecRepo): RouteRequest | undefined {
  const option = options[readOption(line, options.length) ?? -1];
  const domain = repo.domains.find(({ id }) => id === tidy(line).toLowerCase());
  if (domain && !option) return { intent: "new", subject: domain.id };
  // Korean puts the verb last: "checkout 신규".
  const [first = "", ...rest] = line.split(" ");
  const [, placed] = /^(?:(?:put|file) it |it (?:goes|belongs) )?(?:in|under) (?:the )?(\S+)/i.exec(line) ?? [];
  if (placed) return { intent: "new", subject: tidy(placed) };
  return readVerb(option ?? line) ?? readVerb(`${rest.join(" ")} ${first}`);
}

/** The last line that names a route, since a later line corrects an earlier one. */
export function readRoute(reply: string, options: readonly string[], repo: SpecRepo): RouteRequest | undefined {
  const lines = plainLines(reply).map((line) =>
    line.slice(0, 300).replace(/^(?:no|nope|sorry|actually|아니요?)[,.] /i, ""),
  );
  const [request] = [reply.trim().slice(0, 300), ...lines]
    .filter((line) => !line.includes("\n"))
    .reverse()
    .flatMap((line) => readLine(line, options, repo) ?? []);
  if (!request || request.subject || request.intent === "new-domain") return request;
  // A bare verb means the first option that it could be about.
  const meant = options.find((option) =>
    request.intent === "new" ? option.startsWith("new ") : !option.startsWith("new"),
  );
  return { ...request, subject: meant?.slice(meant.indexOf(" ") + 1) ?? "" };
}

/** Pitches that `typed` may mean: by path, link, file name or slug, the most exact reading first. */
export function findEntries(typed: string, repo: SpecRepo): PitchEntry[] {
  const wanted = (/[^\s()]+\.md/i.exec(typed)?.[0] ?? typed).toLowerCase().replace(/\.md$/, "");
  const stemOf = (entry: PitchEntry): string => entry.path.toLowerCase().replace(/\.md$/, "");
  const readings: ((entry: PitchEntry) => boolean)[] = [
    (entry) => `/${wanted}`.endsWith(`/${stemOf(entry)}`) || stemOf(entry).endsWith(`/${wanted}`),
    (entry) => posix.basename(stemOf(entry)) === posix.basename(wanted),
    (entry) => slugOfFile(entry.path) === wanted.replace(/^the /, "").replaceAll(" ", "-"),
  ];
  return readings.map((matches) => repo.entries.filter(matches)).find((found) => found.length > 0) ?? [];
}
