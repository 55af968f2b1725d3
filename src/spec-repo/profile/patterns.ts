import type { HintedPattern, Pattern } from "../../pitch/profile.js";
import { clip } from "../../text/escape.js";
import { compilePattern } from "../pattern/compile.js";
import type { PatternEntry } from "./schema.js";
import type { Sources } from "./sources.js";

/** The usable patterns of the list at `key`. Each of the others is named in a notice. */
export function resolvePatterns(
  sources: Sources,
  key: string,
  entries: readonly PatternEntry[],
  options: { ignoreCase?: boolean } = {},
): HintedPattern[] {
  return entries.flatMap(({ id, regex, hint, reason }) => {
    const pattern = compilePattern(regex, options);
    if (!("unusable" in pattern)) return [{ id: id ?? regex, pattern, hint: hint ?? reason ?? id ?? regex }];
    const params = { file: sources.teamPath ?? "", name: id ? `${key}.${id}` : key, regex: clip(regex, 80) };
    sources.notices.push(
      pattern.unusable === "slow"
        ? { key: "repo.notice.slow_pattern", params }
        : { key: "repo.notice.bad_pattern", params: { ...params, cause: pattern.cause } },
    );
    return [];
  });
}

export function resolveFilenamePattern(sources: Sources): Pattern {
  for (const regex of [sources.team.naming?.filename_pattern, sources.bundled.naming.filename_pattern]) {
    const [usable] = regex === undefined ? [] : resolvePatterns(sources, "naming.filename_pattern", [{ regex }]);
    if (!usable) continue;
    // The validator matches a file name from its first character.
    return {
      source: usable.pattern.source,
      find: (name) => usable.pattern.find(name).filter(({ index }) => index === 0),
    };
  }
  throw new Error("The bundled profile's filename_pattern cannot be used");
}
