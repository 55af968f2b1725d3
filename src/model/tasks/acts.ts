import { lineAt } from "../../pitch/lines.js";
import { type Act, type Disposition, joined, type Listening, type Reading, reading } from "../../reading/acts.js";
import { readForm, takeOptions } from "../../reading/recommended.js";
import { readDecisions } from "../../reading/sentences/findings.js";

// What a model may say that a reply does, beside changing lines. Each becomes the acts that the rules would give.

export interface Told {
  readonly quote: string;
  readonly text: string;
  readonly numbers: readonly number[];
}

export interface ActForm {
  /** For the model. */
  readonly meaning: string;
  /** Where it can be meant. Default: everywhere. */
  fits?(listening: Listening): boolean;
  /** It takes something that the bot has written, so the words must sound like it. */
  readonly isAssent?: boolean;
  /** Undefined where the act cannot be carried out as told. */
  read(told: Told, listening: Listening): Reading | undefined;
}

const FORMS: Partial<Record<Listening["expects"], string>> = {
  route:
    "the letter of an option, or new <domain>, new-domain <name>, update <path>, deprecate <path>, split <path> or fold <path> <path>",
  domain: "the domain's name, or use <domain>",
  groups: "the stories' numbers in groups, as in 1+2, 3+4",
  part: "the option's number",
};

function only(act: Act): () => Reading {
  return () => reading([act]);
}

function isReview({ expects }: Listening): boolean {
  return expects === "decisions";
}

function hasDraft({ draft }: Listening): boolean {
  return draft !== undefined;
}

function decision(meaning: string, disposition: Disposition, isMended?: boolean): ActForm {
  return {
    meaning: `the findings in "numbers" ${meaning}`,
    fits: isReview,
    read: ({ numbers, text, quote }) =>
      reading(
        numbers.map((number) => ({ do: "decide", number, disposition, reason: isMended ? quote : text, isMended })),
      ),
  };
}

function readAnswer({ text }: Told, listening: Listening): Reading | undefined {
  const form = text ? readForm([text], listening) : undefined;
  return form && reading([form]);
}

