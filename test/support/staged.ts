import { onTestFinished } from "vitest";
import { englishRepo } from "./fixtures/english.js";
import { type Stage, type StageOptions, startStage } from "./stage.js";

/** A stage that stops when the current test ends. It holds the English repository unless told otherwise. */
export async function staged(options: Partial<StageOptions> = {}): Promise<Stage> {
  const stage = await startStage({ files: englishRepo, ...options });
  onTestFinished(stage.stop);
  return stage;
}
