/** The source of a pattern for a line's label. A particle may follow it directly. */
export const LABEL = String.raw`(?<![\w.])(?:S\d{1,3}(?:\.(?:R\d{1,3}|[GWT]\d{0,2}))?|[BENIFXR]\d{1,3})(?!\w|\.\w)`;

/** A pattern for an instruction in plain words, and the exact form that it stands for. */
export type Rewrite = readonly [said: RegExp, form: string];

export function rewrite(said: string, form: string): Rewrite {
  return [new RegExp(`^${said}$`, "i"), form];
}
