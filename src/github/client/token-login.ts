import { z } from "zod";
import { Api } from "../api.js";
import { Refusal } from "../gateway.js";
import { commentSchema } from "../schemas.js";
import type { Connection } from "./connection.js";

const WORKFLOW_LOGIN = "github-actions[bot]";

const loginSchema = z.object({ login: z.string() });
const viewerSchema = z.object({ viewer: loginSchema });

function ignoreRefusal(error: unknown): undefined {
  if (error instanceof Refusal) return undefined;
  throw error;
}

async function lastInterviewer(api: Api, fullName: string): Promise<string | undefined> {
  const [owner, repo] = fullName.split("/");
  const parameters = { owner, repo, sort: "created", direction: "desc", per_page: 100 };
  const comments = await api.read("GET /repos/{owner}/{repo}/issues/comments", parameters, z.array(commentSchema));
  return comments.find(({ author, body }) => author.isBot && body.includes("<!-- prd-bot "))?.author.login;
}

/**
 * The login that a plain token's comments carry. GraphQL knows it for every kind of token, REST for a person's only.
 * Failing both, it is the bot that last interviewed someone here, or else the workflow's own.
 */
export async function tokenLogin(connection: Connection, fullName: string): Promise<string> {
  const api = new Api(connection, connection.apiUrl);
  return (
    (await api.graphql("query { viewer { login } }", {}, viewerSchema).catch(ignoreRefusal))?.viewer.login ??
    (await api.read("GET /user", {}, loginSchema).catch(ignoreRefusal))?.login ??
    (await lastInterviewer(api, fullName).catch(ignoreRefusal)) ??
    WORKFLOW_LOGIN
  );
}
