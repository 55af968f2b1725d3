import { Hold } from "../../interview/hold.js";
import { guessLanguage } from "../../language/detect.js";
import { LABEL } from "../../pull-request/branch.js";
import { loadStrings } from "../../text/catalogs.js";
import type { Language } from "../../text/language.js";
import { findMaintainerCommand } from "../read/hearing.js";
import type { Thread } from "../read/thread.js";
import { type Envelope, freshEnvelope } from "../state/envelope.js";
import { held, type Played, play } from "./play.js";

export function isLabelled({ issue }: Thread): boolean {
  return issue.labels.some((label) => label.toLowerCase() === LABEL);
}

export function languageOf({ issue, anchor }: Thread): Language {
  return anchor?.envelope.language ?? guessLanguage(`${issue.title} ${issue.body}`);
}

/** Who started the interview by labelling the issue. In a public repository that takes write access. */
async function starterByLabel(thread: Thread): Promise<string | undefined> {
  const { issue, services } = thread;
  const { github } = services;
  const [{ isPrivate }, labeller] = await Promise.all([github.repository(), github.labelledBy(issue.number, LABEL)]);
  for (const person of [labeller, issue.author]) {
    if (person && !person.isBot && (isPrivate || (await github.canWrite(person.login)))) return person.login;
  }
}

/** Starts the interview, if somebody who may has asked for one. */
export async function admit(thread: Thread): Promise<Played | undefined> {
  const { issue, anchor, comments, services } = thread;
  if (!issue.isOpen) return undefined;
  const base: Envelope = { ...freshEnvelope(languageOf(thread)), turn: anchor?.envelope.turn ?? 0 };
  const unseen = comments.filter(({ id }) => id > (anchor?.envelope.cursor ?? 0));
  const command = await findMaintainerCommand(thread, unseen, "start", "resume");
  const starter = command?.comment.author.login ?? (isLabelled(thread) ? await starterByLabel(thread) : undefined);
  if (starter) {
    // Without the label, later plain replies would start no job.
    if (!isLabelled(thread)) await services.github.addLabel(issue.number, LABEL);
    return play(thread, {
      base: { ...base, starter },
      rounds: [],
      notes: [thread.lost.length > 0 ? "note.state_lost" : "note.welcome"],
    });
  }
  if (anchor || !isLabelled(thread)) return undefined;
  return held(base, new Hold("maintainer", loadStrings(base.language).markdown("hold.maintainer")));
}
