/** Longer texts seldom come twice, and would take the room. */
const MAX_TEXT_LENGTH = 400;

/**
 * For a pure function of a word or a line that a turn calls thousands of times, where an LRU cache's bookkeeping costs
 * more than it saves. It forgets everything once it holds `max` results.
 */
export function memoize<Result>(max: number, compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as Result;
    const result = compute(text);
    if (results.size >= max) results.clear();
    if (text.length <= MAX_TEXT_LENGTH) results.set(text, result);
    return result;
  };
}
