// Stands in for a model, so that anyone can answer its prompts: npx tsx test/scripts/relay.ts FOLDER [PORT]
// Each request is saved as FOLDER/001.request.txt, and answered with FOLDER/001.answer.txt once that exists.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";

const requestSchema = z.object({ messages: z.array(z.object({ role: z.string(), content: z.string() })) });
const [folder, port = "0"] = process.argv.slice(2);
if (!folder) throw new Error("Give a folder for the requests and their answers.");
mkdirSync(folder, { recursive: true });
let count = readdirSync(folder).filter((name) => name.endsWith(".request.txt")).length;

const server = createServer(async (request, response) => {
  const { data } = requestSchema.safeParse(await json(request).catch(() => undefined));
  if (!data) return void response.writeHead(400).end();
  const stem = join(folder, String(++count).padStart(3, "0"));
  writeFileSync(`${stem}.request.txt`, data.messages.map(({ role, content }) => `[${role}]\n${content}\n`).join("\n"));

  const answer = (): string => (existsSync(`${stem}.answer.txt`) ? readFileSync(`${stem}.answer.txt`, "utf8") : "");
  while (!answer() && !response.destroyed) await sleep(100);
  const choice = { message: { role: "assistant", content: answer() }, finish_reason: "stop" };
  response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify({ choices: [choice] }));
});

server.listen(Number(port), "127.0.0.1", () => {
  console.log(`MODEL=compatible/relay MODEL_BASE_URL=http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`);
});
