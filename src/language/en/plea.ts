import type { Mood } from "../plea.js";

const WORDS = {
  plan: { can: "will be able to", should: "will", add: "we will add", we: "we will" },
  behaviour: { can: "can", should: "should", add: "there should be", we: "the product should" },
};
const LIKE = "(?:'d| would) (?:really |also |just |very much )?(?:like|love)";
const WANT = `(?:${LIKE}| (?:really |also |just )?want)`;
const NEED = `(?:${WANT}|(?:'d|'ll| would| will)? (?:really |also |just )?need)`;
const NICE =
  "(?:(?:really|very|so|super|also) )?(?:nice|great|good|handy|useful|helpful|lovely|cool|awesome|amazing|ideal)";
const WOULD_BE_NICE = `it(?:'d| would)(?: also)? (?:be ${NICE}|help(?: a lot)?)`;
const POSSIBLE = `(?:(?:would it be|is it) possible|is there (?:a|any) way|${WOULD_BE_NICE})`;
const COULD = "(?:could|can)";
const THING = "(?:an?|some) .+|(?:GET|POST|PUT|PATCH|DELETE) /.+|--.+";
/** After "we would like to", these are the team's own work. */
const MAKING = "(?:add|let|offer|give|allow|introduce|build|make|support|reduce|cut|stop|show|replace|launch|surface)";
const SUBJECT = "(?:it|there|this|they|(?:the|an?|each|every|my|our|your) \\S+(?: \\S+){0,2}?|\\w+s)";
const IRREGULAR: Readonly<Record<string, string>> = Object.fromEntries(
  "had:have was:be were:be did:do sent:send kept:keep told:tell gave:give made:make went:go came:come got:get took:take ran:run let:let said:say heard:hear found:find knew:know saw:see put:put"
    .split(" ")
    .map((pair) => pair.split(":")),
);
/** The first verb of a clause, if it is in the past. */
const PAST = new RegExp(
  `^((?:(?!wh|that )\\S+ ){1,7}?)(?<!\\b(?:an?|the|my|our|their|each|every|of|is|are|be|gets?) )(also )?(could|would|\\w{2,}[^e\\W]ed|${Object.keys(IRREGULAR).join("|")})(n't| not)?\\b`,
);

function infinitive(past: string): string {
  const stem = past.replace(/ied$/, "y").replace(/ed$/, "");
  if (/([bgmnprt])\1$/.test(stem)) return stem.slice(0, -1);
  const lostE =
    /(?:[cguvz]|[^s]s|[^aeiourl]l|(?<![aeo])[aiou][bdkmnprt]|let)$/.test(stem) && !/(?:[dms]it|ng|or)$/.test(stem);
  return IRREGULAR[past] ?? (lostE ? `${stem}e` : stem);
}

/** What follows "it would be nice if" is told in the past. */
function unwished(clause: string, mood: Mood): string {
  const { can, should, add, we } = WORDS[mood];
  const direct = clause
    .replace(/^there (?:was|were|could be) |^(?:I|we|you) (?:had|could (?:have|add|get)|added) (?=an? )/i, `${add} `)
    .replace(/^you could /i, `${we} `);
  if (direct !== clause) return direct;
  return clause
    .replace(/^we(?= could )/, "I")
    .replace(PAST, (_, subject: string, also = "", verb: string, not?: string) => {
      const modal = verb === "could" && /^(?:I|they) $|s $/i.test(subject) && !not ? can : should;
      const isHelper = /^[cw]ould$/.test(verb) || (verb === "did" && not);
      return `${subject}${modal} ${not ? "not " : also}${isHelper ? "" : infinitive(verb)}`.trimEnd();
    });
}

