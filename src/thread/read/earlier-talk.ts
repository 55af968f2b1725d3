import type { Said } from "../../interview/model/assistant.js";
import { cleanReply } from "../../reading/clean/clean.js";
import { clip } from "../../text/escape.js";
import type { Envelope } from "../state/envelope.js";
import type { Thread } from "./thread.js";

const MAX_COMMENTS = 4;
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
  return before
    .filter(({ author }) => [bot, issue.author.login, starter].includes(author.login))
    .slice(-MAX_COMMENTS)
    .map(({ author, body }) => {
      const [unfolded = ""] = body.split(/<details|<!-- prd-bot /);
      const isBot = author.login === bot;
      return { by: isBot ? "bot" : "person", text: clip(isBot ? unfolded : cleanReply(body), MAX_CHARACTERS) };
    });
}
