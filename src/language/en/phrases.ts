// Shapes of English phrases that have no counterpart in other languages, or that depend on capitals.

// Lines that a mail program wrapped.
export const UNFINISHED = /(?:,|\b(?:the|an?|of|to|and|or|with|in|is|for))$/;
export const MID_SENTENCE = /^(?:[a-z"“($€£]|\d+ (?!and)[a-z])/;

// Stories in steps.
/** A line above a story that is not its title. */
export const INTRODUCTION =
  /^(?:here(?:'s|’s| is| are)|sure|ok|okay|yes)\b.*:$|^as an? .* i (?:want|need)|^(?:i want|so that|in order to) /i;
export const NEW_SUBJECT = /^ ?(?:the|an?|they|i|we|it|he|she|their|my|no|nothing)\b/i;
export const INNER_STEP = /[,;.]? (?=(?:And|AND|But|BUT):? )|[,;] (?=(?:When|Then) )|; (?=(?:and|but) )/g;
/** After these, "when" and "then" begin no step. */
export const BINDS_STEP_WORD = /\b(?:and|only|even|until|since|by) $/i;
export const CAPITAL_THEN = /^(?:Then|THEN)\b/;
export const NAME_COLUMN = /^name$/i;
export const WHOLE_STORY = /\bGiven\b.*\bWhen\b.*\bThen\b/s;

// Talk.
export const MAY_BE_TALK = /[.!?:]$|\b(?:I|my|here)\b/i;
export const ADDRESSES_SOMEONE = /\b(?:I|you|me|my|please)\b|\?$/i;
/** "What if…?" raises a case, where "What do you mean?" asks. */
export const OPEN_QUESTION = /^(?:what|why|how|which) (?!if|about|happens)/i;
/** Where an apology ends and the answer begins. */
export const TURNS_TO_ANSWER = /[:;]| but | anyway|, (?:if|when) /i;
export const LEADING_LINK = /^(?:but|so) /i;
/** The source of a pattern for what stands before a conclusion. */
export const CONCLUDING = String.raw`(?:^|\bso,? )`;
export const OPENS_NEW_RULE = /^(?:only|now)/i;

// Choices.
export const SPELLED_ONE = /\bone(?= and|,| or|$)/i;
export const FOR_THAT_ONE = /^for (?:that|this)(?: one)?,? /i;
/** The source of a pattern. */
export const BEFORE_ADDITION = ",? (?=(?:and )?also |plus )";
/** Korean teams use these English labels too. */
export const AS_IS_TO_BE = /\**\bas[- ]is\b[*: ]*(.{1,200}?)[\s/,-]*\**to[- ]be\b[*: ]*/gi;

// Cuts between clauses.
export const LONG_NOUN_PHRASE = /^(?:the|an?|its|their) (?:.* )?(?:that|which|of|per|for) /;

// Rules, edge cases and no-gos.
export const KEYWORD_THEN_NOT = /^[A-Z]+ Not$/;
export const MUST = /\bmust\b/;
export const CAPITAL_NOT = /^NOT\b/;
export const OPENS_SENTENCE = /^(?:[A-Z][a-z]|(?:the|an?) )/;
export const MODAL_ABOVE_LIST = /\b(?:must|should|may|shall|never)(?: not| never)?:$/i;
export const BEFORE_CASE = /^(?:[QA]:|->|→|(?:I|We) (?:\w+ )?(?:see|get|hear|think|have|had) [^:]{1,60}:(?= )) ?/;
/** It gives a reason less surely than "because" does. */
export const LEADING_AS = /^as\b/i;
export const OPENING_COPULA = /^(?:is|are) /;
export const NOT_EVER = /^(?:not now|not ever|never(?! \w+ \w))/i;

// EARS requirements, whose keywords are English capitals in every language.
export const EARS_KEYWORD = /\b(?:WHEN|WHILE|WHERE|IF|GIVEN|THEN|THE|AND|OR|SHALL|MUST|SHOULD|MAY|NOT)\b/g;
/** The conditions, and the outcome. */
export const EARS_OUTCOME =
  /^((?:WHEN|WHILE|WHERE|IF|GIVEN) .{1,500}?)(?:,? THEN,? |,? (?=THE (?:\S+ ){1,4}SHALL|the \S+ SHALL)|, (?=(?:[^\s,]+ ){1,5}SHALL))(.+)$/;
export const EARS_CONDITION =
  /(?:^|(?<= ))(?:(?<event>WHEN)|WHILE|WHERE|IF|GIVEN) (?<text>.+?)(?=(?: AND)? (?:WHEN|WHILE|WHERE|IF) |$)/g;
export const CAPITAL_MODAL = /\b(?:SHALL|MUST|SHOULD)\b/;

/** Korean teams use these letters too. */
export const QUESTION_OR_ANSWER = /^[QA]\d{0,2}[:.)] /;
/** "A timer that is still running…" is a case of its own, whatever came before it. */
export const DESCRIBED_CASE =
  /^(?:an?|two|any\w*|people|\w+s)(?: [\w-]+){0,3} (?:that|who|which)\b|^(?!(?:no|any|some|every)thing|during)[a-z]{3,}ing (?:an?|the|it|after|before|while|twice|without) /i;
export const PLURAL_PRONOUN = /^(?:they|you)$/;
/** By its capital it is a sentence of its own, and no further outcome. */
export const FORBIDS = /^Do(?:es)?(?:n['’]t| not) /;
export const FIRST_PERSON = /^i\b/i;
export const LEADING_WITH = /^with /i;
export const ENDS_MID_PHRASE = / (?:during|of|with|within|without|from|into|than|at|for|under|before|after)$/i;
export const BARE_IT = /^(?!(?:of|to|in|on|for|with|from) )\S+ it$/;
export const MEANS = / (?=means )/;
/** "Snoozed tickets are…" speaks of something other than the case that was picked. */
export const OWN_SUBJECT =
  /^(?:[A-Z][a-z]+ed [a-z]+s (?:are|do|get|can|stay)|(?:An? [a-z]+|[A-Z][a-z]+s) (?:that|who|which))\b/;
/** The sentence before it was no setting for this story. */
export const OPENS_OWN_CASE = /^(?:if|the real) /i;

/** A noun with a clause that describes it, and no verb of its own. */
export const DESCRIBED_THING =
  /^the (?:\w+ ){1,2}(?:(?:that|when|on which) )?(?:they|it|s?he|you) (?:can|will|may) (?!.*\b(?:is|are|must|should)\b)/i;
