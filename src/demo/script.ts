/** Replies by question id. A list is used in order, and its last entry from then on. */
export type Answers = Readonly<Record<string, string | readonly string[]>>;

const ENDINGS = ["done", "stopped", "waiting"];
const MAX_REPEATS = 8;

export function isEnding(ask: string): boolean {
  return ENDINGS.includes(ask);
}

/** The script's replies are not getting past this question. */
export function isStuck(ask: string, earlier: readonly string[]): boolean {
  return earlier.filter((id) => id === ask).length >= MAX_REPEATS;
}

/** What a scripted author says to `ask`, after the questions in `earlier`. Without a line of their own they agree. */
export function scriptedReply(answers: Answers, ask: string, earlier: readonly string[]): string {
  const replies = [answers[ask] ?? []].flat();
  const times = earlier.filter((id) => id === ask).length;
  return replies[times] ?? replies.at(-1) ?? "ok";
}
