import { cue } from "../../language/lexicon.js";
import type { Expected, Listening } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { type Corrections, readCorrections } from "../corrections/corrections.js";
import { explainsCorrection } from "../corrections/surroundings.js";
import { scopesOf } from "../recommended.js";
import { isFormalContent } from "./sift.js";
import { judge, peel } from "./talk.js";

const OPENING_SENTENCES = 20;
const SURE = 0.85;
/** A longer reply is a pasted document. Fitting each of its sentences to the draft would hold up other interviews. */
const MAX_CORRECTED = 200;

/** The sentences of a reply, each among its neighbours. */
export class Sentences {
  /** What the reply is judged by as a whole. */
  readonly opening: string;
  private readonly corrections = new Map<number, Corrections | undefined>();

  constructor(
    readonly rows: readonly Row[],
    private readonly listening: Listening,
    private readonly mayCorrect: boolean,
  ) {
    this.opening = rows
      .slice(0, OPENING_SENTENCES)
      .map(({ text }) => text)
      .join(" ");
  }

  /** The places of the sentence before and the one after, across a blank line too. */
  private neighbours(at: number): number[] {
    return [-1, 1].map((step) => [at + step, at + 2 * step].find((index) => this.rows[index]?.text) ?? -1);
  }

  beside(at: number): Row[] {
    return this.neighbours(at).flatMap((index) => this.rows[index] ?? []);
  }

  /** Whether it ends in a colon above a list or a table, and speaks of that and not of the answer. */
  leadsIn(at: number): boolean {
    const [text = "", next] = [this.rows[at]?.text, this.rows[this.neighbours(at)[1] ?? -1]];
    const isAboveList = next?.kind === "item" || next?.kind === "cells";
    return isAboveList && /[:：]$/.test(text) && !cue("aboutReply").test(text);
  }

  /** Whether some sentence is surely an answer. The parts of a list say too little to be judged one by one. */
  answers(expects: Expected): boolean {
    return this.rows
      .slice(0, OPENING_SENTENCES)
      .some(({ text, cells }) => cells || (text && judge(text, expects).odds.content > SURE));
  }

  /** `core` is the sentence without its talk, where that is known already. */
  correctionsAt(at: number, isAgreed: boolean, core?: string): Corrections | undefined {
    const { rows, listening } = this;
    const row = rows[at];
    if (!row || !this.mayCorrect || rows.length > MAX_CORRECTED || row.isFormal || isFormalContent(row, listening))
      return undefined;
    if (core === undefined && this.corrections.has(at)) return this.corrections.get(at);
    const [before = listening.quoted, after] = this.neighbours(at).map((index) => rows[index]?.text);
    const remark = { text: core ?? peel(row.text, listening.expects).core, before, after, earlier: rows[at - 2]?.text };
    const found = readCorrections(remark, row.text, scopesOf(listening, isAgreed), listening);
    this.corrections.set(at, found);
    return found;
  }

  /** Whether these words of a sentence only say why it, or one beside it, corrects something. */
  explainsCorrection(at: number, words: Row, isAgreed: boolean): boolean {
    const acts = [at, ...this.neighbours(at)].flatMap((index) => this.correctionsAt(index, isAgreed)?.acts ?? []);
    return (
      acts.length > 0 && explainsCorrection(words, acts, this.listening, this.correctionsAt(at, isAgreed) !== undefined)
    );
  }
}
