import { SYLLABLE } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { sentencesOf } from "../../language/sentences.js";
import type { PitchFile } from "../../spec-repo/spec-repo.js";
import type { Listening } from "../acts.js";
import { domainNamed, FILE, pitchNamed, type Route, saidIn } from "./prose-routes.js";

// "fold a.md b.md", "merge the cart hold and saved cards pitches", "make all the billing ones a single pitch".

type Scene = Pick<Listening, "repo" | "options">;

const BETWEEN = "[,;:+&\\n]|\\. |<foldJoiner>|<foldInto>";
const MAX_READ = 2000;
/** Each is compared with every pitch of the repository. */
const MAX_PIECES = 10;

export function foldOf([subject = "", ...others]: readonly string[]): Route {
  return { do: "route", intent: "fold", subject, others };
}

function activeIn({ repo }: Scene): PitchFile[] {
  return repo?.pitches.filter(({ deprecated }) => !deprecated) ?? [];
}

/** The verb, then files or slugs and nothing else. With fewer than two, the route question says what is missing. */
export function readFormalFold(text: string, scene: Scene): Route | undefined {
  if (pattern("^<formalFold>\\.?$").test(text)) return foldOf([]);
  const [, after, before] = pattern("^<formalFold>:?\\s+(.*)|^(.*)\\s<formalFold>\\.?$", "s").exec(text) ?? [];
  const names = (after ?? before ?? "")
    .split(pattern("[,;+&\\s]|(?<!-)(?:<foldJoiner>|<please>)(?!-)"))
    .map((name) => name.replace(/^["'“‘<[]+|["'”’>\].]+$/g, ""))
    .filter(Boolean);
  const isPitch = (typed: string): boolean =>
    /^[!-~]+\.md$/i.test(typed) ||
    activeIn(scene).some(({ name }) => [name, name.replace(/^[\d-]{11}/, "")].includes(`${typed}.md`));
  return names.length > 0 && names.every(isPitch) ? foldOf(names) : undefined;
}

/** A verb of several words, such as "put … together", has the pitches inside it. */
function withoutVerb(text: string): string {
  return text.replace(pattern(`<routeFold>${SYLLABLE}*`, "g"), (verb) => (verb.split(" ").length > 3 ? verb : " "));
}

/** A pitch for each piece of the text that names one, by its file or mostly in the words of its title. */
function pitchesIn(text: string, scene: Scene): string[] {
  const files = text.match(new RegExp(FILE, "gi")) ?? [];
  const described = withoutVerb(text.replace(new RegExp(FILE, "gi"), ","))
    .split(pattern(BETWEEN))
    .filter((piece) => piece.trim())
    .slice(0, MAX_PIECES)
    .flatMap((piece) => {
      const said = saidIn(piece);
      const named = pitchNamed(said, scene);
      return named && named.inTitle > 0 && named.inTitle * 2 >= said.words.length ? [named.file.path] : [];
    });
  return [...new Set(files.length > 1 ? files : [...files, ...described])];
}

function membersIn(kept: string, scene: Scene): string[] {
  const named = pitchesIn(kept, scene);
  const domain = cue("allPitches").test(kept) ? domainNamed(kept, scene.repo?.domains ?? []) : undefined;
  const ofDomain = activeIn(scene).filter((file) => file.domain === domain);
  return named.length < 2 && ofDomain.length > 1 ? ofDomain.map(({ path }) => path) : named;
}

/** "Merge it into the cart pitch" is an update, and "merging two tickets" is a feature, so a fold names two pitches. */
export function readProseFold(text: string, scene: Scene): Route | undefined {
  const { kept } = saidIn(text);
  const verb = cue("routeFold").exec(kept);
  if (!verb || pattern("<routeUpdate>|<routeNew> (?:\\S+ )?<pitchWord>\\S*\\.").test(kept.slice(0, verb.index)))
    return undefined;
  const members = membersIn(kept, scene);
  if (members.length > 1) return foldOf(members);
  if (pattern("<routeFold> <itself>|<routeNew>|<routeUpdate>").test(kept)) return undefined;
  const isBare = saidIn(withoutVerb(kept).replace(pattern("<allPitches>", "g"), " ")).words.length === 0;
  const lacksOne = members.length === 1 && cue("foldJoiner").test(kept) && cue("pitchWord").test(kept);
  return isBare || lacksOne ? foldOf(members) : undefined;
}

/** The pitches that an issue asks to have folded. It has to say that pitches are meant, and not their features. */
export function foldAskedIn(issue: { readonly title: string; readonly body: string }, repo: Scene["repo"]): string[] {
  const scene = { repo, options: [] };
  const whole = `${issue.title}\n${issue.body.slice(0, MAX_READ)}`;
  const asking = sentencesOf(whole)
    .filter((sentence) => cue("routeFold").test(sentence))
    .map((sentence) => saidIn(sentence).kept)
    .filter((kept) => cue("routeFold").test(kept) && (cue("pitchWord").test(kept) || FILE.test(kept)));
  if (asking.length === 0) return [];
  const cited = activeIn(scene).filter(({ name }) => whole.includes(name.normalize()));
  const described = [...asking.slice(0, 2), issue.title]
    .map((kept) => membersIn(kept, scene))
    .map((paths) => activeIn(scene).filter(({ path }) => paths.includes(path)));
  const isFoldable = (files: readonly PitchFile[]): boolean =>
    files.length > 1 && files.every(({ domain }) => domain === files[0]?.domain);
  return [cited, ...described].find(isFoldable)?.map(({ path }) => path) ?? [];
}
