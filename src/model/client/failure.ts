/** Why a model gave no answer. The message is ours: a server's own may repeat a key or a prompt. */
export class ModelFailure extends Error {
  constructor(
    readonly reason: "cut-off" | "timeout" | "too-large" | "other",
    message: string,
    /** The tokens or the seconds that ran out. */
    readonly limit = 0,
  ) {
    super(message);
  }
}

const HINTS: Readonly<Record<number, string>> = {
  401: "Check MODEL_API_KEY.",
  403: "Check that MODEL_API_KEY may use this model.",
  404: "Check the id in MODEL, and MODEL_BASE_URL.",
  429: "Its rate limit or its quota is spent.",
};

export function failureOf(error: unknown): ModelFailure {
  if (error instanceof ModelFailure) return error;
  const status = error instanceof Error && "statusCode" in error ? error.statusCode : undefined;
  if (typeof status === "number" && status >= 400) {
    return new ModelFailure("other", `The model's server answered ${status}. ${HINTS[status] ?? ""}`.trim());
  }
  const what = status === undefined ? "could not be reached" : "answered in another protocol";
  return new ModelFailure("other", `The model's server ${what}. Check MODEL_BASE_URL.`);
}
