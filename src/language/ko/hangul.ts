// The shape of Korean words: their script, endings and particles.

/** The source of a pattern for one syllable. */
export const SYLLABLE = "[가-힣]";

const VERB_ENDING = /^(..+?)(?:[하해한할했합되돼된될됐됩]|시[키킨켜]).{0,6}$/;
const PARTICLE =
  /^(..+?)들?(?:(?:에서|에게|한테|으로|까지|부터|에)[는도만]?|보다|마다|이?랑|[은는이가을를의로와과도만])$|^(.)[은는을를에]$/;
/** Each particle after a consonant, and after a vowel. */
const PARTICLE_PAIRS = "으로/로 이라는/라는 이랑/랑 이나/나 이면/면 이에요/예요 을/를 은/는 이/가 과/와"
  .split(" ")
  .map((pair) => pair.split("/"));
const CHANGING_PARTICLE = new RegExp(
  `^(["'”’)]?)(${PARTICLE_PAIRS.flat().join("|")})(?=(?:[는도만의써서]|부터)?(?![가-힣]))`,
);
const [NIEUN, RIEUL] = [4, 8];
export const DIGITS_READ = "영일이삼사오육칠팔구";
const DROPPED_RIEUL: Readonly<Record<string, string>> = { 연다: "열면", 든다: "들면", 건다: "걸면", 민다: "밀면" };

export function isKorean(text: string): boolean {
  return /\p{Script=Hangul}/u.test(text);
}

export function koreanStem(word: string): string {
  const noun = PARTICLE.exec(word);
  return VERB_ENDING.exec(word)?.[1] ?? noun?.[1] ?? noun?.[2] ?? word;
}

/** The index of the consonant that a word ends in when read aloud; 0 for a vowel. */
export function finalConsonant(word: string): number {
  const spoken = word
    .replace(/["'”’)]+$/, "")
    .replace(/\d$/, (digit) => DIGITS_READ.charAt(Number(digit)))
    .replace(/(?:le?|(?<=^|[A-Z])[LR])$/, "엘")
    .replace(/(?:[mnMN]|ng|ck|[aeiou]p|ook)$/, "엠");
  return /[가-힣]$/.test(spoken) ? (spoken.charCodeAt(spoken.length - 1) - 0xac00) % 28 : 0;
}

/** The word with another consonant at the foot of its last syllable; with 0, none. */
export function withFinal(word: string, final: number): string {
  return word.slice(0, -1) + String.fromCharCode(word.charCodeAt(word.length - 1) - finalConsonant(word) + final);
}

/** The particle that opens `following`, as it is written and as it has to be after `word`. */
export function particleAfter(word: string, following: string): { written: string; fitted: string } | undefined {
  const [written, quote, particle = ""] = CHANGING_PARTICLE.exec(following) ?? [];
  const [afterConsonant, afterVowel] = PARTICLE_PAIRS.find((pair) => pair.includes(particle)) ?? [];
  const final = finalConsonant(word);
  const isOpen = final === 0 || (final === RIEUL && afterVowel === "로");
  return written ? { written, fitted: `${quote}${isOpen ? afterVowel : afterConsonant}` } : undefined;
}

/** "버튼을 누른다" as "버튼을 누르면". */
export function koreanConditional(clause: string): string | undefined {
  if (/(?:면|때|경우)$/.test(clause)) return clause;
  if (!/[가-힣]다$/.test(clause)) return undefined;
  const [head, ending] = [clause.slice(0, -2), clause.slice(-2)];
  if (ending === "는다") return `${head}으면`;
  if (finalConsonant(ending.charAt(0)) !== NIEUN) return undefined;
  return head + (DROPPED_RIEUL[ending] ?? `${String.fromCharCode(ending.charCodeAt(0) - NIEUN)}면`);
}

/** Korean cues stop inside a word. */
export function wholeWord({ 0: found, index, input }: RegExpExecArray): string {
  return (found + (/^[가-힣]*/.exec(input.slice(index + found.trimEnd().length))?.[0] ?? "")).trim();
}

export function withoutNumbers(text: string): string {
  return text.replace(/\d[\d,.]{0,12}[가-힣]*/g, " ");
}

/** A verb's last syllable as it stands before a noun: 하 as 할. */
export function withRieul(syllable: string): string {
  return finalConsonant(syllable) === 0 ? withFinal(syllable, RIEUL) : syllable;
}

/** Where a polite sentence ends, even with no full stop. */
export const POLITE_ENDING =
  "(?:[어아해돼예에세게네데고구까나와워줘봐져려떠써래든서]요|[습합입됩]니다)(?= (?!하[는고면]|라[고는]|(?:버튼|문구|메뉴|탭)[을를이]? ?(?:누|눌|클릭|뜨|표시)))";

/** A polite sentence with a laugh or a sob in place of its full stop. */
export const LAUGHING_END = "(?:요|니다)[ㅎㅋㅠㅜ]{1,6}";
