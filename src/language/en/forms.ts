/** What the parts of an issue, a story or a table are told by. */
export const forms = {
  labelProblem: `(?:the |user )?problem(?: statement| to solve)?|motivation|background(?: (?:and|&|/) problem)?
    pain points?`,
  labelWho: "who|for whom|audience|target (?:users?|audience)|personas?|who is (?:it|this) for",
  labelHow: "(?:proposed |suggested )?(?:approach|solution)|proposal|why this (?:approach|way)",
  labelStories: `(?:user )?stories(?: (?:and|&) acceptance criteria)?|scenarios|(?:(?:user )?story|scenario) ?\\d{0,2}
    happy path|(?:error|failure|alternate) (?:path|story)`,
  labelRules: "(?:business )?rules|(?:functional )?requirements|acceptance criteria",
  labelEdges: "edge[ -]?cases?|edges|corner cases",
  labelNoGos: "out[ -]of[ -]scope|no[ -]?gos?|non[ -]?goals?|not in scope|exclusions|not doing",
  labelFlag: "(?:feature[ -])?flag",
  labelOneFlag: "(?:single|one)[ -]flag",
  labelDomain: "domain",
  // A heading need only begin with these.
  headingProblem: `why(?=.{0,30}$).*|context$|current (?:behaviou?r|situation)$
    is your (?:feature request|proposal) related to a problem.*|(?:what|which|describe the) (?:\\w+ )?problem.*`,
  headingWho: "users?$|who(?= .{0,50}$)",
  headingHow: `describe the (?:solution|feature).*|what (?:would|do) you (?:like|want).*|what do you propose.*
    (?:expected|desired) behaviou?r$|how (?:would|should)(?= .{0,40}$)`,
  headingEdges: "error handling$|what (?:can|could) go wrong.*",
  headingNoGos: `what(?: is|['’]s) (?:out of scope|not included|left out).*|not included$
    (?:what )?(?:we )?(?:won['’]?t|will not|are not) (?:do|have|build).*`,
  headingFlag: `(?:do|does|is|will|should) .{0,30}feature flag(?=.{0,10}$).*|roll[ -]?out(?: plan)?$|release plan$
    launch$`,
  headingDomain: "(?:product )?area$",
  headingAside: `(?:describe )?alternative.*|additional(?= )|anything else.*|pre-?(?:requisites$|flight.*)
    (?:check ?list|code of conduct|tasks|to-?do|screenshots?|references|links|open questions|inputs)$`,
  labelTitle: `(?:(?:user )?story|scenario(?: outline| template)?|example|title|happy path|S(?=\\d)
    (?:error|failure|alternate) (?:path|case))\\d{0,3}`,
  labelNoTitle: "feature|examples",
  labelShared: "background",
  labelFallback: "fallback(?: behaviou?r)?|when (?:off|hidden)",
  labelGiven: "g|preconditions?",
  labelWhen: "w",
  labelThen: "t|expected(?: result)?",
  labelBut: "",
  stepGiven: "given",
  stepWhen: "when",
  stepThen: "then",
  stepResult: "",
  stepAnd: "and",
  stepBut: "but",
  stepMidGiven: "given",
  stepMidWhen: "when",
  stepMidThen: "then",
  stepFirst: "(?<=^|[:|] )given|^scenario(?= ?[:：])",
  stepShared: "given",
  columnTitle: "title|story|scenario|name",
  columnNumber: "no",
  columnField: "field|name|input",
  columnEntry: "how(?: it is)?(?: entered)?|entry|entered",
  columnValid: "(?:accept(?:s|ed)|valid)(?: values?)?",
  columnInvalid: "(?:on |if |when )?(?:an )?invalid(?: values?)?|otherwise",
  issueFiller: `new|please|needed|write|draft|create|add|make|prd|pitch|spec|feature|request|idea|issue|help|todo|tbd
    wip|test|untitled|response`,
  // The underscores of italics count as part of a word.
  issueBoilerplate: `_*(?:no response(?=[_*]?$)|n/a$|tbd$|todo$|a clear and concise description|add any other context
    (?:please )?describe (?:the|your|what)[^.]{0,80}here|ex\\. i'm always|i(?: am|'m| would be) willing
    i(?: have|'ve)? (?:searched|checked|read|agree|confirm)\\b).*`,
  issueTbd: "tbd",
  issueAsA: "as an? .{2,150}?\\bi(?:'d| would)? (?:want|need|like|can|wish)|in order to .{2,200} as an?(?= )",
  issueWish: `^(?:please|let(?:'s)?|add|allow|make|support|show|send|it would be)(?= )|should be able
    ^(?:i|we)(?:'d| would)? (?:want|like|need a|propose).*`,
  issuePain: `today|currently|right now|at the moment|(?:has|have) to|can(?:no|')t|no way to|unable to|complain\\w*
    abandon\\w*|give up|drop off|frustrat\\w+|confus\\w+|struggl\\w+|churn|los(?:e|es|ing)|wast\\w+
    too (?:long|slow|many|much|hard)|support tickets|(?:call|contact|email) support`,
  issueExcludes: "(?<= )(?:is|are) (?:out of|not in) scope",
  issueNoFlag: `no (?:feature )?flag(?: is)?(?: needed| required)?
    (?:we )?(?:don['’]t|do not) need a (?:feature )?flag`,
  // Each is a command, then the words that people try instead.
  commandGuesses: `help commands ?|status show draft preview progress|back undo previous|start begin
    resume continue retry|cancel stop quit abort exit|restart reset|edit update modify|remove delete drop rm
    replace change|answer reply`,
};
