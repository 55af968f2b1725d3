/** How people say which line, or which part of a line, an instruction is about. */
export const pointing = {
  partName: "titles?|names?|heading|headline|(?:re)?(?:name|title)d?|call(?:ed)?",
  partGiven:
    "(?<=^|(?:the|its|'s|that|a|first|second|\\d|one|two|story) )given(?! an? )|precondition|setup|starting point|first step",
  partWhen:
    "(?<=^|(?:the|its|'s|that|a|\\d|two|story) )when(?=$| (?:step|line|part|bit|in|of|on|for|under|is|should|too))|trigger|(?:second|middle) step",
  partThen:
    "(?<=^|(?:the|its|'s|that|a|another|second|\\d|one|two|story) )then|outcome|(?<=(?:the|its|'s) )(?:result|ending)|^(?:results?|outcomes|what happens(?: next)?)$|(?:last|final) step",
  partStep: "steps?",
  partCase:
    "situation|left (?:side|column|cell|half)|case (?:name|column|part|half|side|text|itself)|(?<='s )case|the case (?:for|of|in|on)",
  partHandling: "handling|handled?|what happens|right (?:side|column|cell|half)|behaviou?r",
  partSubject: "subject",
  partReason: "reason(?:ing)?|rationale|justification|(?<=(?:the|its|'s) )why",
  edgeWord: "rows?|(?<!in (?:that|this|any) )cases?|edges?|corner cases?|exceptions?|table",
  noGoWord:
    "no[ -]?gos?|exclu(?:sions?|ded)|out[ -]of[ -]scope|oos|non[ -]?goals?|(?:not|won'?t) do(?:ing)?|left[ -]out|scope (?:list|section|item)|not in scope",
  backgroundWord: "background|paragraphs?|para|intro|context|(?:up|at the) top",
  problemWord:
    "(?<=the )problem|problem (?:statement|line|sentence|part|section)|(?:the )?opening(?= sentence| line|$)|opener",
  audienceWord: "audience|who it'?s for|target users",
  approachWord: "approach",
  wordsWord: "words?|phrase|wording",
  outOfLine: "(?:out of|from|off) (?:the|that|its|[BENS]\\d)",
  cutting: "cut|trim|strip|without|drop|lose|leave out",
  /** What sets off a part of a sentence that can go, and what goes with it. */
  betweenParts: "(?<=\\w),? since (?=\\w)|(?<=\\w)(?:,? (?:and|but|because|so)|,|;| [-—–]) (?=\\w)",
  beforeLastPart: "since|and|but|because|so|or|which is|[-—–]",
  flagOff: "off|without|no",
  /** Says of something that it is to stay as it is. */
  staying: `stays?|remains?|unchanged|keep(?:ing)?|leave|alone|as is|fine|right|correct|good|don'?t (?:touch|change)|doesn'?t change`,
  staysAsItIs:
    "(?:stays?|unchanged|doesn'?t change|(?:is|are) (?:right|fine|correct))\\W*$|^(?:and |but )?(?:keep|leave|don'?t touch) (?:the|that|my|it)",
  sameAgain: "same (?:for|with|goes for|thing (?:for|with))|ditto|likewise",
  stepWord: "given|when|then|and",
  wholeStory: `^(?:[^,.:]{0,40}: )?given [^.]+ when(?= )`,
  /** Asks for a removal to be left undone. */
  notRemoving: `(?:don'?t|do not|never|not to|no need to|wouldn'?t|can always|could always)(?: \\w+){0,4} (?:remove|delete|drop|cut)`,
  faultWord: `vague|flagged|ambiguous|fuzzy`,
  asksWording:
    "say|said|reads?|use|put|write|word\\w*|rewor\\w+|rewrit\\w+|rephrase|retitle|name|call|go with|try|how about|should|becomes?|make|fix|be|to",
  asksAddition: `add\\w*|put|needs?|miss\\w+|forg[eo]t|new|another|more|include|mention|note|list|stick|say(?:ing)?|write|wants?|get|give|append|tack|record|capture|throw|chuck|slip`,
  storyPlural: "stories|scenarios|flow|path",
  firstOnes: "1st|top",
  few: "two|three|four",
  sideWord: "side",
  betweenLines: "and(?= the | that | my )|plus",
  happyStory: `happy|main|success(?:ful)?`,
  hereWord: "here|this (?:one|story)|the new (?:one|story)",
  wholePitch: "pitch|prd|doc(?:ument)?|spec|whole thing|overall|pr",
  fileWord: "file ?name|file|slug",
  /** Says nothing of which line is meant. */
  pointingTalk: `about|say|saying|call|also|still|there|here|top|just|up|down|over|both|two|three|my|own|bullet|point|remark|entry|mention|wording|phrase|word|text|example|number|figure
    section|step|title|name|heading|reason|handling|paragraph|intro|background|scenario|flow|path|other|last|first|second|third|where|regarding|put|listed|silly|weird|odd`,
  wantsMust:
    "musts?|mandatory|compulsory|required|hard|non-?negotiable|essential|critical|strict|blocker|has to|have to|firm",
  wantsShould: "shoulds?|nice|recommend\\w*|soft(?:er|en)?|ideally|prefer\\w*|best effort|guideline|wish|aspirational",
  wantsMay: "mays?|optional|could|up to them|stretch",
  wantsLater: "defer\\w*|postponed?|later|not (?:now|yet|this)|next|for now|someday|v2|phase|parked|eventually",
  wantsNever: "never|not provided|permanent(?:ly)?|for good|forever|ever|ruled out|intentional(?:ly)?",
  /** Beside an answer about the flag, this answers the next question too. */
  shipsAsOne: `(?:all )?(?:ships?|go(?:es)? out|launch(?:es)?) (?:all )?(?:together|as one)|(?:^|(?:is|it'?s|said|just|all) )(?:one|a single) feature`,
  /** Asks for a line whose words come next. */
  oneMore: ``,
  /** Says that a line has no place in the draft. */
  unwanted: `(?:isn'?t|not|aren'?t) (?:a |really a )?(?:rule|requirement)s?|shouldn'?t be (?:there|in)|pull|yank|chuck|dump|nuke|toss|out|go|gone`,
  /** What stands before and after the subject of the question, where an answer opens with it. */
  beforeSubject: `as for|for|on|re|the|now|then`,
  afterTopic: ``,
  whyThisWay: `why(?: this way)?`,
  /** Only talk about a draft has these. */
  draftTalk: `you (?:swapped|replaced|removed|deleted|moved|overwrote)|correction|you (?:wrote|put|made|changed|added|got|lost|missed|forgot|dropped)|i (?:said|wrote|meant|never said)|title|wording|garbled|the (?:given|when|then)(?! \\w+s\\b)|make (?:it|that)|call it|belongs? (?:here|there|under)|(?:bit|part) (?:belongs|goes)`,
  shouldBe: `(?:should|must|could|may|has to)(?= (?:really |just )?(?:be|go|become|say))`,
  asFollows: `as follows|this|the following|this sentence|below`,
  /** Draws an instruction from the reason before it. */
  therefore: `so`,
  /** Opens a sentence that needs the one before it. */
  needsBefore: `it|they|that|this|then|those|otherwise|except|only|no|yes`,
  /** New wording has none of these, so a span that does has run on. */
  insideInstruction: `i (?:said|wrote|meant)|you (?:wrote|put)`,
  /** Asks for a change in the form of a question. */
  proposing: `how about|what about|may i|can we|could we|shall we`,
  /** Ties a quoted sentence to the one that it stands in. */
  afterQuotation: ``,
  /** Said of an item that is taken. */
  applies: `applies|matters|is relevant`,
  asWell: `as well|too|also`,
  /** Said of a line that needs no change. */
  asTheyAre: `as (?:it is|they are|is)`,
  /** After it, a number is a length of time and no item. */
  spanUnit: `(?:sec(?:ond)?|min(?:ute)?|hour|day|week|month|year)s`,
  /** Names an option by its words. */
  theOneAbout: `the (?!first|second|third|last)(?:[a-z-]+ ){1,3}ones?`,
  /** An answer with one of these says what it is an answer to. */
  namesGoal: `success|goal|target`,
  /** Between two changes that share one verb. A quotation is masked as ▪. */
  betweenPairs: "",
  /** A quotation with no "the … one" around it stands for its words alone. */
  isQuotation: `^["“][^"“”]+["”][.,]?$`,
  /** Turns down every reading on offer. */
  noneOfThem: `(?:no,? )?(?:neither(?: one| of (?:them|those))?|none of (?:them|those|these))(?: (?:is|are) right)?`,
  solely: `only|just`,
  /** Asks for the last step to be undone. */
  asksUndo: `(?:please )?(?:(?:undo|revert) (?:that|this|it)|take (?:that|it) back|undo)(?: please)?`,
  /** Brushes a finding off with no "no" in it. */
  dismissing: `non-?issues?|obvious|fine|moot`,
  callsIt: `(?:call|name|title) (?:it|this(?: one)?)`,
  toParticle: ``,
  /** A rule has no such figure. */
  roughFigure: `(?:about|around|roughly|nearly|almost) \\d[\\d,]*`,
  /** After a file name that opens a reply. */
  takenAsName: ``,
  notTheOther: `(?:not|drop|skip) the (?:other(?: ones?)?|others|rest)`,
  asToday: `(?:like|as) (?:today|now|before|it (?:is|does) (?:today|now))`,
  /** The words after these are no sentence without them. */
  opensSubject: `what(?:ever)?|whoever|of just`,
  /** What anyone does, in the present tense. */
  youAct: `(?:and |then )?you (?:can |just )?(?!missed|forgot|dropped|lost|left|have|had|did|still|keep)[a-z]+(?<!ed)`,
  comesLater: `(?:can|could|will|may) (?:come later|wait|follow(?: later)?)`,
  /** What a line can be said to be, where it was taken for something else. */
  placeName: `(?:given|precondition|when|trigger|then|results?|outcomes?|what happens(?: next)?|rules?|edge cases?|no[ -]?gos?|out of scope|background|(?:real|actual|main) problem)`,
  /** Opens the new words of a step. */
  namesPhase: `(?:the|its) (?:given|precondition|situation|when|trigger|then|result|outcome) (?:is|should be)(?: really| actually| just)?`,
  /** Takes back what was said a moment ago. */
  retracts: `no,? wait|wait,? no|actually,? no|no,? sorry|sorry|i mean|make that|scratch that`,
  /** Asks for a story to be told anew. */
  retelling: `redo|retell|rewrite|start over on|(?:try|tell) (?:\\S+ ){1,3}again|from scratch`,
  /** Ends a remark by which a finding is turned down. */
  endsInDismissal: `(?:(?:they|these|those)(?:'re| are)|(?:it|that)(?:'s| is)) (?:unrelated|separate|different things)[.,]?$|(?:do(?:es)?n'?t|do(?:es)? not) (?:conflict|clash|contradict)(?: each other)?[.,]?$|(?:leave|keep) (?:them )?both[.,]?$|non[- ]?issues?[.,]?$|(?:never mind|(?:skip|ignore|drop|forget) (?:it|that)|pass|(?<=, )(?:skip|ignore)|(?:doesn'?t|does not|don'?t) apply|not relevant)[.,]?$`,
  /** Opens a name for each story. */
  callsStories: `(?:call|name|rename) (?:the|both|my)(?: two| three)? stories`,
  /** Opens what something should have been. */
  opensCorrection: `it'?s|it is|it should be|should be|i (?:said|meant)`,
  /** With only the number of a finding after it, it leaves that open. */
  justLeave: `leave`,
  /** Opens a rule. */
  statesRule: `(?:the |my )?rule (?:here |for (?:this|that)(?: one)? )?is(?: that)?`,
  /** Opens what was said before and not written. */
  youMissed: `you (?:missed|forgot|left out|dropped) that`,
  /** Stands between a line and its new wording. */
  shouldSay: `(?:should|must|needs? to) (?:just |really )?(?:say|read)`,
  /** A story that a line is to become. */
  ownStory: `(?:own|separate) story`,
  /** Opens a remark on what was recommended. */
  theOffer: `(?:your|that) (?:list|suggestion|story|example)`,
  /** Stands before the number of a finding. */
  beforeFinding: `for|on|re|about|as for|regarding|to`,
  /** Ties the number of a finding to what is said of it. */
  ofFinding: ``,
  /** Ends the answer to one finding, inside a sentence. */
  betweenFindings: `[,;]`,
  /** Names a finding by its words. */
  describedOne: `(?:the )?(?:[a-z-]+ ){1,3}(?:one|question)`,
  /** Opens both halves of "it's not this, it's that". */
  opensContrast: `it'?s|it is|that'?s|they'?re|they are`,
  /** Stands between a line and the colon before its new wording. */
  needsWords: `(?:needs|should (?:be|have)|is)(?: both| this| really)?`,
  /** Says that a line never reached the draft. */
  youLost: `you (?:lost|missed|forgot|dropped|left out)`,
  /** Names a piece of a line, or loosely the line. */
  partOfLine: `bit|part`,
  /** Between a line and the words that are to open it. */
  startsWith: `(?:should|must|needs to) (?:start|begin|open) with`,
  /** Between a line and the words that are to close it. */
  endsWith: `(?:should|must|needs to) (?:end|finish) with`,
  /** On which side of another a line is to stand. */
  sideAfter: `after|below|behind`,
  sideBefore: `before|above|ahead of`,
  putting: `put|go(?:es)?|comes?`,
  /** What used to happen, before what happens now. */
  noLongerDone: `(?:we|it|the \\w+) (?:(?:don'?t|doesn'?t|won'?t) [^,]{1,40} any ?more|no longer [^,]{1,40})`,
  insteadOfThat: `instead(?! of)`,
  /** Asks for a line as it was before the last change. */
  putsBack: `(?<=^|, |please |you |and |just )(?:(?:put|bring|add) (?:\\S+ ){1,6}back(?= how| the way| as it| in[.,]|[.,!]|$)|(?:put|bring) back|restore(?= the| that| my| [BENS]\\d))`,
  /** Sets one way against another. */
  contrastsWays: `instead of|rather than`,
  /** Stands for the line that was just described, before its new wording. */
  pointerObject: ``,
  /** Ends a whole sentence that is given as new wording. */
  quotedSentenceEnd: ``,
  /** The name of the feature flag in the code. */
  keyWord: `flag(?:'s)? (?:key|name)|(?:call|name) the flag`,
  /** Said of a story that lacks a step. */
  unfinished: `unfinished|incomplete|half(?:-(?:done|written|finished))?`,
  /** Stands for a noun, and is too common to find a line by. */
  pronoun: `it|i|we|they|you|this|them|me|us`,
  /** Stands for a line of any kind. */
  standsForLine: `one`,
};
