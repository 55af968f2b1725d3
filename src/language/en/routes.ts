/** How people name a route, and ask for a change in an issue. */
export const routes = {
  routeNewDomain: `new[- ]domain|(?:new|separate|own|another|different) (?:\\S+ )?(?:domain|area|category|folder|section)(?! pitch)
    (?:create|add|make|start|open|need|set up) (?:an?|the) (?:\\S+ ){0,2}(?:domain|area|category|folder)`,
  /** Says that a domain is not on the list. */
  notListed: `(?:does ?n['’]?t|does not|do ?n['’]?t|do not) (?:exist|have (?:\\S+ ){0,4}(?:yet|domain|area))|(?:is ?n['’]?t|not) (?:there|listed|(?:on|in) (?:the|your) list)
    (?:none|neither) of (?:th[eo]se|them|the \\w+)|no (?:domain|area|home|place) for`,
  routeSplitFrom: "split[- ]from",
  routeSplit: "(?:refactor[- ])?split|break (?:it )?up",
  formalFold: "fold|merge|combine",
  routeFold:
    "fold(?:ed|ing)?|merg(?:e|ed|ing)|combin(?:e|ed|ing)|consolidat(?:e|ed|ing)|unify|join|(?:be|become|make (?:\\S+ ){1,8}?|into) ?(?:one|a single) (?:pitch|prd|doc|document|spec)|put (?:\\S+ ){1,10}?together",
  /** What stands between the pitches of a fold. */
  foldJoiner: "and|with|plus",
  foldInto: "into",
  /** Every pitch of a domain, or those on the menu. */
  allPitches: "all|both|every|(?:the|these|those) (?:two|three|\\d)|them",
  /** Shows that documents are meant, and not their features. */
  pitchWord: "pitch(?:es)?|prds?|specs?|fold",
  routeDeprecate: "deprecate(?:[- ]only)?|withdraw(?:ing)?|retir(?:e|ing)",
  routeUpdate:
    "updat(?:es?|ing)|chang(?:es?|ing)|revis(?:es?|ing|ion)|amend(?:s|ing|ment)?|edit(?:s|ing)?|tweak(?:s|ing)?|modif(?:y|ies|ying|ication)|adjust(?:s|ing|ment)?",
  /** Speaks of a pitch that there is. */
  routeExisting: `existing|covered by|current|already (?:have|got|wrote|exists?|covers?)|we (?:have|wrote)|part of|(?:fold|merge|add|roll) (?:it|this) (?:in)?to
    the (?:\\S+ ){1,4}(?:one|pitch|doc|document|spec|prd|rules?|policy)|(?:one|pitch|doc|spec) (?:about|on|for|that|with|where)`,
  formalNew: "new(?: pitch| prd| one)?(?: (?:in|for|under))?|separate|under",
  /** A new line is a change to a pitch. */
  newLine: "new (?:rule|version|line|limit|number|value|requirement)",
  noObjection: "no changes? (?:needed|necessary)|nothing to (?:change|read)|no (?:docs|notes|documents)",
  routeApart: "nothing to do with|unrelated to|(?:separate|different|apart) from",
  callingDomain: "called|named|(?:call|name) (?:it|that|the \\w+)",
  routeNew: "new|separate(?:ly)?|fresh|stand-?alone|(?:its|it's) own|from scratch",
  routeUnder: "under|belongs (?:in|to|with)|(?:put|file|stick) (?:it|this) (?:in|with)|goes (?:in|with)|domain|area",
  /** Set before or after a route, these turn it down. */
  notThis:
    "not|(?:is|do|does|would)n['’]?t|no need|nothing(?= new)|instead of|rather than|nothing to do with|unrelated to|(?:separate|different|apart) from|leave \\S+(?: \\S+){0,3} alone",
  /** What stands before the name of a domain, and after it. */
  beforeDomain: "(?:domain|area|category|folder)(?: for| like|:)?|(?:something|maybe) like|under|in|new|use|go with",
  /** In "we have no area for it, add one: billing", that is "one". */
  domainWord: "domain|area|category|folder|(?<=(?:new|add|make|create) )one(?=\\. )",
  creating: "create|start|set up|(?:make|add) (?:one|it)",
  placing: "put|file|goes|belongs|stick|new",
  afterDomain: "domain|area|category|folder|section",
  /** Words about routing, which describe no pitch and name no domain. */
  routeTalk: `new|brand|pitch|prd|doc|document|spec|one|thing|stuff|existing|current|already|update|change|revise|amend|edit|tweak|modify|separate|own|fresh|put|file|goes
    belongs|under|domain|area|category|folder|section|create|add|make|start|open|call|called|named|name|please|yet|exist|list|fit|none|part|feature|rule|policy|think|really|actually|yes|ok|nope|thanks|use|go|something|maybe|wrote|different|whole|first|whatever|instead
    definitely|obviously|probably|totally|clearly|surely|imo|imho|tbh|lol|pls|plz|thx|then|though|fine`,

  /** What stands before the subject of a title, what ends it, and words that cannot be it. */
  titleOpening:
    "please|(?:an? |the )?(?:ability|option|way|possibility) (?:to|of|for)|add|support(?: for)?|make it (?:possible|easier) to|it would be \\w+ to(?: have)?|\\w+ should be able to|(?:allow|enable) (?:\\w+ )?to|(?:i|we) (?:want|need|would like)(?: to)?",
  afterSubject: "to|for|from|in|on|at|by|with|without|when|while|before|after|via|as|that|so|if|should|is|are|of",
  noSubject:
    "features?|requests?|support|options?|ability|buttons?|pages?|screens?|ideas?|new|\\w+ly|\\w+ed|better|faster|easier|themselves|online|offline|again|automatic|later",

  // Where a pitch came from, and what its parts share.
  superseding: "super[sc]ed(?:es?|ing)|replaces",
  notSuperseding: "(?:not|never|n['’]t|neither|nor) (?:super[sc]ede|replace)",
  itself: "it|this(?: version| revision| one)?",
  earlierPitch: "(?:earlier|previous|prior|old|older|original|last|first) (?:\\S+ ){0,3}(?:pitch|prd|version|revision)",
  onePartOf: "covers one part of",
  /** A case that can come up in any story. */
  generalCase: `any|every|all|anywhere|network|offline|connection|connectivity|internet|server|outage|maintenance|time ?outs?|times out|timed out
    session|signed out|logged out|crash(?:es)?|screen reader|time ?zone|two (?:devices|tabs)|another (?:device|tab)`,
  inputsHeading: "inputs?(?: fields| contract)?",

  // Tickets, and the choice between two lines.
  ticketLabel: "tickets?|tracker|jira|linear|epic|work item",
  /** Says that the work is that of the ticket beside it. */
  ticketLink: "implements?|tracked (?:in|as|by|under)|tracking|refs?|closes|resolves|fixes|requested in",
  ticketPointer: "see|per|for|from|issue|task|story|request",
  /** Says that it is some other work's. */
  ticketAside:
    "not|unlike|similar|like|blocked|blocks|depends|after|before|follow-?up|duplicate|old|earlier|previous(?:ly)?|later|separate(?:ly)?|out of scope|example|e\\.g|instead of",
  /** Written like a ticket's key, as in UTF-8. */
  standardName: "utf|iso|rfc|sha|aes|rsa|tls|http|covid|cve|wcag|ieee|gpt|pci|soc|ean|ecma|bcp|[qh]\\d|fy\\d*",
  thisIssue:
    "(?:use |cite |it['’]?s |it is |just )?(?:this|the current) (?:very |github )?(?:issue|one|thread|ticket)(?: itself| is the ticket)?",
  noTicket:
    "no ticket(?: needed)?|none|exempt(?:ion|ed)?|there(?: is|['’]s) (?:no ticket|none)|there isn['’]?t one|(?:we )?(?:don['’]?t|do not) have (?:one|a ticket)",
  reasonOpening: "because|since|as|reason",
  itIs: "it['’]?s|it is|number",
  firstOrSecond: "first|second",
  bothLines: "both|the two|each",
  droppingLine: "drop|remove|delete|lose|ditch|not|wrong|outdated|obsolete|stale|get rid of",

  // What an issue says.
  asksWithdrawal:
    "deprecate|retire|withdraw|sunset|discontinue|remove|drop|kill|end|stop(?: offering)?|no longer(?: offer)?|shut down",
  asksSplit: "split(?: up)?|break (?:up|down)|divide",
  aboutPitch: "pitch|prd|spec|feature|smaller|parts|two|three|rules|md",
  /** Only what is there already can be changed so. */
  altering: `shorten\\w*|lengthen|extend(?:ed|ing)?|(?:in|de)creas(?:e|ed|ing)|reduc(?:e|ed|ing)|rais(?:e|ed|ing)|lower(?:ed|ing)?|double(?= (?:it|the|that))|halve|bump|relax\\w*|loosen|tighten|lift|widen|waive|abolish|scrap|revers(?:e|ed)|flip
    (?:cut|bring|put|push|take|move|go|come) (?:\\S+ ){0,4}(?:down|up|back) to|(?:cut|change|move|set|make) (?:it|that|this|them)(?= to| \\W?\\d)|(?:drop|remove|get rid of|do away with|ditch|kill|change|revise|adjust|update) (?:the|that|this|it)
    no longer|any ?more|stop \\w+ing|as[- ]is(?= ?:)|to[- ]be(?= ?:)|from now on|going forward|mandatory|compulsory|optional|should(?:n['’]?t| not)|(?:^|please )(?:don['’]?t|do not)|get rid of|take (?:it|that) (?:away|out)|end(?:ing)? the|immediately|straight away`,
  /** Finds fault with a limit. */
  faulting: `too (?:\\w+)|(?:not|n['’]t) (?:\\w+ )?enough|overkill|excessive|plenty|would do|(?:is|be) enough|should do|tight|strict(?:er)?|harsh|generous|longer|shorter|sooner|earlier|faster|further|fewer|higher|bigger|larger`,
  limitNoun:
    "limit|cap|ceiling|maximum|minimum|threshold|cut-?off|deadline|window|grace|default|the rule|policy|restriction|requirement|ban",
  /** Asks for the same thing in more cases. */
  widening:
    "be allowed|any(?:one|body)|every(?:one|body)|whatever|right up (?:to|until)|regardless|even (?:if|when|on|after|without|while|though)|no matter|their own|(?:them|him|her)sel(?:ves|f)|too(?=[.,!]|$)|as well|not (?:just|only)|only|always|at all|any ?time",
  /** A title with one of these is a remark, where others name a feature. */
  inSentence:
    "is|are|was|were|do|does|can|should|keeps?|needs?|wants?|feels?|gets?|we|i|us|me|our|it|that|too|\\w+n['’]t|please|stop",
  deciding:
    "voted|agreed|decided|we(?:['’]re| are) \\w+ing|we['’]d rather|legal|from (?:next \\w+|january|february|march|april|june|july|august|september|october|november|december)|goes to",
  /** The verbs that features are asked for with. */
  providing:
    "(?:^|please |and )(?:show|give|send|email|remind|notify|add|offer|publish|print|accept|put|display|provide|create|translate|suggest|generate)(?! (?:it|that|them) )",
  wantingTo: "(?:wants?|would like|['’]d like|needs?) (?:to|an?)",
  exclusively: "only",
  indefinite: "an?",
  contrasting: "instead|rather than",
  /** Tells how things are. */
  asItIs: `currently|current|at the moment|at present|right now|today|as it stands|as[- ]is|we only|only (?:\\w+ ){1,3}(?:can|may)|can only|(?:has|have) to`,
  /** Asks that someone may do what they may not. */
  permitting:
    "let|allow(?:ed)?|permit(?:ted)?|(?:be )?able to|fine to|open (?:it|this) up|too(?=[.,!]|$)|as well|also|themselves|without",
  restricting: "only|not|never|cannot|no one|nobody|requires?|required|needs?",
  wishing: `should|must|please|let['’]?s|let|(?:can|could|shall) (?:we|you|it|they)|want|wants|need|needs|(?:would|'d) (?:like|be|do|prefer|help)|ha(?:s|ve) to (?:be|come|go)|make|give|keep|allow|limit|propose|suggest|agreed|approved|decided|go with|to[- ]be|is (?:plenty|enough|fine)|fine to|how about|seems? (?:reasonable|fair|right|better)|ought to|ask|requires?|ask(?:s|ed|ing)? for`,
  /** Asks for something that is not there. */
  inventing: `add(?:ing)?|new (?:\\w+ )?(?:feature|screen|page|command|tab|view|option|report|kind|type|way)|introduc\\w+|build|feature|(?:no|a|some) way (?:to|of|for)|(?:would|'d) (?:be (?:\\w+ )?(?:nice|great|handy|useful|cool|good)|love)
    ability|support for|option to|an? (?:\\w+ ){0,2}(?:button|dashboard|screen|page|command|report|view|tab|widget|map|feed|chart|mode)|there(?:['’]s| is) (?:no(?! going)|nothing)|integrat\\w+|offer`,
  dropping:
    "take (?:it|that) (?:away|out)|end(?:ing)? the|abolish|waive|scrap|do away with|get rid of|altogether|(?:drop|remove|ditch|lift) (?:the|that|this|it)|(?:^|we |please |let['’]?s )stop \\w+ing|(?:do not|don['’]?t|no longer) (?:need|want)",
  /** Makes an exception to a rule, which is not to drop it. */
  exempting: "for (?!good|every|all)\\w+|except|unless|if|when",
  /** Words to the reader, which are no rule's. */
  /** Asks that a duty or a charge end. */
  doingWithout: `wants? (?:it|that) gone`,
  /** Counts one of the unit after it. */
  oneOfUnit: `every|(?<=last )an?`,
  /** What follows is how things are to be. */
  changeSo: `(?:please |(?:can|could) (?:we|you) )?(?:change|make|fix|update) (?:it|this|that) (?:so|such)(?: that)?`,
  faultsValue: `(?:is|are)(?:(?: not|n['’]t) (?:\\w+ )?enough| too \\w+)$`,
  requesting: "i|we|us|our|please|let['’]?s|^(?:it|they|that|this)|too|as well|also",
  nowLabel: "as[- ]is|current(?: behaviou?r| rule| policy)?|now|today|before",
  nextLabel: "to[- ]be|(?:expected|desired|proposed|new)(?: behaviou?r| rule| policy)?|after",
  /** Stands before what something is about. */
  aboutTopic: `about|for|on`,
};
