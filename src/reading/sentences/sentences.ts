import { cue } from "../../language/lexicon.js";
import type { Expected } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { judge } from "./talk.js";

const OPENING_SENTENCES = 20;
const SURE = 0.85;

/** The sentences of a reply, each among its neighbours. */
export class Sentences {
  /** What the reply is judged by as a whole. */
  readonly opening: string;

  constructor(readonly rows: readonly Row[]) {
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
}
