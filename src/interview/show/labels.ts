import { codeSpan } from "../../text/escape.js";
import { type Markup, markup } from "../../text/strings.js";

const MAX_LABELS = 12;

export function showLabels(lines: readonly { readonly label: string }[]): Markup {
  const labels = lines.map(({ label }) => codeSpan(label));
  return markup(labels.length > MAX_LABELS ? `${labels[0]} … ${labels.at(-1)}` : labels.join(" "));
}
