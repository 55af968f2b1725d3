import { expect, test } from "vitest";
import { tokenLogin } from "../../src/github/client/token-login.js";
import { COMMENT, mockGitHub, REPO } from "./mock.js";

const marker = "<!-- prd-bot v=1 ask=route state=x -->";
const imitation = { ...COMMENT, user: { login: "stranger", type: "User" }, body: marker };

test.each([
  ["my-app[bot]", { viewer: "my-app[bot]" }],
  ["machine-user", { user: "machine-user" }],
  ["prd-bot[bot]", { comments: [imitation, { ...COMMENT, body: marker }] }],
  ["github-actions[bot]", { comments: [imitation, COMMENT] }],
])("a token turns out to be %s", async (login, known: { viewer?: string; user?: string; comments?: object[] }) => {
  const { server, connection } = mockGitHub();
  server.post("/graphql").reply(known.viewer ? 200 : 404, { data: { viewer: { login: known.viewer } } });
  server.get("/user").reply(known.user ? 200 : 403, { login: known.user });
  server.get(`${REPO}/issues/comments`).query(true).reply(200, known.comments);
  expect(await tokenLogin(connection, "acme/specs")).toBe(login);
});
