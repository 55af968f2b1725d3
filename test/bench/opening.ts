import { newPitch } from "../support/fixtures/english.js";
import { atMost, duration, type Figure } from "./figures.js";
import { DOMAINS, largeRepo } from "./large-repo.js";
import { type Rig, withRig } from "./rig.js";

const MAX_CALLS = 30;
const MAX_OTHER_FILES = 60;

async function withGraphql(rig: Rig, name: string): Promise<Figure[]> {
  const cold = await rig.counted(() => rig.open(newPitch.issue));
  const warm = await rig.counted(() => rig.open({ title: "Late fees by text", body: "Remind members by text." }));
  return [
    atMost(`${name}: API calls`, cold.calls.length, MAX_CALLS),
    duration(`${name}: first question`, cold.milliseconds),
    { name: `${name}: API calls for the next interview`, value: String(warm.calls.length) },
    duration(`${name}: its first question`, warm.milliseconds),
  ];
}

/** The target domain is known only once the route is confirmed, so this counts up to the second question. */
async function withoutGraphql(rig: Rig, name: string, pitches: number): Promise<Figure[]> {
  const opening = await rig.counted(() => rig.open(newPitch.issue));
  const routed = await rig.counted(() => rig.reply(opening.number, newPitch.answers.route));
  const reads = [...opening.calls, ...routed.calls].filter(({ route }) => /^GET \/(git\/blobs|contents)\//.test(route));
  const inDomain = Math.ceil(pitches / DOMAINS.length);
  return [
    atMost(`${name}: files read, with ${inDomain} in the domain`, reads.length, inDomain + MAX_OTHER_FILES),
    duration(`${name}: first question`, opening.milliseconds),
  ];
}

export async function measureOpening(script: string, sizes: readonly number[]): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of sizes) {
    const files = largeRepo(size);
    for (const server of ["GraphQL", "GraphQL, truncated tree", "REST only"] as const) {
      const name = `${size} pitches, ${server}`;
      const measure = (rig: Rig) => (server === "REST only" ? withoutGraphql(rig, name, size) : withGraphql(rig, name));
      figures.push(...(await withRig({ script, files, server }, measure)));
    }
  }
  return figures;
}
