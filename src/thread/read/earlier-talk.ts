import type { Said } from "../../interview/model/assistant.js";
import { cleanReply } from "../../reading/clean/clean.js";
import { clip } from "../../text/escape.js";
import type { Envelope } from "../state/envelope.js";
import type { Thread } from "./thread.js";

const MAX_COMMENTS = 5;
const MAX_CHARACTERS = 1200;

/** The last exchanges before the question on screen. Other people's discussion is no part of them. */
export function earlierTalk({ comments, anchor, issue }: Thread, { starter }: Envelope): Said[] {
  const bot = anchor?.comment.author.login;
  const before = comments.slice(
    0,
    Math.max(
      0,
      comments.findIndex(({ id }) => id === anchor?.comment.id),
    ),
  );
  // The receipt above the question holds the old wording, which "put it back" asks for.
  const receipt = anchor ? [{ ...anchor.comment, body: anchor.comment.body.split(/^### /m)[0] ?? "" }] : [];
  return [...before, ...receipt]
    .filter(({ author }) => [bot, issue.author.login, starter].includes(author.login))
    .slice(-MAX_COMMENTS)
    .map(({ author, body }) => {
      const [unfolded = ""] = body.split(/<details|<!-- prd-bot /);
      const isBot = author.login === bot;
      return { by: isBot ? "bot" : "person", text: clip(isBot ? unfolded : cleanReply(body), MAX_CHARACTERS) };
    });
}
