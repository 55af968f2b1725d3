import { claims } from "./claims.js";
import { questions } from "./questions.js";

export const review = {
  ...claims,
  ...questions,
  keepsBoth: `(?:(?:let's|please|we|i|we'll|i'll) )?(?:keep|keeping|leave) (?:them )?both(?: of them| lines| rules)?(?: on purpose| as they are)?
    both(?: of them| lines| rules)? (?:hold|stand|stay|apply|are (?:right|true|correct|intended))`,
  isRight: "^(?:keep|use|go with|it's|it is|the)|(?:one )?(?:is (?:the )?(?:right|correct)(?: one)?|holds|wins|stays)",
  screenWords: `show|see|press|tap|click|open|choose|select|pick|button|list|new|sign|second|minute|hour|day|time
    message|appear|save|keep|send|display|enter|get|set|make|use|change|turn|first|next|last|account`,
  somebody: `they|he|she|(?<=^an? (?:\\w+ )?)\\w+(?:er|or|ant|ent|ee|ist)`,
  listJoiner: "and",
  clauseJoiner: ", (?:and |then )?| and (?:then )?| then ",
  /** Tells how things stand, and so is no action. */
  stating: `is|are|has|have|exists?|contains?`,
  ownSubject: `^(?:the|an?|their|its|they|each|every|all)|^(?:\\w+ ){1,3}(?:is|are|\\w+s$|starts?|stops?|appears?)`,
  unnamedParty: `(?:another|other|a separate|a different|a downstream|an upstream) (?:team|service|system|domain|module)s?
    (?:an? |some |the )?(?:external|outside|third-party|partner) (?:[\\w-]+ ){0,2}?(?:team|service|system|provider|vendor|api|tool|agency|company|partner|platform|source|regist(?:er|ry)|database|feed|engine|\\w{3,}(?:er|or))s?(?<!users?|factors?|customers?|members?|visitors?|collaborators?|contributors?|folders?|numbers?|links?|browsers?|editors?)`,
  /** Data that some other system would have to supply. */
  outsideSource: `(?:checks?|checked|verif\\w+|validat\\w+|match\\w*|compar\\w+|screens?|confirms?)(?: \\w+){0,6} (?:against|with) (?:the|an?|their) (?:[\\w'-]+ ){0,3}(?:regist(?:er|ry)|database|records?|bureau|authority|directory|watch ?list|provider|office|insurer|bank)
    (?:live|real-time|current|latest|today's|up-to-date) (?:[\\w-]+ ){0,2}(?:(?:interest|shipping|tax|currency) rates?|traffic|weather|forecast|feed|prices? from|timetable|landing|departure|arrival time|flight|tracking|market)(?: \\w+(?<=time|data|status))?
    (?:against|from|in|queries|calls|via|through|using) (?:an?|the) (?:(?!our|same|local|app|main)[\\w'-]+ ){1,4}(?:registry|bureau|watch ?list|gateway|clearing ?house|data feed)|(?:against|queries) an? (?:[\\w'-]+ ){1,4}(?:database|list|index|catalog(?:ue)?)
    (?:automated|automatic|recorded) (?:phone|voice) calls?|text-to-speech|(?:machine|automatically|auto)[- ]translat\\w+|translated (?:automatically|into)|transcrib\\w+|geocod\\w+|(?:virus|malware|fraud|sanctions|background|identity) (?:scan|check|screen)\\w*|scann?\\w+ for (?:virus|malware)\\w*|fac(?:e|ial) (?:recognition|match)|e-?signatures?|by (?:post|fax)
    (?:barcode|isbn|postcode|zip code|(?:number|licen[cs]e) plate|(?:vat|tax|registration|flight|tracking) number)(?: \\w+){0,3} (?:fills? in|looks? up|brings? up|pre-?fills?|auto-?\\w+)|(?:driving|walking|travel) (?:time|distance|directions)|public holidays?|(?:market|stock|share|fuel) prices?
    exchange rates?|weather (?:forecast|data|warning|alert)s?|(?:the|local) forecast|credit (?:score|check|rating|bureau)|(?:government|national|official) (?:\\w+ ){0,2}(?:regist(?:er|ry)|database)
    (?:fetch\\w*|pull(?:s|ed)?|retriev\\w+|import(?:s|ed)|obtain\\w*|looks? up|looked up|takes?|taken|reads?|syncs?|synced)(?: \\w+){0,6} (?:from|with|in) (?:the|an?|their) (?:[\\w'-]+ ){1,3}(?:system|service|api|feed|provider|database|platform|portal|regist(?:er|ry))
    (?:the|an?|their) (?:[\\w'-]+ ){0,2}(?:crm|erp|(?:hr|payroll|accounting|warehouse|inventory|billing|ticketing|scoring|recommendation|fraud|translation|mapping|routing|identity) (?:system|service|engine|model|software|tool))
    (?:carrier|courier|airline|bank|insurer|supplier|partner|manufacturer|employer)'s (?:\\w+ )?(?:system|data|feed|api|records?|tracking|status)`,
  /** English tells such a name by its capital. */
  namedSource: ``,
  everydayThings: `sign|log|login|account|email|message|notification|setting|order|item|list|data|name|find|view|cancel
    manage|edit|create
    run|use|start|end|time|limit|output|change|check|report|request`,
  handoff: "domain|team|depends?|rel(?:y|ies)",
  // Deeds that a person might do as well as the product. Nobody wonders who "shows" or "saves".
  passiveDeed: `(?:is|are|be|been|gets?) (?:then |first |also |manually |separately |\\w+ly |double-|re-?)?(?:\\w+ed (?:and|or) )?(?:reported(?! as)|taken (?:off|down)|called|chased|evaluated|assessed|graded|vetted|screened|triaged
    compensated|looked (?:at|into|over)|dealt with|examined|countersigned|approved|reviewed|moderated|escalated|investigated|resolved|reassigned|contacted|decided|authori[sz]ed|signed(?: off)?(?! in| out| up)|inspected|audited
    followed up|settled|judged|adjudicated|arbitrated|mediated|considered(?! \\w)|waived|overruled|upheld|agreed|negotiated|interviewed|reconciled|double-checked|identified|withdrawn|proofread|curated|endorsed|certified|cleared (?:for|before|with)|weighed|phoned|repaired|sanctioned|determined(?=\\W*$| case| after| before)|ruled on|answered|responded to|(?:granted|accepted|allowed) or \\w+)`,
  /** These are plainly the product's once a time or an event sets them off. */
  routineDeed: `(?:is|are|be|gets?) (?:then |first |also |manually |double-|re-?)?(?:fixed|paid out|verified|checked|handled|processed|assigned|granted|revoked|refunded|reimbursed|issued
    cancell?ed|deleted|removed|suspended|banned|corrected|confirmed|forwarded|restored|replaced|reinstated|reopened|unlocked|lifted|adjusted|extended|arranged|collected|reversed|credited)`,
  byWhom: `(?<!case |one )by (?!e-?mail|mistake|default|text|phone|push|\\d|noon|midnight|\\w+day|the (?:end|next|following|\\w*day|morning|evening|deadline|time))|automatically`,
  sideClause: `(?:when|if|after|once|before|until|unless|however|why|whether|while|where|what|whichever|so that)(?! \\W?\\d) (?:(?!must|has to|have to|shall)[^,;]){1,200}|(?:that|which|who|whose \\w+) (?:is|are|was|were|has been|have been) \\w+`,
  setsOff: `(?:after|every|at|for) \\W?\\d+|\\d+ \\w+ (?:after|before|later)|immediately|at once|to (?:the|at least|exactly)|when|if|once|as soon as`,
  // The same where a sentence may omit its subject. `namedDoer` is a template for `pattern`.
  bareDeed: "",
  namedDoer: "",
  anyDoer: `^(?:someone|somebody)(?! who| with)|(?:an? )?decision (?:is|must be|will be|has been) (?:made|taken|confirmed)|case[- ]by[- ]case|(?:is|are|be) sent(?=\\.?$)|(?:needs?|requires?|subject to|goes? through|undergo(?:es)?|sent for|held for|pending) (?:an? )?(?:\\w+ )?(?:approval|review|sign-off|vetting|authori[sz]ation|inspection|investigation)(?! (?:by|from|of) )(?<!'s \\w+)`,
  matterOfTaste: `intuitive(?:ly)?|eas(?:y|ier|ily)(?!,| and (?:medium|hard)| mode)|seamless(?:ly)?|effortless(?:ly)?|(?:user-)?friendly|pleasant
    delight\\w*|enjoy\\w*|happy|happier|(?<!(?:conditions?|requirements?|rules?|checks?|as|an?|criteria) (?:(?:is|are|\\w+ly) ){0,2})satisf(?:ied|ying|action)|feels?|confiden(?:t|ce)(?! (?:interval|score|level))|trusts?|reassur\\w+
    comfortabl[ey]|convenient(?:ly)?|better|improve[sd]?|nice(?:ly)?|(?<!for )good(?! for \\d| until)|great|beautiful|modern|elegant|polished
    attractive|appealing|engaging|helpful|useful|meaningful|(?<=(?:is|are|be|most|more|only) )relevant|sensible|optimal|graceful(?:ly)?|properly|correctly(?=\\W*$| and| on| in)
    as (?:expected|intended|usual)|(?:just|everything|it) works|works (?:well|fine)|understands?|quick(?= and| to|\\W*$)|painless
    frictionless|hassle\\w*|straightforward|pleased|glad|appreciat\\w+|loves?|impress\\w+|professional|(?<=(?:more|easily|highly|very) )(?:readable|usable)
    robust|reliabl[ey]|efficient(?:ly)?|acceptable(?! use)|adequate(?:ly)?|suitabl[ey]|tidy|neat(?:ly)?|polite(?:ly)?
    clutter\\w*|prominent(?:ly)?|makes sense|no trouble|knows?|reali[sz]es?|believes?
    (?:is|are) (?:aware|sure|motivated|encouraged)|can follow|worr(?:y|ies)|obvious|clearly
    (?:is|are|looks?) (?:clear|clean|simple|fast|responsive)|snappy|handles? (?:it|this|that)|experience(?! level| points)|right thing
    (?:looks?|seems?|sounds?)(?! (?:up|at|for|in|into|like the|the|an?|exactly|identical|and)\\b)(?<!(?:an?|the|its|same) \\w+) \\w+|inviting(?! \\w)|welcoming|crisp|sleek|stylish|tasteful|slick
    smooth(?:ly)?|natural(?:ly)?|reasonabl[ey]|appropriate(?:ly)?(?=\\W*$| for| to| and)|fair(?:ly)?|sufficient(?:ly)?|decent|(?:high|top|best)[- ]quality|well[- ](?:designed|organi[sz]ed|presented|written|laid)
    annoy\\w*|irritat\\w+|overwhelm\\w*|frustrat\\w+|distract\\w*|(?:un|non-?)?(?:obtrusive|intrusive)|disrupt\\w+|confus\\w+|bother\\w*|awkward\\w*|clunky|cumbersome|tedious|burden\\w*
    encourag\\w+|motivat\\w+|inspir\\w+|excit\\w+|compelling|eye-catching|stands? out|on[- ]brand|trustworthy|respectful\\w*|warm(?:ly)?(?= and| tone|\\W*$)|gentl[ey]|subtl[ey]|discreet\\w*|tactful\\w*|empath\\w+
    self-explanatory|understandable|digestible|legible|memorable|rewarding|fun|valued|worthwhile|as \\w+(?: \\w+)? as possible|to (?:their|the \\w+'s) (?:liking|satisfaction)|best (?:possible|match\\w*|fit\\w*|suit\\w*)|smart(?=\\W*$| and| enough)|smartly|intelligent(?:ly)?`,
  // No list holds every opinion, so the shapes that opinions take are caught too.
  matterOfDegree: `(?<!how |as |too )(?:very|really|much|far|fairly|quite) (?!of|as|from|first|last|same|been)\\w+
    (?:more|less) \\w+(?:ful|ive|ous|able|ible|ent|ant|ly)|\\w+(?<!have|has|with|not|is|are) enough(?= for| to|\\W*$)
    a breeze|(?:without|no|little|minimal|less) (?:any )?(?:friction|effort|fuss|confusion|difficulty|surprises?)
    at a glance|at ease|peace of mind|in control|simpler|faster|clearer|cleaner|smoother
    safely|logically|thoughtfully|carefully|sensibly|cleanly|noticeably|generously|sparingly
    (?:beautiful|elegant|intuitive|pleasant|attractive|tasteful|meaningful|helpful|convincing|comfortab|fluid|fluent|crisp|flawless|perfect|optimal|effective|accurate|rapid|swift|speedi|gentl|kind|nice|sharp|tidi|wise|clever|humane|courteous|faithful|sensitive|unambiguous|conspicuous)ly
    (?<=(?:is|are|be|becomes?|stays?|remains?|and) )(?:(?!success)[a-z]{3,}ful|impressive|informative|instructive|persuasive|supportive|effective(?! (?:from|on|immediately))|accessible to (?:everyone|all|anyone)|concise|courteous|generous|gorgeous|fluid|flawless|lightweight|performant|scalable|secure(?= and|\\W*$)|accurate(?= and|\\W*$)|sharp|pretty|cute|calm|simple)`,
  /** Spells an opinion out. */
  byContrast: `rather than|instead of|such as|meaning|that is`,
  /** Opens the reason for a rule, which nobody has to test. */
  purpose: `(?:in order )?to (?:improve|help|avoid|prevent|ensure|reduce|enhance|encourage)|for (?:eas\\w+|better|improved|quick\\w*|faster|clarity|convenience)|because`,
  // The person is shown or told something.
  feedback: `show(?:s|n|ing)?|display\\w*|sees?|tell(?:s|ing)?|told|say(?:s|ing)?|asks?|asked|explain\\w*|announces|quotes|prompt\\w*|offer\\w*|warn\\w*|inform\\w*|notif(?:y|ies|ied|ication)|alert(?:s|ed)(?! (?:the )?(?:on-call|engineer|ops))|an alert|resumes|banner|toast|dialog|notice|e-?mails|e-?mailed|texts|texted
    appears?|highlight\\w*|(?:marks?|marked|flags?|flagged|label(?:s|led))(?! (?:\\w+ ){0,3}(?:as )?failed| for)|lists|listing|names|naming|suggests?|button|signs? in|opens|redirect\\w*|receives?|gets (?:an?|the)|by (?:e-?mail|text|push)|turns red|grey\\w*|gray\\w*|outlines|points? (?:to|out)
    reads|messages?|sends?(?: \\w+){0,2} an? (?:\\w+ )?(?:e-?mail|text|link|alert)|(?:taken|returns?|sent) (?:back )?to|prints?|reports?|indicat\\w+|stat(?:es|ing)|with (?:the|an?|its) (?:reason|note|error)
    (?:throws?|raises?|returns?|responds? with|answers?|outputs?) (?:\\w+ ){0,3}(?:error|code|status|\\d{3})|exit\\w* (?:with|code|status)|non-zero|HTTP \\d+
    with (?:an?|the) (?:\\w+ ){0,2}(?:error|time|date|code|status)|lets (?:the \\w+|them)|can (?:retry|try|request|resend)
    fails with|stdout|stderr|served|instructs?`,
  afterRepeats: `after \\d+ (?:\\w+ ){0,2}(?:attempts|tries|failures)|in a row`,
  /** Words that would pass for feedback, in a phrase that denies it. */
  unseen: `(?:records|logs)(?: (?!and|but)[\\w']+){1,10}|(?:no|not|never|without|nothing|nobody|\\w+n't)(?: (?!and|but)\\w+){0,4}|(?:\\w+ ){1,4}(?:in|to) (?:the |an? |our )?(?:\\w+ )?(?:logs?|monitoring|on-call|engineers?)`,
  /** Failures that are told without a word for failing. */
  goesWrong: `could(?: not|n't)|unable|is (?:not|n't) (?:\\w+ )?(?:saved|sent|delivered|accepted|found|available|reachable|responding)|turned (?:down|away)|interrupted|is lost|goes offline|stops responding|no response|aborted|too (?:large|big|long|many|late)|insufficient
    rejects|declines|refuses|denies`,
  endsBadly: `(?:does not|doesn't) (?:go through|succeed|complete)|(?:is|are) (?:abandoned|aborted|rolled back)|(?<!(?:not|never|no \\w+) )(?:fails|as failed|refuses|rejects|(?:is|are) (?:refused|rejected|denied|declined))|(?:error|failure) (?:is (?:logged|recorded|written)|goes)|logs (?:an?|the) (?:error|failure)`,
  /** What an edge case is told by, where it is a failure and no mere oddity. */
  breakdown: `(?<!earlier ones )fail(?:s|ed|ure|ing)?|errors?(?! handling| codes?| messages?|,)|declined|rejected|refused|denied|times? out|timed out|unavailable|unreachable|(?:is|goes|are) down|outage|offline|no (?:network|response|answer)|(?:connection|signal) (?:drops|is lost)|loses (?:the )?(?:connection|signal)
    bounces?|crashes|corrupt(?:ed)?|(?:cannot|can't|could not) be|does not (?:answer|respond|arrive)|stops responding|interrupted|invalid`,
  /** A handling that is itself a failure. */
  givesUp: `silently|(?:is|are) (?:dropped|abandoned|aborted|blocked|rolled back)|gives up|nothing happens`,
  /** What a rule tells a person, where it is news of a failure. */
  tidings: `reason|why|message|tells?|told|notif\\w+|e-?mails?|inform\\w*|explain\\w*|what|asks?|offers?`,
  badValue: `(?:in)?valid\\w*|malformed|mistyped|misspel\\w+|unrecogni[sz]ed|empty|blank|too (?:long|short|large|big|high|low)|(?:longer|shorter|larger) than|out of range|in the past|format|typo|unsupported
    (?:not|n't) (?:match|exist|an? (?:whole |real )?(?:number|date|time|address|url))|match(?:es)? no\\w*|no (?:match\\w*|results?)|other than|unusable|non-\\w+|negative|(?:wrong|incorrect|unknown|duplicate|expired|missing) (?:\\w+ )?(?:code|password|value|number|address|name|date|amount|field|e-?mail|input)s?
    (?:is|are) (?:wrong|incorrect|unknown|taken|in use)`,
  /** Tells of a bad value only where one is being entered. */
  doubtfulValue: `not|no|\\w+n't|wrong|incorrect|unknown|missing|duplicate|expired|(?:more|less|fewer|higher|lower) than|exceeds?|(?:over|above|below|under) (?:\\W?\\d+|the (?:limit|maximum|minimum))|outside|already|reject\\w*|refus\\w+|fails?`,
  /** Beside `enteringVerb`. */
  entering: `(?:types?|keys?|writes?|puts?) in|jots? down|(?:they|can|may|to|I|and|then) (?:write|input|supply|specify|provide)(?= an? | their )
    (?:sets?|gives?|adds?|chooses?|names?)(?= (?:an?|their) (?:own|custom) (?:\\w+ )?(?:name|amount|price|code|address|number|title|limit|date))`,
  outage: `offline|network|connection|signal|server|times? out|timed out|outage|unreachable`,
  anyValue: "inputs?|values?|fields?|entry|entries",
  notEntered: "without",
  /** Not something that is entered, or something that cannot be invalid. */
  noField: `^(?:fields?|box(?:es)?|forms?|area|validation)|search\\w*|quer(?:y|ies)|keywords?|shall|must`,
  /** Where anything at all may be typed. */
  takesAnything: `search (?:box|bar|field)|(?:an?|the|strongly) typed|type(?==)|(?:has|have) entered`,
  fieldJoiner: "(?<= )and(?= )",

  vagueAmount: `a (?:little |short )?while|(?<!as )soon|shortly|quickly|promptly|timely|in (?:good )?time
    (?:short|long|some) (?:time|period|delay|wait)|a few|several(?= (?:\\w+ )?(?:seconds|minutes|hours|days|weeks|months|years|times|attempts|tries|failures|retries|reminders))
    (?:certain|(?<!the )set|fixed|limited|small|large) (?:number|amount|time|period|size)|periodically|regularly|frequently
    eventually|(?:almost|nearly|near) (?:immediate|instant|real)\\w*|without (?:\\w+ )?delay
    a (?:moment|bit|handful|couple)|briefly|(?:now|often) and \\w+|asap|(?:fast|long|early|often|large|big) enough
    (?:nearly|almost) (?:used up|full|empty|due|over)|about to (?:expire|end|run out)
    (?:brief|extended|prolonged|reasonable|suitable) (?:time|period|delay|pause|window|interval)
    repeated(?:ly| (?:failures|attempts|tries))|from time to time|(?:well|shortly) (?:before|ahead)|in advance
    as (?:fast|early) as possible|(?:be|is|are|loads?|responds?) (?:fast|quick|instant)
    (?:short|brief|long|small|slight|little|reasonable|suitable|limited|generous|modest|sufficient|adequate) (?:\\w+ )?(?:delay|wait|window|interval|notice|period|while|fee|charge|deposit|discount|amount|number|distance|percentage|share|bonus)s?
    (?:very|unusually|overly|excessively|extremely|especially|particularly|abnormally|suspiciously|sufficiently|really) (?:wide|long|large|big|high|low|old|small|short|slow|late|many|often|close|far|heavy|expensive|frequent)\\w*
    significant(?:ly)?|substantial(?:ly)?|excessive(?:ly)?|(?<!as |how |too )many(?= \\w+s\\b)|a lot of|lots of|plenty of|numerous|some (?:days|weeks|hours|minutes|months)|for (?:long|ages)|long[- ](?:inactive|unused|idle|overdue)|occasional(?:ly)?
    at (?:regular|set) intervals|in due course|at the earliest|near(?:s|ing)? (?:its|their|the) (?:expiry|end|limit|deadline)|close to (?:the|its|their) (?:\\w+ )?(?:limit|deadline|start|expiry|end)|last[- ]minute|well in advance|as soon as possible`,
  /** Needs a number in a rule, and elsewhere may lean on a rule that has one. */
  vagueMeasure: `too (?:many|much|long|large|big|old|often|late|short|small|high|low|far|close|slow|fast|early)|(?:runs?|running|is|gets?|becomes?|grows?) (?:low|high|large|long|old|stale|slow|busy)(?! than| enough)`,
  namedBound: `limit(?:s|ed)?(?! to| (?:\\w+ ){1,3}to (?:the|its|their|those))|(?<!at |at a |to the )(?:maximum|minimum)(?! (?!size|number|length|amount|count|time|duration|age|limit|of|is|for|and|order|file|spend|allowed)\\w)|cap(?:s|ped)?|quota|threshold|deadline|cut-?off|grace period
    retention period|time window|ceiling|allowance|(?:high|low)-value|(?<!(?:when|if|once|after|before|until) [^,]{0,40})(?:expires|times out)
    (?:large|oversized|inactive) \\w+s|(?<=(?:delet|remov|purg|archiv|clear|clean)\\w* (?:up )?)old \\w+s|^old \\w+s
    (?:big|small|long|heavy|expensive|cheap|stale|idle|frequent|nearby) (?!as|term|press|screen|device|letter)\\w+s(?<!ss)|(?:above|over|below|under|beyond|exceeds?) (?:an?|the) (?:certain|set|allowed|permitted|usual|normal|standard) \\w+`,
  newBound: `an? (?:\\w+ )?(?:limit|cap|maximum|minimum|quota|threshold|deadline)|limits|limited|caps|capped|expires`,
  configured: `configur\\w+|(?:can|may) (?:be )?(?:set|chang|adjust|choos|chosen)\\w*|sets (?:an?|the)|(?:is|been) set|of the plan|stated|chooses`,
  /** A bound that is only told of needs no number there. */
  namesBound: `(?:states?|names?|shows?|displays?|explains?|gives?|records?|reports?|lists?|tells?)(?: (?!when|if|after|once|before)[\\w',]+){1,9}`,
};
