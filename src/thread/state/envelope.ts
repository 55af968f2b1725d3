import { z } from "zod";
import { HOLD_REASONS } from "../../interview/hold.js";
import { freshState, type State, stateSchema } from "../../interview/state.js";
import { LANGUAGES, type Language } from "../../text/language.js";

/** A line of its own, or a run of the superseded pitch's lines: where it starts, and how many. */
const pieceSchema = z.union([z.string(), z.tuple([z.number().int().min(0), z.number().int().min(1)])]);

const holdSchema = z.object({
  reason: z.enum(HOLD_REASONS),
  /** Tells the same trouble from a new one, so that it is reported once. */
  digest: z.string().optional(),
  /** For `unverified`: the comment whose state `/prd resume` takes up. */
  resumeFrom: z.number().optional(),
  /** Replies that were in time for their question, and that the hold kept from being read. */
  unread: z.array(z.number()).optional(),
});

/** What one reply, or the issue, has put into the interview, so that an edit or a deletion of it can be followed up. */
const contributionSchema = z.object({
  id: z.number(),
  /** Of its text as last read. */
  digest: z.string().optional(),
  /** The bot's comment that it answered, and the pull request that it stands in, if not in the issue. */
  askedId: z.number().optional(),
  place: z.number().optional(),
  /** Fingerprints of the lines that it wrote, and in the same order, of what those lines say now. */
  written: z.array(z.string()),
  now: z.array(z.string()),
  /** Digests of its words that the state keeps outside the drafts. */
  notes: z.array(z.string()),
  /** It did more than take a recommendation. */
  isOwnWords: z.boolean().optional(),
  /** It is gone, and the bot has said so. */
  isDeleted: z.boolean().optional(),
});

const askedInSchema = z.object({ threadId: z.number(), login: z.string() });

/** All that a comment's marker holds: the interview, and where the thread stands. */
export const envelopeSchema = z.object({
  turn: z.number().int(),
  language: z.enum(LANGUAGES),
  /** Besides the author, whose plain comments are answers. */
  starter: z.string().optional(),
  /** The commit of the default branch that the interview reads. */
  commit: z
    .string()
    .regex(/^[0-9a-f]{7,64}$/)
    .optional(),
  /** The newest comment that this turn had seen on the issue, and on its pull request. */
  cursor: z.number(),
  pullCursor: z.number().optional(),
  /** The review comments that have had their turn. A review is numbered when it is begun, so no cursor would do. */
  heardReviews: z.array(z.number()).optional(),
  /** Where this turn answered in a thread of the diff: which thread, and whose comment. */
  answered: askedInSchema.optional(),
  /** The same, of the turn that made a proposal which still stands. */
  offered: askedInSchema.optional(),
  /** What this turn answered, so that an edited or late reply can redo it. */
  basis: z
    .object({ commentId: z.number(), replies: z.array(z.object({ id: z.number(), digest: z.string() })) })
    .optional(),
  /** The comment that `/prd back` returns to. */
  undo: z.number().optional(),
  hold: holdSchema.optional(),
  contributions: z.array(contributionSchema).optional(),
  /** After `/prd forget`: the bot's comments between the earliest of these and this one are to be cleared. */
  clearAfter: z.array(z.number()).optional(),
  /** This comment offers `/prd forget`. */
  offersForget: z.boolean().optional(),
  /** The pull request's last commit to hold forgotten words. No revision is taken back to it. */
  forgottenAt: z.string().optional(),
  modelCalls: z.number().default(0),
  modelTokens: z.number().optional(),
  /** Digests of the repository's notices that were shown already. */
  noticed: z.array(z.string()).default(() => []),
  /** Without its texts: the target is named by its blob, and the drafts are in `texts`. */
  interview: stateSchema,
  texts: z.array(z.array(pieceSchema).max(20_000)).max(100),
});

export type Envelope = z.infer<typeof envelopeSchema>;
export type Contribution = z.infer<typeof contributionSchema>;
type Piece = z.infer<typeof pieceSchema>;
type Packed = Pick<Envelope, "interview" | "texts">;

export function freshEnvelope(language: Language): Envelope {
  return { turn: 0, language, cursor: 0, modelCalls: 0, noticed: [], interview: freshState(), texts: [] };
}

function packText(text: string, base: readonly string[]): Piece[] {
  const firstAt = new Map(base.map((line, index) => [line, index] as const).reverse());
  const pieces: Piece[] = [];
  for (const line of text.split("\n")) {
    const last = pieces.at(-1);
    const start = line.trim() ? firstAt.get(line) : undefined;
    if (Array.isArray(last) && base[last[0] + last[1]] === line) last[1]++;
    else pieces.push(start === undefined ? line : [start, 1]);
  }
  return pieces;
}

function withTexts(state: State, targetText: string, draftText: (index: number) => string): State {
  const { route } = state;
  return {
    ...state,
    route: route?.target ? { ...route, target: { ...route.target, text: targetText } } : route,
    drafts: state.drafts.map((draft, index) => ({ ...draft, text: draftText(index) })),
  };
}

/** Keeps only what the repository does not: a copied line is stored as its place in the target. */
export function pack(state: State): Packed {
  const base = state.route?.target?.text.split("\n") ?? [];
  return { interview: withTexts(state, "", () => ""), texts: state.drafts.map(({ text }) => packText(text, base)) };
}

export function unpack({ interview, texts }: Packed, targetText: string): State {
  const base = targetText.split("\n");
  const expand = (piece: Piece): string[] =>
    typeof piece === "string" ? [piece] : base.slice(piece[0], piece[0] + piece[1]);
  return withTexts(interview, targetText, (index) => texts[index]?.flatMap(expand).join("\n") ?? "");
}
