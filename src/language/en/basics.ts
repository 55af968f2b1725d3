/** What sentences, stems and quantities are told by. */
export const basics = {
  abbreviation: String.raw`e\.g|i\.e|a\.m|p\.m|u\.s|etc|vs|approx|incl|excl|max|min|mr|mrs|ms|dr|st|fig`,
  stopWords: `a|an|the|and|or|but|if|then|else|when|while|of|to|in|on|at|by|for|from|with|without|into|onto|as|is|are|was
    were|be|been|being|am|do|does|did|has|have|had|it|its|they|them|their|he|she|his|her|we|us|our|you|your|i|my|me|this
    that|these|those|there|here|who|whom|whose|which|what|why|how|not|no|nor|so|than|too|very|can|cannot|could|may|might
    must|shall|should|will|would|let|lets|also|only|just|each|every|any|all|some|one|more|most|other|another|same|such
    about|after|before|again|up|out|off|over|per|within|until|once|never|always|given|want|need|like|able|s|t|don|doesn
    least|now`,
  person: `(?:user|shopper|customer|member|buyer|seller|guest|visitor|patient|student|teacher|driver|rider|reader|subscriber|employee|manager|admin|agent|host|player|traveller|traveler|editor|owner|tenant|organiser|organizer|analyst)s?`,
  spokenAmount: `one|two|three|four|five|six|seven|eight|nine|ten|twelve|twice|hundred|midnight|noon|hourly|daily|weekly
    monthly|an hour|a (?:day|week|month|minute|second|year)`,
  definite: `the`,
  pointing: `that`,
  /** Between "add a rule" and its wording. */
  beforeItem: `that|saying|for`,
  copula: `is|are|it'?s`,
  conjunction: `and|or`,
  beforeVerb: `may|can|to|not`,
  alternative: `or`,
  receives: `gets?|sees?|receives?|lands? on`,
  humanVerb: `tr(?:y|ies)|edits?|asks?|adds?|orders?|books?`,
  /** Before a verb of what people do, a word with such an ending names a person. */
  doer: `(?!server|timer|worker|scheduler|filter|reminder|order|printer|scanner|browser|client|event|payment|document|monitor|error|counter)\\w+(?:er|or|ist|ian|ant|ent|ee)s?`,
  second: "second|sec",
  minute: "minute|min",
  hour: "hour|hr|h",
  day: "day",
  week: "week|wk",
  month: "month",
  year: "year|yr",
  times: "time|attempt",
};