export const ACT_FORMS: Readonly<Record<string, ActForm>> = {
  accept: {
    meaning: `they take what is recommended or shown, whole or apart from your changes. At a review, it covers the findings that no other act names`,
    isAssent: true,
    read: only({ do: "accept" }),
  },
  yes: {
    meaning: "yes, to a question that asks for a yes or a no",
    fits: ({ expects }) => ["yes-no", "flag"].includes(expects),
    isAssent: true,
    read: ({ text }) => reading([{ do: "yes", note: text }]),
  },
  no: {
    meaning: "no, or none; or they turn down all that is recommended and offer nothing in its place",
    fits: (listening) => !isReview(listening),
    read: only({ do: "decline" }),
  },
  pick: {
    meaning: `they take the "options" in "numbers", as written`,
    fits: ({ options, expects }) =>
      options.length > 0 && !(expects in FORMS) && !["decisions", "prose"].includes(expects),
    isAssent: true,
    read({ numbers }, listening) {
      const lines = numbers.flatMap((number) => listening.options[number - 1] ?? []);
      return lines.length === numbers.length ? takeOptions(lines, listening) : undefined;
    },
  },
  choose: {
    meaning: `they choose something other than the recommendation, which "text" gives in the form that "answerForm" describes`,
    fits: ({ expects, options }) => expects in FORMS || (expects === "prose" && options.length > 0),
    read: readAnswer,
  },
  answer: {
    meaning: `these words answer the question. "text" is the answer in their own words, without the chat`,
    fits: ({ expects }) => expects === "prose",
    read: ({ text, quote }, listening) =>
      reading([readForm([text || quote], { ...listening, options: [] }) ?? { do: "answer", text: text || quote }]),
  },
  "accept-finding": {
    meaning: `the findings in "numbers" are taken exactly as their arrows say. Give an act to each that they name, with the words that name it`,
    fits: isReview,
    isAssent: true,
    read: ({ numbers }, listening) => readDecisions([{ numbers, stance: "take", text: "" }], listening),
  },
  "answered-finding": decision(
    "are settled by your changes, which give the author's answer or the suggested wording as they amended it. An amended suggestion keeps every part that they do not speak against",
    "accept",
    true,
  ),
  "reject-finding": decision(
    `are turned down, and "text" is their reason. Keeping two lines that disagree is this too, and so is an answer that needs no change`,
    "reject",
  ),
  "no-go-finding": decision(`are out of scope, and "text" is their reason`, "no-go"),
  "open-finding": decision("are left for the pull request's reviewers", "open"),
  keep: {
    meaning: "the wording stays as it is",
    fits: ({ expects }) => ["edits", "wording"].includes(expects),
    isAssent: true,
    read: only({ do: "keep" }),
  },
  "dont-know": {
    meaning: "they can answer no part of the question yet, or must ask someone. What it recommends is then dropped",
    read: only({ do: "defer" }),
  },
  "open-point": {
    meaning: `beside what they do settle, there is a point that they cannot decide. "text" puts it as a short question for the reviewers`,
    fits: hasDraft,
    read: () => reading(),
  },
  restate: {
    meaning: `these words themselves say what a line of "assumedLines" says, so it need not be asked about. "text" is its label. A general ok is not this`,
    fits: hasDraft,
    read: ({ text }, { draft }) => (draft && lineAt(draft, text) ? reading() : undefined),
  },
  undo: { meaning: "take back the whole last turn", read: only({ do: "undo" }) },
  status: { meaning: "show the draft", read: only({ do: "status" }) },
  flag: {
    meaning: `it ships behind a feature flag. "text" is what people see while it is off, if they say`,
    fits: hasDraft,
    read: ({ text }) => reading([{ do: "flag", isWanted: true, fallback: text || undefined }]),
  },
  "no-flag": { meaning: "it needs no feature flag", fits: hasDraft, read: only({ do: "flag", isWanted: false }) },
  allow: {
    meaning: `"text" is a product's name, and no code identifier`,
    fits: hasDraft,
    read: ({ text }) => (text ? reading([{ do: "allow", term: text }]) : undefined),
  },
  slug: {
    meaning: `"text" is the English file name that they want, in lower case with hyphens`,
    fits: hasDraft,
    read: ({ text }) => (text ? reading([{ do: "name", slug: text }]) : undefined),
  },
  split: { meaning: "they want the draft made into several pitches", fits: hasDraft, read: () => reading() },
  read: {
    meaning: `they want links, files or issues read. "text" lists those, exactly as written`,
    read: () => reading(),
  },
  question: {
    meaning: `they ask you something. Answer in "text", in two sentences at most, from the material alone. Raise no other question, since the comment has one already. To stop the interview they type /prd cancel`,
    read: ({ text }) => reading(text ? [] : [{ do: "explain" }]),
  },
  talk: { meaning: "a greeting, thanks, an aside or a request to wait", read: () => reading() },
  unclear: {
    meaning: "it may be meant for the pitch, and you cannot tell how",
    read: ({ quote }) => reading([], [quote]),
  },
};

export function answerFormOf({ expects }: Listening): string | undefined {
  return FORMS[expects === "prose" ? "route" : expects];
}

/** An "ok" beside some decisions takes the recommendation for the remaining findings. */
export function withRestAccepted(read: Reading, listening: Listening): Reading {
  if (!isReview(listening) || !read.acts.some((act) => act.do === "accept")) return read;
  const decided = read.acts.flatMap((act) => (act.do === "decide" ? [act.number] : []));
  const findings = listening.findings?.filter(({ number }) => !decided.includes(number));
  const rest = readDecisions([{ numbers: "rest", stance: "recommended", text: "" }], { ...listening, findings });
  return joined([
    reading(
      read.acts.filter((act) => act.do !== "accept"),
      read.unplaced,
    ),
    rest,
  ]);
}
