// Holds the bot to what GitHub publishes. The three packages are too large to be dependencies:
//
//   npm install --prefix /tmp/github @octokit/openapi @octokit/graphql-schema @octokit/webhooks-examples
//   npx tsx test/scripts/check-openapi.ts /tmp/github
import { createHmac } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildClientSchema, type IntrospectionQuery, parse, validate } from "graphql";
import { type ApiCall, startFront } from "../../src/demo/front.js";
import { startGitHub } from "../../src/demo/github.js";
import { LOOPBACK } from "../../src/demo/loopback.js";
import { deliver } from "../../src/demo/webhooks.js";
import { LABEL } from "../../src/pull-request/branch.js";
import { startServer } from "../../src/server/server.js";
import { everyRequest } from "./every-request.js";
import { checkRequest, type Description } from "./openapi.js";

interface Examples {
  readonly name: string;
  readonly examples: { action?: string; issue?: object; label?: object }[];
}

function published<Value>(file: string): Value {
  const path = join(process.argv[2] ?? "", "node_modules/@octokit", file);
  if (process.argv[2] && existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  console.error(
    `${path} is missing. Pass the folder where the packages named at the top of this script are installed.`,
  );
  process.exit(2);
}

const description = published<Description>("openapi/generated/api.github.com.deref.json");
const schema = buildClientSchema(published<IntrospectionQuery>("graphql-schema/schema.json"), { assumeValid: true });
const events = published<Examples[]>("webhooks-examples/api.github.com/index.json");
const github = await startGitHub({ files: { "README.md": "Specs" }, people: ["admin"], onWebhook: async () => {} });

function checkRest(calls: readonly ApiCall[]): string[] {
  const results = calls.map((call) => checkRequest(description, call));
  const operations = new Set(results.map(({ name }) => name));
  console.log(`REST: ${calls.length} requests to ${operations.size} operations`);
  const wrong = { method: "POST", path: "/repos/acme/specs/pulls", body: '{"head":"a","base":"b","draft":"yes"}' };
  const blind = checkRequest(description, wrong).faults.length === 0 ? ["A request known to be wrong passed"] : [];
  return [...blind, ...results.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`))];
}

function checkGraphql(calls: readonly ApiCall[]): string[] {
  console.log(`GraphQL: ${calls.length} queries`);
  return calls.flatMap(({ body }) => validate(schema, parse(JSON.parse(body).query)).map(String));
}

/** Each example as published, and as it would come from an installation about a labelled issue. */
async function checkWebhooks(): Promise<string[]> {
  const front = await startFront(github);
  const settings = { host: LOOPBACK, port: 0, apiUrl: front.url, writesPerMinute: 0, logLevel: "fatal" };
  const server = await startServer({ ...github.credentials, ...settings });
  const faults: string[] = [];
  const examples = events.flatMap(({ name, examples }) => examples.map((example) => ({ event: name, example })));
  for (const { event, example } of examples) {
    const labelled = example.issue && {
      issue: { ...example.issue, labels: [{ name: LABEL }] },
      label: { name: LABEL },
    };
    for (const payload of [example, { ...example, ...labelled, installation: { id: 1 } }]) {
      const body = JSON.stringify(payload);
      const signature = `sha256=${createHmac("sha256", github.credentials.webhookSecret).update(body).digest("hex")}`;
      const status = await deliver({ event, deliveryId: "1", signature, body }, server.port);
      if (status !== 200) faults.push(`${event}.${example.action}: answered ${status}`);
    }
  }
  await server.stop();
  await front.close();
  console.log(`Webhooks: ${examples.length} examples of ${events.length} events`);
  return faults;
}

const { calls, unused } = await everyRequest(github);
const faults = [
  ...unused.map((name) => `${name} is not exercised by every-request.ts`),
  ...checkRest(calls.filter(({ path }) => path !== "/graphql")),
  ...checkGraphql(calls.filter(({ path }) => path === "/graphql")),
  ...(await checkWebhooks()),
];
await github.close();
console.log(faults.length > 0 ? [...new Set(faults)].join("\n") : "No faults");
process.exitCode = faults.length > 0 ? 1 : 0;
