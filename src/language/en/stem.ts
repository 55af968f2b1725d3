import { stemmer } from "stemmer";

/** Forms that no suffix rule leads back to their verb. */
const IRREGULAR = new Map(
  Object.entries({
    held: "hold",
    sent: "send",
    kept: "keep",
    shown: "show",
    paid: "pay",
    hidden: "hide",
    chosen: "choose",
    made: "make",
    bought: "buy",
    deletion: "delete",
    cancellation: "cancel",
    invitation: "invite",
  }),
);

export function englishStem(word: string): string {
  return stemmer(IRREGULAR.get(word) ?? word);
}
