import { z } from "zod";
import { failureOf } from "./client/failure.js";
import type { Model } from "./provider.js";

/** One small call. Gives the trouble and its mend, or nothing when the model answers as it must. */
export function probeModel(model: Model): Promise<string | undefined> {
  const schema = z.object({ ready: z.boolean() });
  return model.ask({ instructions: "Say that you are ready.", data: "{}", schema }).then(
    () => undefined,
    (error: unknown) => failureOf(error).message,
  );
}
