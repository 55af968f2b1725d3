/** A group of alternatives, which line breaks separate as bars do. */
export function anyOf(alternatives: string): string {
  return `(?:${alternatives.replace(/\n */g, "|")})`;
}

/** One case-blind pattern from English words, matched whole, and Korean ones, matched anywhere. */
export function cue(english: string, korean: string): RegExp {
  return new RegExp(`\\b${anyOf(english)}\\b|${anyOf(korean)}`, "i");
}

export const FAILURE = cue(
  `fail(?:s|ed|ure|ing)?|errors?|declin(?:es|ed)|reject(?:s|ed)|refus(?:es|ed)|denied|is blocked|times? out
  timed out|timeout|unavailable|unreachable|is down|goes down|outage|offline|no network|connection drops|bounces?
  crashes|breaks|corrupt(?:ed)?|cannot|can't|does not (?:answer|respond|arrive)|expired|invalid`,
  `실패|오류|에러|장애|거절|거부|끊[기긴겨김]|불가|응답(?:이|하지) (?:없|않)|시간 초과|만료|수 없|오프라인|반송|반려
  손상`,
);

export const ENTERING = cue(
  `enter(?:s|ed|ing)?(?! the (?:\\w+ )?(?:screen|page|flow|view|step|mode|app|store|room))|typ(?:es|ed|ing)(?! of)
  (?:they|can|to|I|and|then) type|fill(?:s|ed|ing)? (?:in|out)|pastes?|inputs?|keys? in
  provides(?<!(?:system|shop|app|site|page|service) provides)|supplies|specifies|writes? (?:an?|their)`,
  "입력(?![란창값])|기입|기재|타이핑|붙여 ?넣|적는다|적으면|적고|적어",
);

/** Korean cues stop inside a word. */
export function wholeWord(match: RegExpExecArray): string {
  return (match[0] + (/^[가-힣]*/.exec(match.input.slice(match.index + match[0].trimEnd().length))?.[0] ?? "")).trim();
}
