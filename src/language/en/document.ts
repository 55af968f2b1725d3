const PAPER = "(?:prds?|pitch(?:es)?|specs?|specifications?|documentation|(?:this|the) doc(?:ument)?)";
const CODE = ".{0,30}\\b(?:code|implementation|figma|design)\\w*";

export const document = {
  // What issue templates put before a title and a colon.
  titleTag: "prd|pitch|spec|feat|feature(?: request)?|idea",
  givenLabel: "given",
  whenLabel: "when",
  thenLabel: "then",
  andLabel: "and",
  butLabel: "but",
  optionalMark: "optional",
  rowNumber: "no|id",
  placeholder: "YYYY|TODO|TB[DC]|FIXME|xxx|your(?=[ -])|your_\\w*",
  standingNotice: "\\w*(?:licen[cs]ed|copyright|confidential|internal use|append-only|glossary)\\w*",
  templateGuidance: "^(?:add|copy|delete|describe|explain|fill|list|put|remove|replace|state|use|write)|template",
  selfReference: "this (?:pitch|prd|document)",
  explanation: "because|since|as|until|so|handled|owned|belongs|covered|see|separate|later",
  trouble: `failing|failures|invalid|incorrect|wrong|declines?|rejects?|refuses|expire[sd]|time[sd] out|timeout
    unavailable|unreachable|offline|unsupported|unauthori[sz]ed|ineligible|insufficient|cannot|can['’]t|could ?n['’]t
    could not|unable|not (?:allowed|found|available|eligible|permitted|enough|supported|possible)|exceed(?:s|ed)?
    too (?:many|long|large|big|late|short)|out of stock|sold out|r[au]ns? out|over the limit
    no (?:network|connection|results?|match(?:es)?|permission|access)|locked out|goes wrong
    is (?:down|lost|missing|blocked)|already (?:been )?(?:used|taken|exists|registered|redeemed|shipped)|try again
    (?:has|have) passed`,
  // Signs of a side path that, in a Then, would as often describe success.
  detour: `alternat(?:e|ive)|unhappy|fallback|instead|missing|empty|is full|no longer|duplicate|conflict|blocked
    interrupted|abandons|gives up|(?:does|do|did|is|are|has|have|was) ?(?:not|n['’]t)|(?:has|have|with) no
    changes their mind|backs out|cancels`,
  plainFailure:
    "exits? (?:with )?(?:(?:exit )?(?:code|status) [1-9]\\d*|non-?zero)|fail(?:s|ed|ure)?|errors?|declined|denied|rejected|refused",
  // "Without an error" is good news.
  deniedTrouble: "(?:no|without|never)(?: an?y?)? (?:error|fail)\\w*",
  paperworkTalk: `(?:no|missing|lack(?:s|ed)?|without|needs?|never (?:had|wrote)|n[o']t have)(?: \\w+){0,2} ${PAPER}
    ${PAPER}\\b.{0,40}(?:n[o']t exist|missing|never written|not (?:been )?written|out of date|outdated|stale)\\w*
    (?:align|sync|match|reconcil|catch|bring)\\w*\\b.{0,30}\\b${PAPER}\\b${CODE}
    ${PAPER}\\b.{0,30}\\b(?:align|sync|match|drift|in line)\\w*\\b${CODE}|retro(?:active)?[- ]?${PAPER}\\w*|change ?log
    v\\d+ ?(?:→|->|to) ?v\\d\\w*
    (?:document(?:s|ing)?|writ\\w+ down)(?: \\w+){0,2} (?:current|existing) (?:behaviou?r|implementation|flow)\\w*
    (?:never|not)(?: been)? documented|undocumented`,
  positioning: `(?:sub-?|sibling |parent )(?:pitch|prd)\\w*|(?:pitch|prd|part) \\d+ (?:of|/) \\d\\w*
    (?:one|first|second|third|last) of(?: \\w+){1,2} (?:pitches|prds)|siblings? (?:are|is)
    split (?:out |off )?from\\b.{0,40}(?:pitch|prd|\\.md)\\w*`,
  introduction: `^(?:this|the) (?:pitch|prd|spec|document|doc) (?:defines|describes|covers|specifies|documents
    is (?:about|for))`,
  // Someone's trouble, or a business reason.
  realProblem: `(?:cannot|can't|unable|lose|losing|lost|abandon|give up|complain|confus|frustrat|struggl|wait|slow|fail
    churn|drop off|costs?\\b|revenue|tickets|calls? support|law\\b|legal|regulat|complian|fraud|wast|manual|risk)\\w*
    (?:users?|customers?|shoppers?|people|members?|admins?|buyers?|sellers?|agents?|staff)\\b.{0,30}\\b(?:have to|must
    want|need|keep|ask|get|find|do not|don't)\\w*`,
  outsider: "(?:partner|developer|client)s?",
  ourPaper: "\\w*(?:prd|pitch)\\w*|this (?:doc|spec)\\w*|code",
  emptyWords: `add|build|implement|create|make|new|feature|function|screen|page|support|needs|wants|define
    describe|cover|pitch|prd|spec|document|provide`,
  pointingWords: `a|an|the|and|or|also|plus|see|read|check|look|use|at|in|on|for|from|of|to|is|are|it|this|that|these
    here|there|our|my|we|have|yes|sure|please|thanks|issue|issues|file|link|page|doc|docs|note|notes|context|background
    details|more|s`,
  /** Ties a plea to the account that leads up to it. */
  beforePlea:
    ",? (?:and|so) (?=(?:I|we)(?:['’]d| would) (?:really )?(?:like|love)|it(?:['’]d| would) be \\w+ (?:if|to)|could (?:I|we|you))",
  /** Asks something of whoever reads the issue, and nothing of the product. */
  toReader: `excuse|hesitate|feel free|contact me|grateful|on (?:\\w+ )?(?:leave|holiday|vacation)|out of (?:the )?office|let (?:me|us) know|discuss\\w*|(?:up)?vote|react with|(?:glad|happy) to|assign me|point me|ask me|someone|thoughts|myself|ship|by (?:\\w+day|the end)|(?:have|get) (?:it|this)(?: in)? before`,
  /** Is about the product or the issue as a whole, and tells of no problem. */
  smallTalk: `love\\w*|great|summari[sz]ing|following (?:up|on)|fan|happy|been using|first (?:issue|request|post)|sorry|hi|hello|hey|duplicate|niche|hear me out|idea|request|hope|ages`,
  /** Opens an account of how things are. */
  asThingsAre: "today|currently|right now|at the moment|at present|as it stands",
  /** Ends a sentence that tells what once happened, or only why. */
  anecdote: "",
  /** Makes a duty of a plea. */
  insisting: "make sure|ensure",
  /** Says only that something follows. */
  announcing: "the following|as follows",
  /** Opens a rule with those that it spares. */
  exceptFor: "except(?! that)|apart from",
  /** Opens a wish that is not put as a plea. */
  reportedWish: `(?:so )?(?:we need to|(?:the )?(?!they|people|users)\\w+(?: \\w+)? (?:wants|would like|(?:has|have) asked (?:for|to)|(?:is|are) asking for))`,
  wouldBeNice: `(?:would|['’]d)(?: also)? be (?:\\w+ )?(?:nice|good|great|handy|lovely|cool|helpful|useful)|would help if`,
  /** Says only that the idea comes next. */
  announcesIdea: `^(?:so,? )?(?:here['’]s (?:the|my|what|how)(?: \\w+){1,4}|(?:what|how) (?:i|we)\\S* (?:\\w+ ){1,3}is (?:\\w+ )?(?:this|simple))(?=[.:]$)`,
  asExample: "^(?:for (?:example|instance)|e\\.g)",
  /** Follows the name of what is left out. */
  isLeftOut: `(?:is|are)(?: not|n['’]t) (?:needed|necessary|required|part of this)|can (?:wait|come later)|(?:is|are|would be) (?:overkill|off the table)|(?:is|are|was|were|has been) ruled out
    would be (?:\\w+ ){1,4}?but (?:(?:that|it) )?(?:can wait|not (?:now|yet|for now)|(?:is|are)(?: not|n['’]t) \\w+)`,
  /** Comes before it. */
  doNotNeed: `not interested in|(?:there['’]s |there is )?no need (?:to|for)|(?:I|we) (?:can|could) live without|(?:I|we)(?:['’]m|['’]re| am| are)? (?:(?:don['’]t|do not|not) (?:(?:think we )?need|asking for|interested in|after|looking for|(?:bothered|fussed|worried) about|(?:intend|plan)\\w* to)|not(?= (?!doing)\\w+ing any))`,
  /** Follows the reason for leaving it out. */
  soLeaveIt:
    "so (?:\\S+ ){0,2}(?:skip|leave|park|drop|ignore)\\w* (?:it|that|those|them|this)|so (?:it|they|that)(?:['’]s|['’]re| is| are) (?:not part|not in|out)",
  /** Opens a clause inside a name. */
  opensClause: "until|when(?:ever)?|while|if|unless|once|before|after|that|which|who|where",
  /** Ends a reason that stands between a name and the words that leave it out. */
  causeEnding: "",
  /** Makes a name of the verb before it. */
  nounOfVerb: "",
  /** Ties the name of a no-go to its sentence. */
  afterName: "",
  /** Opens a sentence with a thing of its own, and why it is left out. */
  ownExclusion: "(?:we|i) (?:will never|won['’]t|will not) (?!do |be |have )\\w+ (?!(?:it|this|that|them|one)\\b)\\w+",
  /** Opens a sentence about what is left out, where a name would begin with the thing. */
  weLeaveOut: "we|i",
  // A remark after a no-go that only gives its class, and words that imply one.
  remarkNever: `(?:we(?: will|['’]ll| would)? never|we (?:won['’]t|will not) ever|we (?:don['’]t|do not) (?:plan|intend) to(?: ever)?|we have no plans to) (?:do|build|add|support|offer) (?:this|that|it)|not ever`,
  remarkLater: "(?:maybe|perhaps|possibly|for) later|not (?:yet|for now)|some ?day|v[2-9]|phase [2-9]",
  saysNever:
    "(?<=[—–:;,.(-] ?)(?:never|won['’]?t do)(?=[.,;)]|$)|we (?:will not|won['’]t) (?:do|build) (?:this|that|it)(?=[.,:;]|$)|never will(?=[.,;)]|$)",
  saysLater: "^not this \\w+|future|parking lot|backlog",
  beforeLastValue: "and|or",
  /** Opens an item whose subject stands above the list. */
  bareModal: "can(?:not|['’]t)?|must|may|should|shall",
  upTo: "up to|at most",
  moreThanOne: "more than one|several|multiple|many",
  linkEnding: "",
  /** A noun that ends as a clause does. */
  nounLikeClause: "",
  enName: "en|eng|english",
  koName: "ko|kor|kr|korean",
};
