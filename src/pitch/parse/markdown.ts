import { type Block, movedBlock } from "./blocks.js";
import { plainBlocks } from "./plain-blocks.js";
import { remarkBlocks } from "./remark-blocks.js";

export type { Block, Inline, Run, Span } from "./blocks.js";

// A heading in the first column ends whatever came before it, unless the text has a fence, HTML or a definition.
const CHUNK_START = /(?<=\n)(?=#{2,3} )/;
const SPANS_HEADINGS = /^ {0,3}(?:```|~~~|<)|\]:/m;

/** The blocks of the text from `from` on. remark is slow, so it reads only the headings' texts that need it. */
export function readBlocks(source: string, from: number): Block[] {
  const body = source.slice(from);
  const whole = plainBlocks(body, from);
  if (whole) return whole;
  if (SPANS_HEADINGS.test(body)) return remarkBlocks(body).map((block) => movedBlock(block, from));
  let end = from;
  return body.split(CHUNK_START).flatMap((chunk) => {
    const start = end;
    end += chunk.length;
    return plainBlocks(chunk, start) ?? remarkBlocks(chunk).map((block) => movedBlock(block, start));
  });
}
