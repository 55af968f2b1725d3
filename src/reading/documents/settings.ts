import { pattern } from "../../language/lexicon.js";
import type { Edit } from "../acts.js";
import { openingOf, stockOf } from "../sentences/stock.js";
import { fallbackIn } from "../sentences/yes-no.js";
import { type Block, outlineOf } from "./outline/outline.js";
import { statementsOf } from "./outline/statements.js";
import type { Topic } from "./topics.js";

// What a document says of its flag and its domain, which are no lines of the pitch.

const NO_FLAG = pattern("^<issueNoFlag>\\.?$");

function yesOrNo(text: string): boolean | undefined {
  const stock = stockOf(text) ?? openingOf(text)?.stock;
  return stock === "yes" || stock === "decline" ? stock === "yes" : undefined;
}

function saidOf(topic: Topic, blocks: readonly Block[]): string {
  return blocks
    .flatMap(statementsOf)
    .flatMap((each) =>
      each.topic === topic
        ? [each.label && each.block.section.topic === topic ? each.block.rows[0].text : each.text]
        : [],
    )
    .join("\n");
}

function flagIn(blocks: readonly Block[]): Edit[] {
  if (blocks.flatMap(statementsOf).some(({ text }) => NO_FLAG.test(text))) return [{ do: "flag", isWanted: false }];
  const said = saidOf("flag", blocks);
  const isWanted = yesOrNo(said) ?? (pattern("<labelFallback>|\\bff_\\w|<behindFlag>").test(said) || undefined);
  const fallback = isWanted ? fallbackIn(openingOf(said)?.rest ?? said) : undefined;
  return isWanted === undefined ? [] : [{ do: "flag", isWanted, ...(fallback && { fallback }) }];
}

export function settingsIn(blocks: readonly Block[]): Edit[] {
  const isSingle = yesOrNo(saidOf("singleFlag", blocks));
  return [...flagIn(blocks), ...(isSingle === undefined ? [] : [{ do: "scope" as const, isSingle }])];
}

export function isSetting(block: Block): boolean {
  return settingsIn([block]).length > 0 || domainIn([block]) !== undefined;
}

function domainIn(blocks: readonly Block[]): string | undefined {
  const name = saidOf("domain", blocks).toLowerCase();
  return /^[a-z_][a-z\d_-]{0,60}$/.test(name) && !stockOf(name) ? name : undefined;
}

export function domainNamedIn(text: string): string | undefined {
  return domainIn(outlineOf(text));
}
