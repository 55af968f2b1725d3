import { expect, test } from "vitest";
import { commentId } from "../../src/github/comment-ids.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { hear } from "../../src/thread/read/hearing.js";
import { freshEnvelope } from "../../src/thread/state/envelope.js";
import { admit } from "../../src/thread/turn/admission.js";

const WRITERS = ["maintainer", "reviewer", "helper[bot]"];
const person = (login) => ({ login, isBot: login.endsWith("[bot]") });

function threadOf({ author = "author", isPrivate = false } = {}) {
  const github = {
    isOwn: () => false,
    canWrite: async (login) => WRITERS.includes(login),
    repository: async () => ({ isPrivate }),
    labelledBy: async () => person("helper[bot]"),
  };
  const issue = { number: 1, title: "Holds", body: "", author: person(author), labels: ["prd"], isOpen: true };
  return { issue, comments: [], lost: [], botLogin: "prd-bot[bot]", services: { github } };
}

/** Which of these people are heard, when each writes `body` below the bot's question. */
async function heardOf(logins, body, { spot = undefined, answered = undefined } = {}) {
  const place = spot ? 2 : 1;
  const anchor = { comment: { order: 1, place, spot }, envelope: { ...freshEnvelope("en"), answered } };
  const comments = logins.map((login, at) => ({
    id: spot ? commentId("diff", at + 2) : at + 2,
    order: at + 2,
    author: person(login),
    createdAt: "2026-06-01T00:00:00Z",
    body,
    place,
    spot,
  }));
  return (await hear(threadOf(), anchor, comments)).map(({ speaker }) => speaker.login);
}

test.each(["/prd cancel", "@prd-bot make it 10 days"])("“%s” is heard from no stranger and no bot", async (body) => {
  expect(await heardOf(["author", "maintainer", "stranger", "helper[bot]"], body)).toEqual(["author", "maintainer"]);
});

test("on a line of the diff, only the author and the reviewer who was asked answer in plain words", async () => {
  const asked = { spot: { threadId: 9, path: "pitch.md" }, answered: { login: "reviewer", threadId: 9 } };
  expect(await heardOf(["author", "reviewer", "maintainer"], "ok", asked)).toEqual(["author", "reviewer"]);
});

test.each([
  { author: "stranger", isPrivate: false },
  { author: "helper[bot]", isPrivate: true },
])("a bot's label on an issue by $author waits for a maintainer", async (setting) => {
  const { view } = await admit(threadOf(setting));
  expect(view).toMatchObject({ ask: "waiting", message: loadStrings("en").markdown("hold.maintainer") });
});
