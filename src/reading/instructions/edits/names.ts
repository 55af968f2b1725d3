import { cue, pattern } from "../../../language/lexicon.js";
import { withoutStop } from "../../../language/sentences.js";
import { capitalised } from "../../../text/capitalised.js";
import { type Instruction, newWordsOf, type Resolved, resolved } from "../instruction.js";
import { findLines, fitsOf, kindIn, tellingWords } from "../lines/find.js";
import { heldWords, quotesIn } from "../lines/held.js";

/** "Call it X" names the story that was just spoken of, or else the pitch. */
export function resolveName(instruction: Instruction): Resolved | undefined {
  const { clause, topic, scope, listening } = instruction;
  const stories = { ...scope, lines: scope.lines.filter(({ kind }) => kind === "story") };
  const names = cue("callsStories").test(clause.text) ? quotesIn(clause.text) : [];
  if (names.length > 0 && names.length === stories.lines.length)
    return {
      options: [stories.lines.map(({ label }, at) => ({ do: "reword", label, text: names[at] ?? "" }))],
      isSure: true,
    };
  const name = withoutStop(newWordsOf(instruction));
  const around = clause.text.replace(name, " ");
  if (
    !name ||
    !pattern("<partName>|<fileWord>").test(`${around} ${topic?.text}`) ||
    cue("partName").test(name) ||
    !/\p{L}/u.test(around)
  )
    return undefined;
  if (cue("fileWord").test(around) || /^[a-z\d]+(?:-[a-z\d]+)+$/.test(name))
    return {
      options: [
        [
          {
            do: "name",
            slug: (/^[\w-]+(?=\P{ASCII})/u.exec(name)?.[0] ?? name).replace(/^[A-Z](?=[^A-Z]*$)/, (letter) =>
              letter.toLowerCase(),
            ),
          },
        ],
      ],
      isSure: true,
    };
  const said = `${topic?.text ?? ""} ${around}`.trim();
  const fits = fitsOf(tellingWords(`${instruction.slots.line.join(" ")} ${topic?.line}`), [
    listening.draft?.title ?? "",
    ...stories.lines.map(({ text }) => text),
  ]);
  const isOfStory =
    !cue("wholePitch").test(said) &&
    (kindIn(said) === "story" ||
      topic?.lines?.[0]?.kind === "story" ||
      fits.some(({ count }) => count > (fits[0]?.count ?? 0)) ||
      (listening.expects === "rule" && stories.lines.length === 1) ||
      (pattern("^<callsIt> ").test(clause.text) && stories.lines.some(({ label }) => scope.recent.includes(label))) ||
      heldWords(quotesIn(said)[0], stories.lines) ||
      pattern("<ordinals>|<firstOnes>").test(said));
  const spoken =
    topic?.lines?.[0]?.kind === "story" && !kindIn(around) ? { options: [[...topic.lines]], isSure: true } : undefined;
  const story = isOfStory
    ? (spoken ?? findLines(said.replace(cue("partName"), " "), scope, { kind: "story" }))
    : undefined;
  return (
    resolved(story, ({ label }) => ({ do: "reword", label, text: capitalised(name) })) ?? {
      options: [[{ do: "name", title: name }]],
      isSure: !isOfStory,
    }
  );
}
