import type { Act, Expected, Item, Listening } from "../../src/reading/acts.js";
import { readReply } from "../../src/reading/reader.js";
import { LOANS, read } from "../pitch/samples.js";
import { keywords } from "./keywords.js";

const draft = read(LOANS);

/** A question about the sample pitch. Only what `screen` gives is on screen. */
export function listeningTo(expects: Expected, screen: Partial<Listening> = {}): Listening {
  return {
    expects,
    keywords,
    draft,
    recent: [],
    recommended: [],
    options: [],
    issue: "",
    unused: [],
    anyone: "a user",
    ...screen,
  };
}

export function replyTo(expects: Expected, text: string, screen?: Partial<Listening>) {
  return readReply(text, listeningTo(expects, screen));
}

/** What the reply adds without asking. */
export function itemsOf({ acts }: { acts: Act[] }): Item[] {
  return acts.flatMap((act) => (act.do === "add" ? [act.item] : []));
}
