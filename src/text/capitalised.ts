/** iPhone, send_at, example.com, s3. */
const NAME = /^[a-z]+(?:[A-Z]|[.:/_]\S|\d)/;
const QUOTED = /["“][^"“”]{0,300}["”]/g;

/** A name keeps its small letter, and so does a Latin word that opens a Korean sentence. */
export function capitalised(text: string): string {
  const isKept = NAME.test(text) || /\p{Script=Hangul}/u.test(text.replace(QUOTED, ""));
  return isKept ? text : text.charAt(0).toUpperCase() + text.slice(1);
}
