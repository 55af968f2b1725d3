export const advice = {
  failureWord: `fail(?:s|ed|ure|ing)?|errors?|declin(?:es|ed)|reject(?:s|ed)|refus(?:es|ed)|denied|is blocked|times? out
    timed out|timeout|unavailable|unreachable|is down|goes down|outage|offline|no network|connection drops|bounces?
    crashes|breaks|corrupt(?:ed)?|cannot|can't|does not (?:answer|respond|arrive)|expired|invalid`,
  enteringVerb: `enter(?:s|ed|ing)?(?! the (?:\\w+ )?(?:screen|page|flow|view|step|mode|app|store|room))
    typ(?:es|ed|ing)(?! of)|(?:they|can|to|I|and|then) type|fill(?:s|ed|ing)? (?:in|out)|pastes?|inputs?|keys? in
    provides(?<!(?:system|shop|app|site|page|service) provides)|supplies|specifies|writes? (?:an?|their)`,
  productNoun: "system|shop|app|site|store|service|platform|product",
  screenNoun: "page|screen",
  playbookPerson:
    "(?<=\\b(?:the|an?|another|other|each|every|one|same|two|that|no) )users?(?! (?:name|agent|interface))",
  playbookItem: "items?",
  determiner: "the|a|an|their|my|each|every|all|this|that|two|several",
  actorParticle: "",
  nounParticle: "",
  placeOrManner: "to|by|as|with|into|via|and|or",
  /** Verbs that open a title, and seldom name a thing there. */
  titleVerb: `print|read|write|pass|send|sort|export|import|pin|merge|delete|edit|create|save|copy|choose|select|specify|download|upload
    reserve|attach|assign|mark|archive|duplicate|invite|add|get|see|find|run|paste|insert|reorder|restore|cancel|hide|disable|remove|rename|move
    configure|customi[sz]e|clear|mute|adjust|change|filter(?= by)|search(?= (?:by|for|in))`,
  /** Nouns that stand in for the feature's own. */
  standIn: "item|command|api|caller|option",
  staff: "admin|manager|owner|agent|host|editor|teacher|organi[sz]er",
  // After these, "the system" is the device's.
  systemThing: "theme|setting|language|locale|clock|tray|default|preference|font|clipboard|keyboard|browser|share|time",
  onScreen: `buttons?|screens?|(?<!man |per |next )pages?|click(?:s|ing)?|taps?|tapping|press(?:es)?|menus?|dialog|modal|pop-?up
    sidebar|toolbar|dashboard|ui|gui|tabs?|icons?|toggles?|drop-?down|checkbox|swipes?|drags?|scroll\\w*|widget|mobile
    android|ios|keyboard|browser|window|panel|form|apps?|opens|website|hover\\w*|banner|sees`,
  onCommand: `cli|command[- ]line|sub-?commands?|(?<!slash |bot |voice |chat )commands?(?! (?:palette|bar|key))|terminal
    std(?:out|err|in)|exit (?:code|status)|exits|shell|(?<!feature )flags?|prints(?! (?:the|an?) (?:page|invoice|label))
    runs(?! (?:an?|out|on|in|at|every))`,
  /** Said once, this still shows a command. */
  surelyCommand: "cli|command[- ]line|std(?:out|err|in)",
  onApi: `api(?! (?:keys?|tokens?))|apis|endpoints?|graphql|status code|sdk|query param\\w*|(?:get|post|put|patch|delete)(?= /\\w)
    responds?|(?:json|error|same) response|response (?:body|code|header)|in the response|returns (?:an?|the|\\d+)|http|(?:a|the) (?:client|caller)(?= (?:calls|sends|requests|asks|posts))|calls(?= (?:an?|the|it)\\b)`,
  onLibrary: `(?:this|your) (?:awesome |great |nice |excellent )?library|(?:python|java|javascript|npm|rust|ruby|client) (?:library|package|crate|gem)
    constructor|kwargs?
    an? (?:function|method) (?:that|which)|helper (?:method|function)|(?:pip|npm) install|instantiat\\w+`,
  onWebhook: "web ?hooks?|callback url",
  onJob: `cron\\w*|nightly|(?:background|scheduled|batch) (?:job|task|worker|process)s?|periodically|scheduler
    every (?:night|hour)|at midnight|the (?:job|worker)`,
  onMail:
    "(?:by|via|an|the|sends?) e-?mail(?! (?:address|field))|e-?mails|e-?mail (?:notification|alert|report)s?|digest|newsletter",
  screenPart: "buttons?|screens?|on the page|dialog|taps?|clicks?|banner",
  secondTry: "retry button|try again|what was typed",
  someoneElse: "^(?:another|other|someone else|a different)",
  ownAction:
    "^(?:they|I|we|you|he|she)|^(?:the |an? )?(?:\\w+ )?(?:user|\\w{3,}(?<!timer|server|order|reminder|trigger|error|number|transfer)(?<=[eo]r)|admin|guest|student|client)s?(?= \\w+s\\b)",
  event: `arrives?|passe[sd]|pass|elapses?|expires?|comes?|ends|finishes|completes|fails|reaches|exceeds|drops|changes|starts|runs
    (?:is|are|becomes|gets) (?:due|\\w+ed|overdue|back|available|down|near)|every \\w+|midnight|occurs|happens`,
  requestTag: `feat(?:ure)?s?(?: (?:request|suggestion|proposal|idea))?|fr|rfe|rfc|enhancement|proposal|suggestion|request|idea
    improvement|question`,
  requestOpening: `please|feature request|(?:can|could) (?:we|you)(?: have| get)?|(?:i|we)(?:'d| would)? (?:like|want|need)(?: to)?
    add(?:ing)?|implement|provide|introduce|create(?= an?\\b)|support(?: for)?|allow(?: (?:users?|me|us|\\w+s(?= to )))?(?: to| for)?|enable|let users?
    (?:the )?(?:ability|option|possibility|way|feature) (?:to|of|for)|make it possible to|be able to|an?|the|new|only|also`,
  requestEnding: "support|feature|function|functionality|please",
  /** Words of a title that say nothing of the feature. */
  titleChatter:
    "hello|hi|hey|thanks|thank you|(?:some|a few|small|quick|my) (?:ideas?|suggestions?|requests?|questions?)",
  /** A part of the product, where a title names nothing in it. */
  wholeArea: "^(?:admin|main|home|settings) (?:page|screen)",
  titleSentence: "is|are|should|would|could|can|cannot|does|doesn't|not|when|if|how|why|please|needs?|wants?",
  /** Shows that a title adjusts a feature that exists. */
  adjustment: `improv(?:e|ed|ing)|better|increase|decrease|reduce|faster|bigger|larger|smaller|restrict\\w*
    (?<=\\w )default|^default|more|also|as well|anywhere|everywhere|immediate\\w*|instead of|versus|in place of|should(?! (?:add|have|support|be able))
    (?:main|home|front) ?(?:page|screen)|swip(?:e|es|ing)|gestures?|per|(?<![\\w-])only|unless|except|in addition to|(?<=\\w )(?:enhancements?|improvements?|expansion)$`,
  /** Shows that a title reports a fault, or asks for polish. */
  upkeep: `bug(?! report)|broken|crash(?:es)?(?! report)|not working|(?:isn|doesn|aren|won)['’]t|does not work|overhaul|revamp|redesign|rework
    refactor\\w*|easier|clearer|more (?:obvious|visible|prominent|intuitive)|^fix`,
  upkeepVerb: "put(?! back)|place|replace|redirect|relocate|restyle",
  /** Says that the product has something today. */
  hasAlready: "already|currently|at the moment|right now|the (?:existing|current)",
  /** Shows that such a sentence is about what is missing, or about another product. */
  notHadYet:
    "lacks?|missing|manually|by hand|(?:have|has|need) to|other (?:apps?|tools?|products?|clients?)|if|would|should|will",
  /** Before what is wished for, in a story. */
  beforeWished:
    "(?:want|like|love|need|able|ability|possible|way)s? to(?: be able to)?(?: \\w+ly)?|(?:want|like|need|add) an?",
  /** After it. */
  afterWished: "",
  makingVerb:
    "create|make|generate|issue|send|write|leave|post|get|receive|request|apply|redeem|join|start|take|submit|give|have",
  /** Names a part of the product only as the place for something else. */
  asPlace: "(?:in|on|of) the \\w+(?: \\w+)?",
  byMeansOf: "via|through|using",
  /** Shows that an action was cut out of a longer sentence. */
  brokenAction: "^\\w+ing|^get \\w+ed|and|or|but|so|when|whenever|if",
  /** Shows that a story's When holds a wish, where an action should be. */
  wishNotAction: "wants?|wish(?:es)?|needs?|would|could|should|\\w+['’]d|able to|please|hopes?",
  /** Shows that a Korean action has an object, and does not end as a time does. */
  actsOnSomething: "",
  placeAfter: "in|on|to(?= (?:the|an?))|and(?! drop)|for|from|when|after|before|inside|within|during|while|of",
  placeBefore: "",
  /** What a feature is delivered as, after its name. */
  vehicle:
    "buttons?|options?|toggle|switch|flag|features?|functions?|functionality|support|system|api|endpoints?|command|e-?mails?|capabilit(?:y|ies)|management",
  /** Opens a change to a feature that is there already. */
  tweakVerb: `show|display|view|see|hide|disable|turn|remove|rename|move|change|improve|fix|make|set|use|highlight|remember|keep|open
    increase|reduce|limit|customi[sz]e|configure|include|expose|count|preview|confirm|prevent|skip|stop|better|mute|clear`,
  /** Opens a title that polishes what is there. */
  polishVerb: "make|keep|hide|disable|remove|rename|move|improve",
  partOfFeature: `results?|pages?|panel|icons?|sounds?|counts?|counter|size|colou?rs?|text|names?|list|view|screen|dialog|menu|tab
    settings|history|badge|window|should|is|are|does|doesn't|not`,
  /** Before what someone wants to be able to do. */
  wishToDo: `(?:ability|option|possibility|way|able|possible) to|(?:allow|enable)s? (?:the |an? )?\\w+ to|lets? (?:the |an? )?\\w+(?:s|er)|I(?: want|'d like| would like) to`,
  speakerOrReader: "i|i'[dmv]e?|me|my|you|your",
  wishReason: "so|because|since|instead|rather|without|like|similar|in order|which|would|as",
  fillerAdverb: "just|also|only|still|even",
  joinedVerb: "^(?:and|or)",
  tentative:
    "maybe|perhaps|probably|i think|i guess|not sure|might|for example|for instance|something like|e\\.g|somehow|ideally",
  pointsBack:
    "^(?:it|this|that|these|those|they|there|so|also|otherwise|then|and|but|or|which|needs?|should|must)|above|below|as follows|like this|attached",
  aboutTheWork: `(?:unit |integration |e2e )?tests?|documentation|docs|readme|refactor\\w*|pull request|pr|implement\\w*|codebase|changelog
    should be (?:easy|simple|trivial|possible|straightforward|enough|fine)`,
  wanted: "must|shall|should(?:n't)?|needs? to",
  today: "today|currently|right now|at the moment|for now",
  termEnding: "",
  painPoint: `cannot|can't|can not|unable|(?:have|has) to|no way|abandon\\w*|give up|gives up|drop (?:off|out)|churn\\w*
    complain\\w*|los(?:e|es|t|ing)|wast(?:e|es|ed|ing)|frustrat\\w+|confus\\w+|struggl\\w+|forget|miss(?:es|ed)?
    retype\\w*|by hand|manually|too (?:long|slow|many|much|hard|often|late)|tedious|painful|costs? us
    (?:call|contact|email) support|support (?:tickets|calls)|keeps? \\w+ing|ask(?:s|ing)? (?:us|support)|fails?|errors?
    leaves? without|no-shows?|tickets a \\w+|(?:don't|do not|doesn't|never) (?:know|see|find|notice)`,
  targetGroup: `(?:is|are|it's) (?:mainly |mostly |meant |intended )?for|aimed at|affects
    (?:target|main|primary) (?:users?|audience|group)|^(?:[\\w-]+ ){0,3}\\w+s who|^as an? .{2,60} I (?:want|need)
    most affected`,
  proposal: `we (?:will|plan to|propose|chose|decided|intend to|are going to)|we'll
    (?:our|the) (?:approach|solution|proposal|plan|idea) is|^by \\w+ing
    ^(?:this|that|it) would (?:allow|let|make|save|help|avoid|reduce|remove)|(?:we|I)(?:'ve| have)? (?:also )?(?:considered|tried) .{5,200} but
    ^\\w+ing .{5,120} (?:removes|avoids|saves|cuts|reduces|lets|prevents|solves)`,
  /** Says what the proposal gains, or what it was chosen over. */
  gainOfProposal: `^(?:this|that|it) (?:will|would|could|makes)(?: \\w+)? (?:easier|faster|quicker|possible|allow|let|save|help|avoid|reduce|prevent)
    ^th(?:at|is) way|^I know (?:I|you|we) (?:could|can) .{5,120} but|(?:can|could) be replaced by|the same way(?: as)? \\w+`,
  /** Tells of a loss or a detour that the author has been through. */
  ownTrouble: `I (?:\\w+ )?need to .{5,80} (?:twice|again|each time|every time)|is only possible|is possible .{3,40} only
    ^there(?: is|'s| are) no`,
  /** The author tells when they meet the problem. */
  ownOccasion: `I (?:often|usually|sometimes|regularly|mostly|frequently|like to|work|use)|(?:sometimes|often|when|whenever|while|every time|each time),? (?:I|we)
    (?:my|our|main) use ?case|^as an? (?!user|result|workaround)\\w+|we (?:use|run|are required)|(?:in|from) (?:\\w+ )?scripts|for (?:better )?\\W?script(?:ing|ability)
    (?:after|while) using .{3,40} (?:to|for|at)|I(?:'m| am) (?:an?|using .{3,40} (?:to|for|at))|I have (?:a lot of|lots of|many|hundreds of|several)`,
  /** People whose name says more than "user" does. */
  namedRole: `(?:customer|member|student|teacher|employee|manager|admin|administrator|agent|patient|guest|visitor|player|reader|seller
    operator|developer|volunteer|moderator|parent|listener|cashier|driver|tenant|organi[sz]er)s?|staff`,
  roleOccasion:
    "who|when|while|often|sometimes|can(?:not|'t) see|(?:needs?|wants?|tr(?:y|ies)|trying|asked \\w+ how) to",
  forThoseWho:
    "(?:useful|helpful|handy|great|good|nice|especially|important) (?:for|to) (?:\\w+ )?(?:people|those|anyone|\\w+s) (?:who|with|that)",
  /** Opens what the author does as a rule. */
  habit: "often|usually|regularly|mostly|frequently|like to|use(?= [^,.]{3,40} (?:for|to|at|on|as) )",
  goingOn: "",
  nextClause: "(?:and|but|so|because) (?:I|it|we|the|there|would)",
  thanksForProduct: "thanks?|love|great app|amazing|awesome",
  featureWish: `^(?:let|allow|add|make|enable|support)|I(?: want|'d like| would like)|would it be|(?:could|might|would) be
    (?:can|could) you|please`,
  // Steps, rules and a template's prompts.
  noStatement: "^(?:given|when|then|and|but)|must|out of scope|clear and concise|^ex|^describe|^please",
  decisionWord: "must|never|cannot|should|because|decided|agreed|requires?|only",
  statesExclusion: "(?:is|are|will be) (?:out of scope|not (?:included|in scope|planned)|deferred|postponed|left for)",
};
