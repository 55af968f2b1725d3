const FILLER = new Set(
  `about after all also and any are been before but can does each for from given had has have into its may more must
  not off once one only other our out own same shall should than that the their them then there these they this those
  was were what when where which while who will with within without you your
  경우 그리 대한 때문 또는 모든 않는 없다 없는 위한 위해 있다 있는 하는 하면 하지 한다 해야 된다 되는`.split(/\s+/),
);

/** What a text is about: English stems, and the first two syllables of Korean words, which sheds their particles. */
export function topicWords(text: string): Set<string> {
  const words = text.toLowerCase().match(/[a-z]{3,}|\p{Script=Hangul}{2,}/gu) ?? [];
  return new Set(words.filter(isTelling).map(stemOf).filter(isTelling));
}

function isTelling(word: string): boolean {
  return !FILLER.has(word);
}

function stemOf(word: string): string {
  if (!/^[a-z]/.test(word)) return word.slice(0, 2);
  return word
    .replace(/(?<=...)(?:ing|ed|(?<!s)s)$/, "")
    .replace(/(?<=...)[eiy]$/, "")
    .replace(/(?<=...)i$/, "");
}
