import fc from "fast-check";
import { expect, test } from "vitest";
import { movedBlock } from "../../src/pitch/parse/blocks.js";
import { plainBlocks } from "../../src/pitch/parse/plain-blocks.js";
import { remarkBlocks } from "../../src/pitch/parse/remark-blocks.js";
import { largeRepo } from "../bench/large-repo.js";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 1000);
const oneOf = (list: string) => fc.constantFrom(...list.split("¦"));
const mostly = (usual: fc.Arbitrary<string>, rare: fc.Arbitrary<string>, weight: number) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const joined = (piece: fc.Arbitrary<string>, maxLength: number, separator = "") =>
  fc.array(piece, { minLength: 1, maxLength, size: "max" }).map((pieces) => pieces.join(separator));

const usual = oneOf(
  "card¦30¦카드를¦a b¦x, y¦**Given**¦**[MUST]** it¦(*Deferred*)¦`a_b`¦**조건**을¦a_b¦1~3¦\\*¦[x y]¦a & b",
);
const awkward = oneOf(
  " ¦  ¦*¦**¦***¦_¦__¦`¦``¦` ¦\\¦\\\\¦\\|¦\\`¦\\a¦~¦~~¦[¦]¦[ ]¦[x]¦[^1]¦![¦(¦)¦[a](b)¦]:¦<¦< ¦>¦<b>¦<br>¦<!--¦-->¦&amp;¦&#35;¦&¦" +
    "#¦ #¦|¦-¦+¦=¦:¦.¦!¦\"¦'¦1.¦—¦“¦。¦€¦😀¦𝒜¦\u00a0¦\u3000¦\u200b¦\u0301¦\u1112\u1161¦\u11ab¦\u212b¦é¦\u2028¦\ufeff¦\f¦\0¦\t¦\r¦\n¦\n  ¦www.a.com¦HTTP://a.b¦a@b.co",
);
const text = joined(mostly(usual, awkward, 12), 2, " ");
const row = fc.tuple(text, text).map((cells) => `| ${cells.join(" | ")} |`);
const table = fc
  .tuple(
    row,
    mostly(oneOf("|---|---|¦| :-- | --: |¦|-|:-:|"), oneOf("|---|¦--|--¦|:|-|¦ |-|-|"), 8),
    fc.array(row, { maxLength: 2 }),
  )
  .map((parts) => `\n${parts.flat().join("\n")}\n`);
const head = mostly(
  oneOf("¦¦- ¦- ¦* ¦1. ¦2. ¦  - ¦    - ¦   1) ¦  ¦## ¦### "),
  oneOf(" ¦   ¦    ¦      ¦ - ¦   - ¦      - ¦-  ¦-¦+ ¦- - ¦10. ¦01. ¦  2. ¦> ¦#¦# ¦ # ¦####### ¦- # ¦| ¦- [ ] ¦<!-- "),
  5,
);
const oddLine = oneOf(
  "---¦===¦***¦* * *¦_ _ _¦-¦1.¦```¦~~~¦<div>¦<!-- a -->¦<!-->¦<!--\n\n# a\n-->¦[a]: b¦|-|¦|a|¦||¦|¦| a | |¦ ¦:-",
);
const line = fc.oneof(
  { arbitrary: fc.tuple(head, text).map((parts) => parts.join("")), weight: 12 },
  { arbitrary: fc.constant(""), weight: 5 },
  {
    arbitrary: fc.oneof(
      table,
      table.map((rows) => rows.trim()),
      oddLine,
    ),
    weight: 3,
  },
);
const documents = fc.tuple(joined(line, 8, "\n"), oneOf("\n¦\r\n")).map(([lines, eol]) => lines.replaceAll("\n", eol));
const lines = fc
  .tuple(oneOf("@¦- @¦## @¦| a |\n|-|\n|@|"), joined(mostly(usual, awkward, 1), 6))
  .map(([frame, words]) => frame.replace("@", () => words));

test.each([
  ["blocks", documents],
  ["inline markup", lines],
])("the quick reader gives remark's result or none: %s", (_, markdowns) => {
  let answered = 0;
  fc.assert(
    fc.property(markdowns, (markdown) => {
      const blocks = plainBlocks(markdown, 7);
      if (!blocks) return;
      answered++;
      expect(blocks).toEqual(remarkBlocks(markdown).map((block) => movedBlock(block, 7)));
    }),
    { numRuns },
  );
  expect(answered).toBeGreaterThan(numRuns / 4);
});

test("an ordinary pitch needs no more than the quick reader", () => {
  const pitch = Object.values(largeRepo(1)).at(-1)?.split("---\n\n")[1] ?? "";
  const body = `${pitch}  - nested, and\n    wrapped\n- see [the form](https://example.com)\n\n<!-- a note -->\n`;
  expect(plainBlocks(body, 0)).toEqual(remarkBlocks(body));
});
