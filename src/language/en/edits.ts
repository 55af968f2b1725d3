/** How people correct a draft. */
export const edits = {
  change: `actually|instead|chang(?:e[sd]?|ing)|make (?:it|that|this|them)|sh(?:oul|l)?d (?:be|say|read)|meant?|typo|wrong|correction|more like|bump
    (?:in|de)crease|raise|lower|reduce|extend|shorten|cut|update|set|now|replace|swap|switch|rename|call (?:it|them)|goes (?:up |down )?to|only`,
  /** Asks for a change that another sentence has told. */
  asksChange:
    "(?<!(?:they|can|may|must) )(?:change|fix|update|correct|amend) (?:that|it|this)(?= please| pls| for me|[.?!]|$)|my (?:mistake|bad)|i (?:mis|got (?:that|it) wrong)\\w*",
  /** These mark the value that is to go, standing before it or after it. */
  beforeOld: "not|instead of|rather than|(?:down |up )?from|was|were|said|wrote|put|says|currently|as-is|of",
  afterOld: "to|with|into|is (?:wrong|too)|was|sh(?:oul|l)?d|becomes",
  /** Only a correction says these, before what it turns down or after it. */
  rejectsNext: "not|isn'?t|instead of|rather than|(?:down|up) from|as-is",
  rejectsLast: "",
  /** Before a number, these make it something other than a new value. */
  relative: "(?<!due )by|another|extra|at least|don'?t \\w+ it to",
  everywhere:
    "everywhere|throughout|all over|all of them|every (?:mention|place)|in (?:both|all|\\w+) places|across the board",
  remove: `remove|delete|(?<=^|[,:] |(?:please|pls|just|(?:can|could|would) you|we|i|let'?s|and|so|to|also|can|should|actually|i'd) )(?:drop|scrap|scratch|ditch|kill|lose|bin|axe|nix|strike|cut(?! (?:it|that) to))|forget(?: about)?|get rid of|comes? off|to be (?:removed|deleted|dropped)|no longer|any ?more
    take (?:\\S+ ){0,8}(?:out|off)|(?:can|should|has to|needs to) (?:go|come out)(?= ?[,.!]|$)|(?:do not|don'?t) (?:need|want)|not needed|goes away|is gone|stop \\w+ing`,
  move: "move|belongs? (?:to|in|under|with)|(?:goes|put \\w+) under",
  /** Words of a correction that say nothing about which line it means. */
  likeThis: ``,
  /** A remark on what kind of line something is. It is no line itself, and swaps no words. */
  aboutDraft: `^you (?:lost|dropped|left out|cut|mangled)|(?:is|are) (?:the )?results?, not|(?:it|that)(?:'s| is) already in there|^keep the \\w+ (?:bit|part|sentence)
    ^(?:the )?other one is|is backwards|^(?:the|that|this) (?:\\S+ ){1,4}belongs? under|^(?:the |that )?(?:first|second|third|last) (?:story|rule|edge case)(?:'s)? (?:is|was|got|should|name)
    (?:is|are|isn['’]t|aren['’]t|that['’]s|it['’]s|was)(?: not| never| really| just| actually)?(?: part of)? (?:an? |the )(?:result|trigger|outcome|rule|story|edge case|background|given|when|then)(?=[.,;]| not| any|$)
    belongs? (?:in|to) the (?:pitch|draft|spec)|mixed up(?=\\.?$)|that was just a comment
    (?:that|this|it)(?:'s| is| got| came out) (?:all )?(?:garbled|mangled|cut off)|on (?:a|its own) line(?= by itself|[.,]|$)|(?:split|cut) in the wrong place|(?:those|these|they) (?:are|were) (?:two )?separate (?:cases|rules|stories)`,
  leavesOpen: `(?:(?:not sure|no idea|(?:i )?don'?t know)[^,.]{0,30}, )?(?:just )?(?:leave|keep) (?:the (?:rest|others?)|(?:them|these|those)(?: all| ones)?|it|that(?: one)?|both|all(?: of them)?|everything(?: else)?)(?: all)? (?:open(?: for (?:the )?reviewers)?|(?:for|to) (?:the )?(?:reviewers?|pr|pull request|eng(?:ineers|ineering)?|devs?|team|legal))
    (?:the )?(?:rest|others|other (?:ones?|two|three)) (?:can )?(?:stays?|remains?) open
    (?:let (?:the )?reviewers|(?:the )?reviewers can) (?:decide|sort|handle|answer|take)(?: (?:the rest|them|those|these|it))?(?: out)?`,
  /** Around the kind that a line is said to be. */
  beforeKind: `(?:is|are|should be|belongs? (?:in|to|under|with)|(?:should go|goes) (?:in|to|under)|(?<=\\b(?:move|put|keep|add) .{1,80})(?:in|to|into|under|as))(?: really| actually)?(?: an?| the)?`,
  afterKind: `(?=[.,;]| not| and| please| too|$)`,
  mainProblem: `(?:real|actual|main) problem`,
  joinsLines: `merge|join|combine|(?:be|are|into) (?:one|a single) (?:line|step|rule|sentence|paragraph)`,
  prohibits: `(?:must|shall|may) not (?!be \\d|say|read)\\w+`,
  /** After an amount of time, these say what it is counted from. */
  sideOfTime: `before|after|apart|ahead|early|late`,
  /** Opens a worked example, whose figures change nothing. */
  example: `for (?:example|instance)|e\\.g|(?:let's )?suppose|with [^,]{1,40} set (?:to|at) \\d+`,
  /** Asks for the last change to be taken back. */
  restoring: `(?:put|change|set|switch) (?:it|that|them) back|put (?:the|my) (?:\\S+ ){1,3}back(?=[,.!]|$)|back (?:to )?(?:the way|how) it was`,
  /** Names a finding by its subject. */
  aboutItem: `(?:for|on|re|about|as for) (?:the (?:\\w+ (?:one|question)|tester)|(?:support|qa|engineering)(?=,))`,
  /** Opens the reason for an approach. */
  choseWay: `we (?:went (?:for|with)|chose|picked|prefer|opted)`,
  /** Before "when", these make it a point in time and no condition. */
  beforeWhen: `from|since|until`,
  /** Ends a sentence that only names the case that is about to be told. */
  namesCase: ``,
  /** Ends a choice, in a sentence that goes on to something else. */
  choiceEnding: ``,
  /** A yes to the question about a flag. */
  needsOne: `let's (?:have|use|add) one|we(?:'ll| will| do)? (?:need|want) one`,
  wantsFlag: `(?:(?:we|i) (?:do |also |will )?(?:need|want)|put (?:it|this) behind) a (?:feature )?flag`,
  brackets: `brackets?|parenthes[ei]s`,
  sentenceWord: `sentence`,
  unusedOnes: `(?:unused|left[ -]out) (?:ones|sentences|bits)`,
  repeating: `(?:as|like) i said`,
  dropsLast: `^(?:drop|remove|delete|scrap|scratch|lose) (?:that|the) last one(?=[.,!]|$)`,
  /** Gives up a correction, and asks for the pull request. */
  opensAnyway: `(?:no|but),? i (?:said|asked you to|told you to) open (?:it|the pr)|(?:forget it|whatever|leave it)[,.]? (?:just )?open (?:it|the pr)`,
  thoseOffered: `(?:those|these)(?: two| three)?|yours`,
  editTalk: `list|doc|spec|wrong|right|fix|instead|actual|rule|line|bit|part|story|edge|case|no-go|exclusion|row|thing|one|sentence|item|requirement|existing|new|whole|entire|please|sorry|actually|wait|oh
    make|made|change|mean|meant|become|said|say|wrote|added|gave|earlier|previous|take|get|rid|go|think|really|thanks|longer|anymore|stuff|scope|draft|look|good|fine`,
  pointer: "that|this|it|previous|just (?:added|wrote|said|gave)",
  kindRule: "rules?|requirements?",
  deleting: `delete|remove`,
  lineWord: "line|sentence",
  kindStory: "story|scenario",
  kindEdge: "edge(?:[ -]?cases?)?",
  kindNoGo: "no[ -]?gos?|exclusions?|out[ -]of[ -]scope",
  kindBackground: "background|the (?:problem|audience|approach)",
  newItem: "(?:please |can you |could you |let's )?(?:add|new|one more|another)(?: (?:an?|another|new|one|more))*",
  /** Beside the name of a kind of line, these say that one is coming. */
  announces: "need|new|another|more|add|forg[eo]t|miss(?:ed|ing)|also|extra|as for|for|on|re|now",
  namedMust: `(?<=are (?:both |all )?)musts?|(?<=R\\d{1,3} )must(?=[.!]?$)|(?<=\\ban? (?:hard )?)must(?:[ -]have)?|(?<=\\b(?:to|as|not|from|of|be|is|it|that|becomes?) )must(?= ?[,.!?:-]| (?:not|now|instead|rather|please|too|and|but|to|after|really|actually|then|level)|$)|mandatory|compulsory|(?<=is |be |now )required|hard (?:requirement|rule)|non-negotiable`,
  namedShould: `(?<=\\ban? )should|(?<=\\b(?:to|as|not|from|of|be|is|it|that|becomes?) )should(?= ?[,.!?:-]| (?:not|now|instead|rather|please|too|and|but|to|after|really|actually|then|level)|$)|nice[ -]to[ -]have|(?<=is |be |just |only )recommended|a (?:recommendation|guideline)|best effort`,
  namedMay: `(?<=\\ban? )may|(?<=\\b(?:to|as|not|from|be|is|becomes?) )may(?= ?[,.!?:-]| (?:not|now|instead|rather|please|too|and|but|to|after|really|actually|then|level)|$)|optional`,
  namedDeferred: `deferred|postponed|(?<=a |just |for )later|not now|next (?:year|quarter|phase|release)`,
  namedNotProvided: `never|not provided|permanent(?:ly)?|for good`,
  /** A request to the bot, where other words of removal may describe the product. */
  asksRemoval: `^(?:please |just |can you |could you )*(?:remove|delete|scrap|scratch|strike|kill|get rid of|take)`,
  swapping: `(?<!-)(?:replace|swap|rename|change) .+ (?:with|for|to)|i meant`,
  quoting: `said|wrote|typed|says|meant`,
  naming: `(?:call|name|title) (?:it|this(?: one| story)?)|title(?: is|:)`,
  /** Opens a request to have something in the draft, which changes no value there. */
  takesIn: `(?:(?:also|and|please) )*(?:keep (?:the|my|those|both)(?! [^:]{1,40} (?:at|for|to) \\d)|add to|include)`,
  needsNoChange: `no changes? (?:is |are )?needed|(?:drop|skip|ignore) it(?=\\.?$)|^(?:is |that's |it's )?(?:(?:(?:fine|ok|good) )?as(?: it)? is|on purpose|intentional|deliberate|by design)|^(?:is |that's |it's )?(?:just |plain )?(?:wrong|not (?:true|right)|nonsense|a false alarm)(?=[.;]|$)|^(?:leave|keep) it as (?:it )?is|^(?:is |that's |it's )?already(?= )|(?:keep|leave) (?:the wording|it|that) as (?:it )?is|already (?:in|there|covered)|already (?:says|covers) (?:it|that|this|so)|covered (?:by|in)`,
  bareEnding: ``,
  /** Closes a whole clause, and is no new word by itself. */
  boundNoun: ``,
  staysOpen: `(?:stays? |left |is |leave (?:it |that )?)?open|(?:for|to) (?:the )?reviewers`,
  adding: `(?:new|another|extra|additional|add an?) (?:rule|requirement|story|edge)|please add|^add that`,
  currently: `currently|at the moment|right now|today`,
  unchanged: `^(?:leave|keep) (?:\\S+ ){1,4}(?:at \\d+(?: \\w+)?|alone|as it is)(?=\\.?$)|(?:stays?|remains?)(?=\\.?$)|(?:stays?|remains?|is|are) (?:exactly )?(?:the same|unchanged|as (?:it )?is|as they are|right|fine|correct)(?=[.,!]|$)`,
  mistake: "typo|(?:is|was|are) (?:wrong|incorrect)",
  weekday: "(?:mon|tues|wednes|thurs|fri|satur|sun)day",
  dollar: "dollar",
  mayDo: "can|may|(?:able|allowed) to",
  innerParticle: "",
  moreToCome: `^(?:first(?:ly| of all| off)?|to (?:start|begin)(?: with)?|for (?:a start|starters))(?=[,:])|more (?:to (?:come|follow)|coming|changes|edits|after)
    there(?:'s| is| are) more|(?:i|we) have (?:a few |some |two )?more|not (?:done|finished)|one at a time`,
  failureStory: `failure|error|unhappy|sad|alternate|bad`,
  nounJoiner: ``,
  reword:
    "(?:should|must) (?:say|read)|(?<=(?:change|update|edit|fix|make|want|needs?)\\b.{0,60})to (?:say|read)|(?:reword|rewrite|rephrase|change|replace) [^:]{2,60}(?:(?=:)| (?:to|as|with))",
  restatesProblem:
    "(?:let me |i'll |to )?(?:redo|rewrite|restate) the problem(?: statement)?|the (?:real |actual |main )?problem(?: is(?: that)?|(?=:))",
  again: `redo|again|rewrite|restate`,
  flag: "(?:feature[ -])?flag|toggle|kill switch",
  whileOff:
    "(?:when|while|if|with) (?:it|it's|it is|the flag is|the flag|they're)? ?(?:off|hidden|disabled)|otherwise|fall ?back|hides?|(?:people|users|they) (?:just |still )?see",
  titleLabel:
    "(?:set |change |make )?(?:the )?title(?= ?[:=]| to| should| is)(?: to| should be| is)?|(?:call|name|title) it|rename it(?: to)?",
  slugLabel: "(?:set |change |make |use )?(?:the )?(?:slug|file ?name)(?: to| should be| is)?|(?:call|name) the file",
  /** What follows a new title or slug. */
  please: "please",
  urging: "please|can you|could you|let'?s|just",
  namingEnd: "please|instead|thanks",
  asksEdit: `change|fix|edit|correct|amend|revise|update|redo|rewrite|reword`,
  editWord: "edit",
  allowWord: "allow",
  addWord: "add",
  partWord: "part|group",
  sharedWord: "shared?",
  storyWord: "stor(?:y|ies)",
  useWord: "use",
  fromParticle: "",
  fromNowOn: "now|from now on|going forward",
  beforeWording:
    "(?:let'?s |just |instead )?(?:say|(?:the|that) (?:rule|line) should (?:say|read)|make it|change it to|reword it(?: to| as)?|it should say|replace it with|how about|i(?: would|'d)? suggest|(?:what )?i meant?(?: is| was)?|meaning|it means)(?: that)?",
  afterWording: ``,
  politeEnding: ``,
  behindFlag: "behind a (?:feature )?flag",
  objectParticle: "",
  /** A piece of what someone wrote. */
  partOfText: `bits?|parts?|sentences?|lines?|things?|points?|stuff`,
  /** Wants it in the pitch. */
  belongsIn: `belongs?|keep|include|put|add|go(?:es)? in|matters?`,
  /** What people type by its exact name. */
  typedName: `setting|option|config(?:uration)? key|parameter|argument|environment variable`,
  /** Says that a word is the real name of something. */
  isItsName: `is (?:just |really |literally )?(?:the|our|an?|its) (?:\\w+ ){0,2}name|is what (?:it is|it's|we|they|users|people|customers) (?:call|type|see|know)\\w*`,
  /** Opens the next sentence, though it has no capital. */
  afterRequest: `then|(?:the )?rest|otherwise`,
  /** Follows a rough number, before its noun. */
  orSo: `or so|odd`,
  /** Says what the author meant by a word. */
  explainsWord: `(?:i|we) meant?`,
  /** Says which kind a story that was told is. */
  namesStoryKind: `(?:one|that|this|story) (?:is|was) (?:the|my|our) (?:failure|error|happy|sad) (?:case|story|path)`,
  /** Gives something a name. */
  calling: `call|name|rename|retitle`,
  /** Stands between a line and its new words. */
  isToBe: `is|should (?:just )?(?:be|say|read)`,
  /** Ends a request for a line's removal. */
  isToGo: `(?<=(?:one|rule|line|case) )(?:should|can|has to|must)(?: still| also| just)? go`,
  /** The two lines that were written last. */
  pointsAtLatest: `(?:those|these|the) (?:last )?two|them|both`,
  /** Speaks of two lines at once. */
  twoLines: `(?:first|last|those|these) two`,
  /** Stands between a story and a rule that it is to get. */
  lacksRule: `(?:still |also )?needs (?:the|a|this) rule(?: that|:)`,
};
