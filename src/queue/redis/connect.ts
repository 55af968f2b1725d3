import { Cluster, Redis, type RedisOptions } from "ioredis";

export type RedisClient = Redis | Cluster;

export interface RedisClients {
  /** Fails at once while Redis is away, so that a webhook is not left hanging. */
  readonly impatient: RedisClient;
  /** Waits for Redis to come back. */
  readonly patient: RedisClient;
  /** Starts every key. */
  readonly prefix: string;
}

const IMPATIENT = { lazyConnect: true, enableOfflineQueue: false } as const;
const COMMAND_TIMEOUT_MS = 5000;
const COMMON = {
  // A primary that vanished closes no socket. BullMQ blocks for ten seconds at most.
  socketTimeout: 15_000,
  retryStrategy: (attempts: number): number => Math.min(attempts * 200, 2000),
} as const;

/** A failover leaves the old primary connected, as a replica. Connecting again finds the new one behind the address. */
function isDemoted({ message }: Error): boolean {
  return /\b(?:READONLY|UNBLOCKED|MASTERDOWN)\b/.test(message);
}

async function connect<Client extends RedisClient>(client: Client): Promise<Client> {
  // `connect` only ever says that the connection is closed. The cause comes as an event.
  let cause: Error | undefined;
  client.on("error", (error: Error) => {
    cause ??= error;
  });
  try {
    await client.connect();
    return client;
  } catch (error) {
    client.disconnect();
    throw cause ?? error;
  }
}

/** Whether keys lie in slots: in a cluster, and behind the proxies that make one look like a single server. */
async function hasSlots(redis: Redis): Promise<boolean> {
  try {
    await redis.eval("return 1", 2, "prd-bot:a", "prd-bot:b");
    return false;
  } catch (error) {
    if (/CROSSSLOT|same slot/i.test(`${error}`)) return true;
    throw error;
  }
}

async function connectCluster(seed: RedisOptions): Promise<Omit<RedisClients, "prefix">> {
  const { host, port, username, password, tls } = seed;
  const redisOptions = { username, password, tls, socketTimeout: COMMON.socketTimeout };
  const options = {
    slotsRefreshInterval: 5000,
    // A certificate names the host, not its address.
    dnsLookup: (name: string, found: (error: null, address: string) => void): void => found(null, name),
  };
  const impatient = await connect(
    new Cluster([{ host, port }], {
      ...options,
      ...IMPATIENT,
      redisOptions: { ...redisOptions, commandTimeout: COMMAND_TIMEOUT_MS },
    }),
  );
  return { impatient, patient: new Cluster([{ host, port }], { ...options, redisOptions }) };
}

async function connectAny(url: string, name: string): Promise<RedisClients> {
  const first = await connect(
    new Redis(url, { ...COMMON, ...IMPATIENT, commandTimeout: COMMAND_TIMEOUT_MS, reconnectOnError: isDemoted }),
  );
  try {
    const isSharded = await hasSlots(first);
    // The braces keep every key in one slot. Elsewhere keys keep their names, which older replicas share.
    const prefix = isSharded ? `{${name}}` : name;
    if (isSharded && (await first.info("cluster")).includes("cluster_enabled:1")) {
      first.disconnect();
      return { ...(await connectCluster(first.options)), prefix };
    }
    const resendIfDemoted = (error: Error): false | 2 => isDemoted(error) && 2;
    const patient = new Redis(url, { ...COMMON, maxRetriesPerRequest: null, reconnectOnError: resendIfDemoted });
    return { impatient: first, patient, prefix };
  } catch (error) {
    first.disconnect();
    throw error;
  }
}

/** A replica, or a server out of memory, answers PING and still takes no job. */
export async function probeWrite({ impatient, prefix }: RedisClients): Promise<void> {
  await impatient.set(`${prefix}:probe`, "", "PX", 1000);
}

export function disconnect({ impatient, patient }: RedisClients): void {
  impatient.disconnect();
  patient.disconnect();
}

/** Connects to a server or a cluster, whichever the address leads to. Throws with the cause unless it takes writes. */
export async function connectRedis(url: string, name: string, onError: (error: Error) => void): Promise<RedisClients> {
  let clients: RedisClients | undefined;
  try {
    clients = await connectAny(url, name);
    clients.impatient.on("error", onError);
    clients.patient.on("error", onError);
    await probeWrite(clients);
    return clients;
  } catch (error) {
    if (clients) disconnect(clients);
    const { message, code } = error as NodeJS.ErrnoException;
    const advice = /READONLY/.test(message) ? " Give the address of the primary." : "";
    throw new Error(`REDIS_URL names a Redis that cannot be used: ${message || code}${advice}`);
  }
}

export async function checkRedis(url: string): Promise<void> {
  disconnect(await connectRedis(url, "prd-bot", () => undefined));
}
