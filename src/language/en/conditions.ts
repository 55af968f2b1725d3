/** "Should the feed be late, …" and "In the event that …" as "If …". */
export function withPlainIf(sentence: string): string {
  return sentence
    .replace(/^(?:in the event that|suppos(?:e|ing)(?= .*\?$)) /i, "If ")
    .replace(
      /^should ((?:the|an?) [^,?]+?) be ([^,?]+, [^?]+)$/i,
      (_, subject: string, rest: string) => `If ${subject} ${/[^s]s$/.test(subject) ? "are" : "is"} ${rest}`,
    );
}
