import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { freePort, LOOPBACK } from "../../src/demo/loopback.js";
import { checkRedis } from "../../src/queue/redis/connect.js";
import { PATIENTLY } from "../cli/process.js";
import { newPitch } from "../support/fixtures/english.js";
import { staged } from "../support/staged.js";
import { probe, threadJob } from "./probe.js";
import { replica, startRedis } from "./redis.js";

/** A managed Redis's address: a new connection goes to `target.port`, and an old one stays where it is. */
async function addressOf(target: { port: number }) {
  const server = createServer((client) => {
    const redis = connect(target.port, LOOPBACK);
    client
      .on("error", () => redis.destroy())
      .pipe(redis.on("error", () => client.destroy()))
      .pipe(client);
  });
  await once(server.listen(0, LOOPBACK), "listening");
  onTestFinished(() => void server.close());
  return `redis://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
}

test("in a failover /ready says no, and afterwards the reply that was turned away is answered", async () => {
  const [old, next] = [await startRedis(), await startRedis()];
  const target = { port: old.port };
  const stage = await staged({ settings: { redisUrl: await addressOf(target) } });
  const ready = async () => (await fetch(`http://${LOOPBACK}:${await stage.botPort()}/ready`)).status;
  const thread = await stage.openIssue(newPitch.issue);
  expect(await ready()).toBe(200);
  await old.cli("replicaof", LOOPBACK, next.port);
  expect(await ready()).toBe(503);
  await expect(checkRedis(old.url)).rejects.toThrow("address of the primary");
  await stage.as("writer").issues.createComment({ owner: "acme", repo: "specs", issue_number: 1, body: "new loans" });
  target.port = next.port;
  await expect.poll(thread.botComments, PATIENTLY).toHaveLength(2);
  expect(await ready()).toBe(200);
});

test("a cluster takes jobs, locks and pacing through any node, and goes on when the queue's primary dies", async () => {
  const nodes = [];
  for (let count = 0; count < 4; count++) {
    const bus = await freePort();
    const options = `--cluster-enabled yes --cluster-port ${bus} --cluster-node-timeout 1000 --repl-diskless-sync-delay 0`;
    nodes.push({ bus, ...(await startRedis(undefined, ...options.split(" "))) });
  }
  const [owner, seed, third, standby] = nodes;
  const slot = Number(await owner.cli("cluster", "keyslot", "{prd-bot:1}"));
  await owner.cli("cluster", "addslots", slot);
  await seed.cli("cluster", "addslotsrange", 0, slot - 1);
  await third.cli("cluster", "addslotsrange", slot + 1, 16_383);
  for (const node of [seed, third, standby]) await node.cli("cluster", "meet", LOOPBACK, owner.port, owner.bus);
  for (const node of nodes)
    await expect.poll(() => node.cli("cluster", "info"), PATIENTLY).toMatch(/state:ok.*known_nodes:4/s);
  await standby.cli("cluster", "replicate", (await owner.cli("cluster", "myid")).trim());
  await expect.poll(() => standby.cli("info", "replication"), PATIENTLY).toContain("master_link_status:up");

  const { worker, runs, finishAll } = probe();
  const { queue, exclusively, pacerFor } = await replica(seed.url, worker);
  finishAll();
  await queue.add({ ...threadJob(1), rewrite: {} });
  await queue.idle();
  await exclusively("pitch", async (confirm) => confirm?.());
  expect([runs.length, await pacerFor(1).bookWrite()]).toEqual([1, 0]);
  owner.child.kill("SIGKILL");
  await expect.poll(() => queue.add(threadJob(2)).then(() => true), PATIENTLY).toBe(true);
  await expect.poll(() => runs.at(-1)?.job, PATIENTLY).toEqual(threadJob(2));
  await queue.checkHealth();
});
