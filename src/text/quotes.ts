const MIN_LETTERS = 2;

/** Only its letters and figures, so that a copy that differs in case, spacing or punctuation is still the same. */
export function bare(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{Extended_Pictographic}]/gu, "");
}

/** Tells whether words are really in these texts. An ellipsis may stand for some that were left out. */
export function quoteFinder(texts: readonly string[]): (quote: string) => boolean {
  const whole = texts.map(bare);
  return (quote) => {
    const pieces = quote
      .split(/…|\.{3}/)
      .map(bare)
      .filter(Boolean);
    const isEnough = (text: string): boolean => pieces.join("").length >= Math.min(MIN_LETTERS, text.length || 1);
    return whole.some((text) => isEnough(text) && pieces.every((piece) => text.includes(piece)));
  };
}

/** Whether a quote takes in a sentence, or some of it. */
export function overlaps(quote: string, sentence: string): boolean {
  const [quoted, said] = [bare(quote), bare(sentence)];
  const edge = Math.min(12, quoted.length, said.length);
  // A quote may begin or end in the middle of the sentence.
  const ends = [quoted.slice(0, edge), quoted.slice(-edge)];
  return edge > 0 && (quoted.includes(said) || ends.some((end) => said.includes(end)));
}
