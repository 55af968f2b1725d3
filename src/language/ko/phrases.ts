import { pattern } from "../lexicon.js";
import { finalConsonant } from "./hangul.js";

// A phrase that is cut out of a Korean sentence ends in the particle that tied it in.

/** How a clause ends that describes the noun after it. Nouns that end alike are left out. */
export const DESCRIBES =
  "(?:[가-힣](?<![제권기시상하최])한|[가-힣 ][둔된던쓴]|[가-힣](?<!사)[친린난낸힌긴진]|[나들려라어][온간]|[있없하되않오가보쓰아]는|[받놓않남잡담찾]은|중인)";
const PERSON = "(?:<person>|<doer>|<occupation>)님?";

/** Whoever a phrase names as its subject, or at its end. */
export function personIn(phrase: string): string | undefined {
  return pattern(`(?:^| )([가-힣]*${PERSON})(?:[이가](?: |$)|$)`).exec(phrase)?.[1];
}

/** "쿠폰을 가진 고객이" as "쿠폰을 가진 고객". After a place, the subject is handed on to the next step. */
export function withoutSubject(phrase: string): [rest: string, subject: string] {
  const [, head = "", noun = "", particle] = /^(.* )?([가-힣]{2,})([이가])$/.exec(phrase) ?? [];
  if (!particle || finalConsonant(noun) > 0 !== (particle === "이") || /(?:어린|고양|길잡)$/.test(noun))
    return [phrase, ""];
  if (/(?:에|에서|대해|[고면때]) $/.test(head)) return [head.trim(), noun + particle];
  return pattern(`^$|${DESCRIBES} $`).test(head) || personIn(noun) ? [head + noun, ""] : [phrase, ""];
}

/** "잔액이 없는 계정은" as "잔액이 없는 계정", and "없는 기기에서는" as "없는 기기". */
export function withoutTopic(phrase: string): string {
  const [, noun, particle] = /^(.*[가-힣](?<![있없하되않같많넘받남맞적높낮작늦]))([은는])$/.exec(phrase) ?? [];
  if (!noun || finalConsonant(noun) > 0 !== (particle === "은")) return phrase.replace(/(?<=경우|때)엔$/, "");
  return noun.replace(/(?<=\S)에서?$/, "");
}
