import { cue, pattern } from "../language/lexicon.js";
import type { Pitch } from "../pitch/document.js";

// Where a feature is met, and who sets it off.

/** In a tie the earlier wins, since a page is mentioned in passing far more often than a webhook. */
export const SURFACES = ["webhook", "command", "library", "api", "job", "mail", "screen"] as const;
export type Surface = (typeof SURFACES)[number];

/** A request's title, its first story and all that its author has said of it. */
export interface Request {
  readonly title: string;
  readonly story: string;
  readonly body: string;
}

const FLAG = String.raw`(?<![\w-])--(?=[a-z]{2})`;
const SIGNS: Readonly<Record<Surface, string>> = {
  webhook: "<onWebhook>",
  command: `<onCommand>|${FLAG}`,
  library: "<onLibrary>",
  api: "<onApi>",
  job: "<onJob>",
  mail: "<onMail>",
  screen: "<onScreen>",
};
const STRONG = 3;

function weigh(surface: Surface, { title, story, body }: Request): number {
  const count = (text: string): number => new Set(text.toLowerCase().match(pattern(SIGNS[surface], "g"))).size;
  // "This library" or "--force" is said once, and not in passing.
  const isSure = surface === "library" || (surface === "command" && pattern(`<surelyCommand>|${FLAG}`).test(body));
  const inBody = count(body) * (isSure ? STRONG : 1);
  return STRONG * (Math.min(count(title), 1) + Math.min(count(story), 2)) + Math.min(inBody, STRONG);
}

/** The surfaces that the request shows signs of, the likeliest first. Empty when it shows none. */
export function surfacesOf(request: Request): Surface[] {
  const weighed = SURFACES.map((surface) => ({ surface, weight: weigh(surface, request) }));
  const most = Math.max(...weighed.map(({ weight }) => weight));
  return weighed
    .filter(({ weight }) => weight >= Math.max(2, most / 2))
    .sort((a, b) => b.weight - a.weight)
    .map(({ surface }) => surface);
}

/** Whether the person in the first story does something, and so is there to be answered. */
export function isAttended(draft: Pitch): boolean {
  const action = draft.stories[0]?.steps.find(({ phase }) => phase === "when")?.text;
  return !action || (!cue("someoneElse").test(action) && (cue("ownAction").test(action) || !cue("event").test(action)));
}
