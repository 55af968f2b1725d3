import { postComment, readComments } from "../../src/demo/issues.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";
import { answerAll } from "./author.js";
import { atMost, type Figure } from "./figures.js";
import { type Rig, withRig } from "./rig.js";

const QUESTION = "background.problem";
const EARLY = 10;

/** The calls for an answer that is the thread's comment number `position`. */
async function callsAt(rig: Rig, position: number): Promise<number> {
  const opening = await rig.open(newPitch.issue);
  const { number } = opening;
  await answerAll(opening, (text) => rig.reply(number, text), QUESTION);
  // The last three are a command, the question that it brings back, and the answer.
  for (let count = (await readComments(rig.client(), number)).length; count < position - 3; count++) {
    await postComment(rig.client(), number, `// A remark for the team, number ${count}`);
  }
  await rig.reply(number, "/prd status");
  return (await rig.counted(() => rig.reply(number, newPitch.answers[QUESTION]))).calls.length;
}

export function measureLongThread(script: string, late: number): Promise<Figure[]> {
  return withRig({ script, files: englishRepo }, async (rig) => {
    const early = await callsAt(rig, EARLY);
    return [
      atMost(`API calls at comment ${EARLY}`, early, 3),
      atMost(`API calls at comment ${late}`, await callsAt(rig, late), early),
      atMost(`API calls at comment ${late + 1}, the first of a page`, await callsAt(rig, late + 1), early),
    ];
  });
}
