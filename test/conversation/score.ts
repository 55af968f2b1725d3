import { readFileSync } from "node:fs";
import { z } from "zod";
import type { Model } from "../../src/model/provider.js";
import { startConversation } from "../support/conversation.js";

// Plays one reply at one question, and scores what it did to the draft. docs/listening.md describes the format.

const issue = z.object({ title: z.string(), body: z.string().optional() });
const answers = z.record(z.string(), z.union([z.string(), z.array(z.string())]));
const patterns = z.array(z.string()).default([]);
const caseSchema = z.object({
  id: z.string(),
  kind: z.string(),
  scene: z.string(),
  issue: issue.optional(),
  answers: answers.optional(),
  at: z.string().optional(),
  say: z.string().default(""),
  has: patterns,
  lacks: patterns,
  shows: patterns,
  same: z.boolean().optional(),
  moves: z.boolean().optional(),
});
const setSchema = z.object({
  scenes: z.record(z.string(), z.object({ files: z.record(z.string(), z.string()), issue, answers })),
  cases: z.array(caseSchema),
});

type CaseSet = z.infer<typeof setSchema>;
type Case = z.infer<typeof caseSchema>;

export interface Result {
  readonly item: Case;
  /** `wrong`: the draft now says something that was not meant. `missed`: it only fell short. */
  readonly outcome: "right" | "wrong" | "missed";
  readonly faults: string[];
  readonly written: string[];
  readonly isUnseen: boolean;
  readonly isConfirmed: boolean;
  readonly shown: string;
  /** Why the rules had to stand in for the model. */
  readonly trouble?: string;
}

const OPENING = ["setup", "idea", "route", "context", "prefill", "confirm"];
const HALF_ANSWERED = ["context.summary", "edges.handling", "nogos.reason"];
const MAY_REMOVE = ["correction", "update", "review"];

export function readSet(path: string | URL): CaseSet {
  return setSchema.parse(JSON.parse(readFileSync(path, "utf8")));
}

function missingFrom(others: string[], lines: string[]): string[] {
  const wording = (line: string): string => line.replace(/^\S+ /, "");
  const known = new Set(others.map(wording));
  return lines.filter((line) => !known.has(wording(line)));
}

/** A model reads only what is judged, the reply or else the issue. The rules lead up to it, so that a case costs a call or two. */
export async function playCase({ scenes }: CaseSet, item: Case, model?: Model): Promise<Result> {
  const { at, has, lacks, same, moves } = item;
  const scene = scenes[item.scene];
  const options = { model: at ? undefined : model };
  const bot = await startConversation(scene.files, item.issue ?? scene.issue, options);
  const troubleAtStart = bot.modelTrouble();
  await bot.play({ ...scene.answers, ...(!at && { prefill: "ok" }), ...item.answers }, (id) =>
    at ? id === at : !OPENING.includes(id),
  );
  const isAsked = !at || bot.ask() === at;
  const [before, question] = [at ? bot.lines() : [], bot.shown()];
  options.model = model;
  const isConfirmed = Boolean(at) && (await bot.say(item.say)) === "confirm";
  const trouble = troubleAtStart ?? bot.modelTrouble();
  const shown = [bot.shown(), isConfirmed && (await bot.say("ok")) && bot.shown()].filter(Boolean).join("\n");
  const after = bot.lines();

  const isBody = (line: string): boolean => !/^(?:T|S\d+) /.test(line);
  const finds = (lines: string[]) => (source: string) => {
    const wanted = new RegExp(source, "iu");
    return lines.some((line) => wanted.test(line));
  };
  const written = missingFrom(before, after);
  const hasChanged = written.length > 0 || before.length !== after.length;
  const absent = has.filter((source) => !finds(after)(source));
  const harms = [
    ...lacks.filter(finds(after)).map((source) => `has /${source}/`),
    ...(MAY_REMOVE.includes(item.kind) ? [] : missingFrom(after, before).filter(isBody)).map((line) => `lost ${line}`),
    ...(same && (hasChanged || HALF_ANSWERED.includes(bot.ask())) ? ["changed the draft"] : []),
  ];
  const faults = [
    ...(isAsked ? [] : [`never asked ${at}`]),
    ...harms,
    ...absent.map((source) => `has no /${source}/`),
    // What follows an approval is said by the pull request, which this harness does not open.
    ...(bot.ask() === "done" ? [] : item.shows)
      .filter((source) => !finds([shown])(source))
      .map((source) => `does not show /${source}/`),
    ...(moves === undefined || moves === (bot.ask() !== at) ? [] : [moves ? "asked again" : "went on"]),
  ];
  const isOffTarget = at !== undefined && has.length > 0 && absent.length === has.length;
  const isWrong = (hasChanged && (harms.length > 0 || isOffTarget)) || harms.includes("changed the draft");
  const words = (line: string): string => line.replace(/^\S+ (?:(?:Given|When|Then|And|But|\[.*?\]) )?/, "").trim();
  const isUnseen =
    Boolean(at) &&
    at !== "route" &&
    written.filter(isBody).some((line) => !`${question}\n${shown}`.includes(words(line)));
  return {
    item,
    outcome: faults.length === 0 ? "right" : isWrong ? "wrong" : "missed",
    faults,
    written,
    isUnseen,
    isConfirmed,
    shown,
    trouble: typeof trouble === "object" ? trouble.message : trouble,
  };
}

export function tally(results: readonly Result[]) {
  const count = (test: (result: Result) => boolean): number => results.filter(test).length;
  return {
    cases: results.length,
    right: count(({ outcome }) => outcome === "right"),
    wrong: count(({ outcome }) => outcome === "wrong"),
    missed: count(({ outcome }) => outcome === "missed"),
    unseen: count(({ isUnseen }) => isUnseen),
    confirmed: count(({ isConfirmed }) => isConfirmed),
  };
}
