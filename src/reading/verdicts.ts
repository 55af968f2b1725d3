import { pattern } from "../language/lexicon.js";
import { type Act, joined, type Listening, type Reading, reading } from "./acts.js";
import { paragraphs } from "./clean/plain.js";
import { NUMBER_LIST, numbersIn } from "./sentences/choices.js";
import { readDecisions } from "./sentences/findings.js";
import { stockOf } from "./sentences/stock.js";

// What a reply to the review says of several findings at once.

type Reader = (text: string, listening: Listening) => Reading;

const LEFT_OPEN = `(?<=^|\\n|[,;.] |<andEnding> |(?<!\\d )<conjunction> )(?:<keep> )?(${NUMBER_LIST})(?:<topicParticle>|<only>)?:? <staysOpen>(?:[,;.] ?|$| (?=<conjunction>|<rest>|\\d))`;

/** A no to the review rejects what is still open, and the reply is the reason. */
function withRejection(read: Reading, text: string, listening: Listening): Reading {
  const refuses = (act: Act): boolean => act.do === "decline" || act.do === "keep" || act.do === "done";
  if (!read.acts.some(refuses)) return read;
  const reason = paragraphs(text).join(" ").replace(pattern("^<leaving>: "), "");
  // "Keep both" settles a contradiction, which a bare no must not.
  const numbers = read.acts.some((act) => act.do === "keep") ? "all" : "rest";
  return joined([
    reading(read.acts.filter((act) => !refuses(act) && act.do !== "propose")),
    readDecisions([{ numbers, stance: "leave", text: stockOf(reason) ? "" : reason }], listening),
  ]);
}

/** "Leave 3 open" and "leave the rest open" send findings to the pull request's reviewers. */
function withFindingsOpen(text: string, listening: Listening, readSaid: Reader): Reading | undefined {
  const named: number[] = [];
  const rest = text
    .replace(
      pattern(`${LEFT_OPEN}|(?<=^|[,;.] )<justLeave> (${NUMBER_LIST})(?:[,;.] ?|$)`, "g"),
      (_, list?: string, left = "") => {
        named.push(...numbersIn(list ?? left));
        return "";
      },
    )
    .trim();
  const said = rest.replace(pattern("(?:,? <conjunction>|,)? ?<leavesOpen>\\.?"), "").trim();
  if (said === text.trim()) return undefined;
  const all = listening.findings ?? [];
  const findings = all.filter(({ number }) => !named.includes(number));
  const read = /\p{L}/u.test(said) ? readSaid(said, { ...listening, findings }) : reading();
  const decided = read.acts.flatMap((act) => (act.do === "decide" ? [act.number] : []));
  const open = all.filter(({ number }) => (said === rest ? named.includes(number) : !decided.includes(number)));
  return joined([read, reading(open.map(({ number }) => ({ do: "decide", number, disposition: "open" })))]);
}

/** Whoever does not know leaves the findings to the reviewers. */
function withUnknownOpen(read: Reading, { findings = [] }: Listening): Reading {
  if (!read.acts.some((act) => act.do === "defer")) return read;
  const acts = read.acts.filter((act) => act.do !== "defer");
  const open = findings.filter(({ number }) => !acts.some((act) => act.do === "decide" && act.number === number));
  return reading(
    [...acts, ...open.map(({ number }): Act => ({ do: "decide", number, disposition: "open" }))],
    read.unplaced,
  );
}

/** `readSaid` reads the rest of the reply. */
export function readVerdicts(text: string, listening: Listening, readSaid: Reader): Reading {
  const read = withFindingsOpen(text, listening, readSaid) ?? withRejection(readSaid(text, listening), text, listening);
  return withUnknownOpen(read, listening);
}
