const tails = new Map<string, Promise<unknown>>();

/** Runs tasks with the same key in turn, within this process. */
export async function oneAtATime<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
  const start = (): Promise<Result> => task();
  const result = (tails.get(key) ?? Promise.resolve()).then(start, start);
  tails.set(key, result);
  try {
    return await result;
  } finally {
    if (tails.get(key) === result) tails.delete(key);
  }
}
