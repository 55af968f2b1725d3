import { z } from "zod";
import { DEFAULT_API_URL } from "../github/client/connection.js";
import { readDotEnv } from "./dot-env.js";
import { commonVariables, httpUrl, readVariables, wholeNumber } from "./environment.js";

const variablesSchema = commonVariables.extend({
  NODE_ENV: z.string().optional(),
  APP_ID: wholeNumber(1, 2 ** 32).optional(),
  PRIVATE_KEY: z.string().optional(),
  PRIVATE_KEY_PATH: z.string().optional(),
  WEBHOOK_SECRET: z.string().optional(),
  HOST: z.string().default("localhost"),
  PORT: wholeNumber(0, 65_535).default(3000),
  GH_ORG: z.string().optional(),
  GHE_HOST: z
    .string()
    .regex(/^[^\s/]+$/, { error: "must be a host alone, such as github.example.com" })
    .optional(),
  GHE_PROTOCOL: z.enum(["http", "https"], { error: "must be http or https" }).default("https"),
  PUBLIC_URL: httpUrl.optional(),
  WEBHOOK_PROXY_URL: httpUrl.optional(),
  NO_SMEE_SETUP: z.string().optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "must start with redis:// or rediss://" }).optional(),
  SWEEP_SECONDS: wholeNumber(0, 86_400).optional(),
});

export type AppVariables = z.infer<typeof variablesSchema>;

/** The variables of `serve` and `doctor`: the environment's, then those of .env in the current folder. */
export function readAppVariables(): AppVariables {
  for (const [name, value] of Object.entries(readDotEnv(process.cwd()))) process.env[name] ||= value;
  return readVariables(variablesSchema, process.env);
}

/** Where GitHub's API and its pages are. Either variable is enough for both. */
export function githubUrls({
  GITHUB_API_URL,
  GHE_HOST,
  GHE_PROTOCOL,
}: Pick<AppVariables, "GITHUB_API_URL" | "GHE_HOST" | "GHE_PROTOCOL">): { apiUrl: string; webUrl: string } {
  const server = GHE_HOST && `${GHE_PROTOCOL}://${GHE_HOST}`;
  const apiUrl = GITHUB_API_URL ?? (server ? `${server}/api/v3` : DEFAULT_API_URL);
  // Enterprise Server has its API under a path; github.com and ghe.com have it on a host of its own.
  const beside = apiUrl.endsWith("/api/v3") ? apiUrl.slice(0, -"/api/v3".length) : apiUrl.replace("://api.", "://");
  return { apiUrl, webUrl: server ?? beside };
}

/** The account and the repository in `acme`, `@acme`, `acme/specs` or a pasted address. */
export function readPlace(typed: string): { owner: string; repo?: string } | undefined {
  const path = typed.trim().replace(/^(?:https?:\/\/[^/]+|[^/]+\.[^/]+)\/(?:orgs\/|organizations\/)?|^@/, "");
  const [, owner, repo] = /^([\w-]+)(?:\/([\w.-]+?)(?:\.git)?)?(?:[/?#].*)?$/.exec(path) ?? [];
  return owner === undefined ? undefined : { owner, repo };
}