/** Each plea with its statement. The first that fits is used. */
const PLEAS = (
  [
    [`(?:I|we)${NEED} (?:to be able|a way|the (?:option|ability)) to (.+)`, "I {can} $1"],
    ["(?:I|we) (?:propose|suggest) that (.+)", "$1"],
    [`I(?:'d| would)? (?:propose|suggest) (${THING})`, "{add} $1"],
    [`(?:I|we)${NEED} (?:for )?(.{2,40}?) to be able to (.+)`, "$1 {can} $2"],
    [`(?:(?:I|we)${WANT}|${WOULD_BE_NICE}) to (?:have|get|see|request|suggest) ((?:an?|some) .+)`, "{add} $1"],
    [`(?:we${LIKE}|I${WANT}) to (${MAKING} (?!it an? ).+)`, "{we} $1"],
    [`I${WANT} (?:us|you) to (.+)`, "{we} $1"],
    [`(?:I${WANT}|we${LIKE}|${POSSIBLE}) to (?:be able to )?(.+)`, "I {can} $1"],
    [
      `(?:(?:I|we)${WANT}(?: for)?|${POSSIBLE} for) ((?!an? )(?:${SUBJECT}|\\S+(?: \\S+)?)|an? \\S+(?= to be)) to (.+)`,
      "$1 {should} $2",
    ],
    [`(?:I|we)${NEED} (?!an? \\S+ (?:minutes?|hours?|days?))(${THING})`, "{add} $1"],
    [`(?:I|we)${LIKE} (?!it\\b|that\\b|you\\b)(.+)`, "{add} $1"],
    [`what (?:I|we)${NEED} is (${THING})`, "{add} $1"],
    [
      `(?:please|${COULD} (?:you|we)(?: please| also| maybe)?) (?:add|provide|implement|have|get|give us) (.+)`,
      "{add} $1",
    ],
    [
      `(?:any chance (?:of|for|(?:we|you) could (?:get|have|add))|how about(?= an? )) (?:adding |something like )?(.+)`,
      "{add} $1",
    ],
    [`(?:please|${COULD} you(?: please| also)?) (?:don't|do not) (.+)`, "{we} not $1"],
    [`(?:please|${COULD} you(?: please| also)?) (?:let|allow) (?:me|us) (?:to )?(.+)`, "I {can} $1"],
    [`(?:please|${COULD} you(?: please| also)?|(?:could|can) we(?= ${MAKING} .+\\?)) (.+)`, "{we} $1"],
    [`${COULD} I (?:have|get) (an? .+)`, "{add} $1"],
    [`${COULD} (?:I|we) (.+)\\?`, "I {can} $1"],
    [`${COULD} (${SUBJECT}|\\S+ \\S+) ((?:also |just )?(?:be|have|get) .+)\\?`, "$1 {should} $2"],
    [`${COULD} (it|they|this) (.+)\\?`, "$1 {should} $2"],
    [`${COULD} (people|staff|(?!this)\\w+s) (.+)\\?`, "$1 {can} $2"],
    // With "make", the subject need not be told from its verb.
    [`${COULD} (\\S+ \\S+ .+)\\?`, "{we} make $1"],
    [`((?:an?|some) .+?) would(?: also)? (?:be ${NICE}|help(?: a lot)?)(?: too| as well)?[.!]?`, "{add} $1"],
  ] as const
).map(([plea, statement]) => [new RegExp(`^${plea}$`, "i"), statement] as const);
const WISH = new RegExp(
  `^(?:(?:${WOULD_BE_NICE}|(?:I|we)${LIKE} it) if|I wish(?! to)|any chance(?: that)?(?=.* could )) (.+)$`,
  "i",
);
/** Where or when the wish holds, which stays in front of it. */
const SETTING =
  /^(?:(?:also|so|and|ideally|basically),? )?((?:(?:when|if|once|after) [^,]+, |(?:from|on|in|for|at) [^,]{2,40}?,? (?=(?:I|we|it|could)\b))?)(.+)$/i;
/** "I want to print it, but the page is cut off" tells of the problem. */
const THWARTED = /^(?:I|we) (?:\w+ )?(?:want|need)\b.* but /i;

export function englishStatement(sentence: string, mood: Mood): string | undefined {
  const [, setting = "", said = ""] =
    SETTING.exec(
      sentence
        .replaceAll("’", "'")
        .replace(/^(?=would (?:love|like) )/i, "I ")
        .replace(/^(?=would be )/i, "It "),
    ) ?? [];
  const [, wish] = WISH.exec(said) ?? [];
  const [plea, template = ""] = PLEAS.find(([form]) => form.test(said)) ?? [];
  if ((!wish && !plea) || THWARTED.test(said)) return undefined;
  const words: Record<string, string> = WORDS[mood];
  const filled = template.replace(/\{(\w+)\}/g, (_, name: string) => words[name] ?? "");
  const stated =
    setting +
    (wish
      ? unwished(wish, mood)
      : said.replace(/^(?:An?|Some) /, (word) => word.toLowerCase()).replace(plea ?? "", filled));
  return `${stated.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase()).replace(/(?:,? please)?[.?!]*$/, "")}.`;
}

export function englishRequester(sentence: string): string | undefined {
  const [, work, role] =
    /^(?:so,? )?(?:(?:I|we) ((?:run|manage|own|lead|teach|coach|organi[sz]e|maintain|look after|work (?:as|at|in|for)) (?:an?|the|two|three|our) [^,]+?)|I(?:['’]m| am) (an? [^,]+?|the (?:\w+ ){0,3}(?:\w+(?:[eo]r|ist)|lead|admin|head)(?: (?:at|of|for) [^,]+?)?))[.!]?$/i.exec(
      sentence,
    ) ?? [];
  if (/\b(?:I|we|but|so|fan|bit|little|user|and (?:the|our|my|it|they|there|nobody))\b/i.test(work ?? role ?? "but"))
    return undefined;
  return work ? `People who ${work.replace(/\b(?:my|our)\b/g, "their")}.` : `It is for ${role}.`;
}
