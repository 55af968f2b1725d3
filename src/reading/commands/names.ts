import { VERDICT_ON_NAME } from "../../language/en/edit-phrases.js";
import { cue, pattern } from "../../language/lexicon.js";
import { narrow, trimEndOf } from "../../language/punctuation.js";
import type { Edit } from "../acts.js";

/** `title: …` or `slug: …`, also in plain words. */
export function readName(line: string): Edit | undefined {
  const found = pattern("^(?:<urging> )*(?:<slugLabel>|<titleLabel>)(?: ?([:=]) ?| )").exec(narrow(line));
  const said = found ? line.slice(found[0].length) : "";
  const value = (found?.[1] ? said : trimEndOf(said, ".?!").replace(pattern(",? ?<namingEnd>$"), "")).replace(
    /^["“']([^"“”]*)["”']\.?$/,
    "$1",
  );
  if (!found || !value || VERDICT_ON_NAME.test(value)) return undefined;
  if (!cue("slugLabel").test(found[0])) return { do: "name", title: value };
  // A phone capitalises the first letter and ends with a full stop.
  return { do: "name", slug: trimEndOf(value, ".").replace(/^[A-Z](?=[^A-Z]*$)/, (letter) => letter.toLowerCase()) };
}
