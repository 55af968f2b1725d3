// Shapes of English corrections and choices that have no counterpart in other languages.
// A string is the source of a pattern, in which `<name>` stands for a cue's words.

export const ARTICLE = /^(?:an?|the) /i;
export const ENDS_IN_ARTICLE = / (?:an?|the) $/;
export const OPTIONAL_THE = "(?:the )?";
export const OPTIONAL_A = "(?:a )?";

// Corrections.
/** Where one correction of a sentence ends and another may begin. */
export const JOINT = "(?:,| -|;) (?:(?:<addition>|but) )?| (?:and also|and|but) |(?<=<andEnding>) | \\((?=[A-Za-z]+ )";
export const WITHOUT_FLAG = "<negation>|<remove>|skip";
/** What stands before a keyword that is to go, and after it. */
export const BEFORE_OLD_KEYWORD =
  "(?:(?<!must |should )<rejectsNext>|n['’]?t|from|than)(?: (?!but|it|make|of)[a-z]+){0,3} $";
export const AFTER_OLD_KEYWORD =
  "^(?: not)?(?:\\S{0,4}(?: \\S)? ?(?:<rejectsLast>|<fromParticle>)| to (?!have)| ?->| ?→)";
export const MODAL = /\b(?:must|shall|should|may)\b/;
export const LEADING_STEP_WORD = /^(?:given|when|then|and|but):? /i;
export const LEADING_NO = "^no ";
/** "The last two". */
export const FEW = "two|three|four";
/** After a number, these are no unit. */
export const NO_UNIT = "^(?:<rejectsNext>|instead|rather|<signOff>|<joining>)$";
/** "The title is too long" gives no title. */
export const VERDICT_ON_NAME = /^(?:too|a bit|wrong|fine|good)\b/i;

// Choices.
export const FEW_IN_WORDS = new RegExp(`(?<=(?:first|last) )(?:${FEW})`, "gi");
export const FEW_AT_AN_END = /(?:(first)|last) (\d)/gi;
export const BEFORE_SPELLED_NUMBER = "(?<=\\b(?:point|number|item|finding) )";
export const REASON_WORD = "because|since|as";
export const BEFORE_REMARK = /^[ ,;:.)=>→—–-]*(?:because |since )?/i;
export const COPULA = /\b(?:is|are)\b/g;
export const AFTER_NUMBER = "^(?: ones?\\b|(?:<topicParticle>|<only>)(?= ))";
export const ADDRESSES_ITEM = "\\b(?:for|on|re|about|regarding|of)\\b|#";
export const OPENS_VERDICT = "^ ?(?:<leaving>|(?:is|are|makes?|does|seems?) )";
export const WITHOUT = /without/i;
/** "First, …" only orders what is said. */
export const ORDERS_TALK = "^<ordinals>(?:ly)?, (?!<ordinals>)";

/** A story, and its new name. */
export const RENAMING = "^(?:<addition>,? |<contrast> )?(?:rename|retitle) ((?:\\S+ ){1,3}story) (?:to|as) ([^,]+)$";
/** The old words and the new. */
export const NOT_THIS_BUT_THAT =
  "^(?:<addition> )?<opensContrast> not (?:just |really )?([^,]+?)(?: there| here)?, <opensContrast> (.+?)[.,]?$";
export const RENAMES = "^(?:<addition>,? |<contrast> )?(?:rename|retitle) (.+?) (?:to|as) ([^,]+?)[.,]?$";
/** It is out of scope no longer. */
export const NO_LONGER_EXCLUDED =
  "^(?:<addition> )?(.+?) (?:isn'?t|aren'?t|(?:is|are) (?:not|no longer)|shouldn'?t be)(?: in)? <kindNoGo>(?: now| any ?more)?[.,]?$";
