// Processor time of each call of the rule-based advisor in a repository of 2,000 pitches: npx tsx test/scripts/time-advice.ts
import { loadPlaybook } from "../../src/advice/playbook/load.js";
import { LANGUAGES } from "../../src/text/language.js";
import { consult, repoOf } from "../advice/fixtures.js";

const PITCHES = 2000;
const RUNS = 41;

for (const language of LANGUAGES) {
  const kinds = loadPlaybook(language).kinds.map((kind) => kind.read());
  const outlineOf = (number: number): string => {
    const parts = [number, number * 3 + 1, Math.floor(number / 7)].flatMap((at) => kinds[at % kinds.length] ?? []);
    const stories = parts.map(({ failures, rules, edges }) => [
      ...failures
        .slice(0, 1)
        .map(({ title, given, when, outcome }) => `S ${title}\nG ${given}\nW ${when}\nT ${outcome}`),
      ...rules.map(({ text }) => `M ${text}`),
      ...edges.map(({ situation, handling }) => `E ${situation} | ${handling}`),
    ]);
    return [`# ${parts[0]?.name} ${number}`, ...stories.flat()].join("\n");
  };
  const pitches = Object.fromEntries(
    Array.from({ length: PITCHES }, (_, at) => [`area${at % 20}/pitch-${at}`, outlineOf(at)]),
  );
  const domains = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [`area${at}`, kinds[at % kinds.length]?.name ?? ""]),
  );
  const repo = repoOf({ domains, pitches }, language);
  const { advisor, situation, draft } = consult(outlineOf(5), { repo, domain: "area5" });
  const labels = new Set(draft.lines.map(({ label }) => label));
  const calls = {
    route: () => advisor.route(situation.issue, repo),
    background: () => advisor.background("problem", situation),
    story: () => advisor.story("alternate", situation),
    rules: () => Promise.all(draft.stories.slice(0, 1).map((story) => advisor.rules(story, situation))),
    edges: () => advisor.edges(situation),
    noGos: () => advisor.noGos(situation),
    drift: () => advisor.drift(situation),
    review: () => advisor.review({ ...situation }, labels, true),
  };
  for (const [name, call] of Object.entries(calls)) {
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const start = process.cpuUsage();
      await call();
      const { user, system } = process.cpuUsage(start);
      times.push((user + system) / 1000);
    }
    const median = times.toSorted((a, b) => a - b)[Math.floor(RUNS / 2)];
    console.log(`${language} ${name}: first ${times[0]?.toFixed(0)} ms, median ${median?.toFixed(1)} ms`);
  }
}
