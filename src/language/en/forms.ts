/** What the parts of an issue, a story or a table are told by. */
export const forms = {
  labelProblem: `(?:the |user )?problem(?: statement| to solve)?|motivation|purpose|background(?: (?:and|&|/) problem)?
    pain points?`,
  labelWho: "who|for whom|audience|target (?:users?|audience)|personas?|(?:primary )?actors?|who is (?:it|this) for",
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
  headingWho: "users?$|who(?= (?!to |(?:should|can|do) (?:we|i) ).{0,50}$)",
  headingHow: `describe the (?:solution|feature).*|what (?:would|do) you (?:like|want).*|what do you propose.*
    (?:expected|desired) behaviou?r$|how (?:would|should)(?= .{0,40}$)`,
  headingEdges: "error handling$|what[ -]ifs?…?$|what (?:can|could) go wrong.*",
  headingNoGos: `what(?: is|['’]s) (?:out of scope|not included|left out).*|not included$
    (?:what )?(?:we )?(?:won['’]?t|will not|are not) (?:do|have|build).*`,
  headingFlag: `(?:do|does|is|will|should) .{0,30}feature flag(?=.{0,10}$).*|roll[ -]?out(?: plan)?$|release plan$
    launch$`,
  headingDomain: "(?:product )?area$",
  headingAside: `(?:describe )?alternative.*|additional(?= )|anything else.*|pre-?(?:requisites$|flight.*)
    (?:check ?list|code of conduct|tasks|to-?do|screenshots?|references|links|open questions|inputs)$`,
  labelTitle: `(?:(?:user )?story|scenario(?: outline| template)?|use case|example|title|happy path|S(?=\\d)|flow(?= \\d)
    (?:error|failure|alternate) (?:path|case))\\d{0,3}`,
  labelNoTitle: "feature|examples",
  labelShared: "background",
  labelFallback: "fallback(?: behaviou?r)?|when (?:off|hidden)",
  labelGiven: "g|preconditions?|before|setup|situation|(?:starting|initial) (?:point|situation|state)",
  labelWhen: "w|action",
  labelThen: "t|result|outcome|expected(?: result)?",
  labelPrecondition: "pre-?conditions?",
  labelTrigger: "trigger",
  labelPostcondition: "post-?conditions?",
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
  /** Before a full stop or a bracket, these number a list. */
  listLetter: `[a-h]|i{1,3}|iv|v`,
  listWord: ``,
  questionEnding: ``,
  sentenceEnding: ``,
  /** Above a list, these make a condition of their line. */
  listCondition: `if|with(?:out)?(?= (?:--|an? |no ))|when(?:ever)?|where(?= (?:the|an?|no) )|unless|while|once|after|before|during|within|in case(?: of)?|for(?! example| later| now| v\\d)|on`,
  listConditionEnding: ``,
  listSubjectEnding: ``,
  itemId: `(?:N?FR|BR|AC|US|UC|REQ)-?\\d{1,4}(?:[-.]\\d{1,3})*`,
  /** Ends a label that names some of the users, or one place where the product runs. */
  labelGroup: `plans?|tiers?|free|pro|enterprise|trial|mobile|desktop|web|ios|android|only`,
  /** "Drafts expire" */
  shortStatement: `\\w+[^su]s \\w+[^s]`,
  labelStep: `step`,
  /** Two lines of a user story that is written on three. */
  userStoryLines: `as an? [^.]{2,60}\\ni (?:want|need|would like)|i (?:want|need|would like) [^.]{2,200}\\nso`,
  labelAsked: `question`,
  labelAnswer: `answer`,
  labelSummary: `tl;?dr|in short(?! \\w)|(?:edit|update)(?: \\d)?(?=:)|p\\.?s(?=[.:] )`,
  labelAsIs: `as[- ]?is|before|today|now|old|current(?:ly)?`,
  labelToBe: `to[- ]?be|after|proposed|new|wanted|desired`,
  columnMeta: `(?:\\w+ )?(?:id|owner|status|estimate|effort|points|date|ticket|release|sprint)|no\\.?|ref|assignee|team|size|due|source|est|pts|sp|eta|dri|jira|epic|phase|milestone
    \\w+ed by|verification|complexity|requester`,
  columnRequirement: `(?:\\w+ )?(?:requirements?|rules?|statement|criteri(?:on|a))|description|details?`,
  /** Beside a description, a few words in any other column are about the work. */
  columnValue: `value|limit|target|default|threshold|condition|constraint|applies to|role|who|reason|why`,
  cellYes: `yes|y|allowed`,
  cellNo: `no|n|never|denied`,
  /** Ends a lead-in or a column's name that each line under it completes. */
  stemEnd: `(?:must|shall|should|may|can|cannot|can['’]t|mustn['’]t|shouldn['’]t|(?:needs?|has|have) to)(?: not| never| also)?(?: be able to)?`,
  /** Ends one that forbids what is listed under it. */
  forbidsList: ``,
  userStoryColumn: `as an?|i (?:want|need|would like)(?: to)?|so that`,
  columnPriority: `priority|prio|moscow|importance|level|must\\/should`,
  columnHandling: `(?:expected )?(?:handling|behaviou?r|result|response|outcome)|what (?:happens|we do)`,
  columnIf: `if|what if`,
  priorityMustNot: `forbidden|prohibited|not allowed|must never`,
  priorityMust: `must(?:[ -]haves?)?|required|mandatory|essential|non-negotiables?|p0`,
  priorityShould: `should(?:[ -]haves?)?|recommended|soft|desirable|preferred|ideally|nice[ -]to[ -]haves?|(?:it )?would be (?:nice|good|lovely)(?: to)?|stretch(?: goals?)?`,
  priorityMay: `could(?:[ -]haves?)?|may|optional`,
  priorityNever: `won['’]?t(?:[ -](?:have|do))?|out of scope|later|deferred`,
  labelRequirement: `requirement`,
  openValue: `tb[dca]|needs clarification|(?:still |yet )?to be (?:decided|determined|confirmed|agreed)`,
  /** What developers do to build a feature, which is no part of how it behaves. */
  chore: `(?:unit|integration|e2e|end-to-end|load|regression) tests?|(?:write|add|update|fix)(?: \\w+){0,2} (?:tests?|docs|documentation|readme|changelog)
    migrations?|refactor\\w*|swagger|openapi|storybook|code review|pull request|pr|qa|staging|branch|schema|dto|endpoint|component|backfill
    wire up|spike|lint\\w*|ci|mock(?:up)?s?|figma|wireframes?|sign-?off|release notes|feature flag|repo|module|class|column|index`,
  projectTalk: `sprint|estimate\\w*|story points|deadline|eta|roadmap|milestone|kick-?off|stand-?up|meeting|squad|stakeholders?|owner(?=:)|priority|thanks?
    happy to|let me know|attached|screenshot|see (?:also|above|below|the)|version|workaround|considered|metrics?|kpi|q[1-4]`,
  /** When the work is due. */
  launch: `launch\\w*|release|rollout|go-live|dates?|budget|designs?`,
  willNot: `(?:we'll|will) never|(?:won['’]t|will not|not going to)(?: also| even)?`,
  /** Verbs that add nothing to the name of what is left out. */
  plainDoing: `do|be|build|support|add|include|need|want|offer|provide|have|make|cover|handle|implement|ship|tackle|address|bother|get|allow|the|any|yet|now|use`,
  preposition: `in|of|to|for|with|on|at|by|from|into`,
  /** Opens a doubt that its author has not settled. */
  wondering: `(?:(?:i['’]m|we['’]re|i am|still) )?(?:not sure|unsure|undecided)|i wonder|no idea`,
  leavingOutWork: `out of scope|not (?:in scope|part of|included|needed|doing|building|asking)|(?:won['’]t|will not|not going to|don['’]t (?:need|want))
    (?:left|kept) out of|no need|skip\\w*|leav(?:e|ing)|separate (?:issue|ticket|request)|not (?:for )?(?:now|this)`,
  columnAction: `when|(?:user )?action|trigger|event|user(?: does| input)?`,
  columnOutcome: `then|system(?: does)?|(?:expected |system )?(?:result|response|outcome|behaviou?r)`,
  columnNote: `notes?|comments?|remarks?|rationale|justification`,
  /** How far the work on a row is. */
  progress: `not started|in (?:progress|review)|to ?do|done|planned|backlog|draft|approved|blocked`,
  columnWhy: `rationale|justification`,
  quotedRequest: `user description`,
  templatePrompt: `describe|please`,
  asksHandling: `how (?:does|do|should|will|is) .{0,30}handle\\w*|(?:^|[.,] )(?:and )?if|what (?:happens|do we do)`,
  /** These leave a thing out in so many words. */
  ruledOut: `(?:is|are|stays?|remains?|that['’]s) (?:out of|not in|outside(?: the)?) scope|^(?:and |but |also,? )?(?:we|i)(?: (?:won['’]t|will not)|(?:['’]re| are|['’]m| am) not(?: going to)?) (?:do|build|support|offer|add|ask|include|ship|touch|handle|cover)\\w*
    (?:is|are) (?:excluded from this|off the table|overkill)|would be overkill|falls? outside|(?:can|could) live without|(?:been|is|are) (?:pushed|deferred|postponed|parked) (?:to|until|for)
    ^(?:i['’]m |we['’]re )?not (?:interested in|after|looking for)|^i don['’]t think we need|(?:skip|leave|park) (?:that|it|those|them) for|^not doing|^(?:i|we) (?:don['’]t|do not) (?:need(?= .*,)|intend|plan to)|(?:is|are) (?:not planned|out for|outside this|intentionally \\w+ed)|^we(?: won['’]t| will not|(?:['’]re| are) not) \\w+(?= [^,]+, (?:because|since|as) )|^(?:don['’]t|do not|let['’]s not) (?:build|get into|try to)|^no .{2,60}(?:for now|this (?:time|round)|in v1)|(?:is|are) not (?:part of|included in) this`,
  firstPerson: `i|i['’](?:m|d|ve)|my|me`,
  /** Unlike "never" and "have to", these tell of no trouble today. */
  duty: `must|shall|should`,
  opensFlow: `(?:\\w+,? )?(?:when(?:ever)?|once|as soon as) .{3,}(?:, | then )`,
  beforeCase: `how (?:does|do|should|will) .{0,30}?handle(?: it (?:if|when))?|what (?:happens|do we do) (?:with|for|on|to|if|when)`,
  plainChore: `^(?:(?:all|the|existing) )?(?:unit |integration |e2e )?(?:tests?|typecheck|lint(?:er|ing)?|build|ci)(?: \\w+)? (?:pass(?:es)?|is green|succeeds?)|^verify in|code (?:is )?reviewed|^(?:analytics(?: events?)?|docs|documentation|tests?) (?:added|updated|written)
    ^(?:write|add|update|fix)(?: \\S+){0,3} (?:tests?|docs|documentation|readme|changelog|migration)|changelog entry|release notes`,
  afterCase: `in (?:that|this) case|(?:if|when) (?:that|this|it) happens|if so`,
  opensCase: `^(?:if|where|in case)(?= .*, )`,
  asksOfTeam: `^who|^when (?:do|will|can|should) (?:we|this|you)`,
  onlyWhy: `^because|^too`,
  soThat: `so that`,
  beforeWish: `(?:can|could|will|does|do|is|are|what about) (?:i|we|you|it|this|they|users?|there|every(?:body|one))(?: (?:also|support|be))?`,
  afterWish: ``,
  theyAct: `(?:they|he|she|you|i) (?:\\S+ ){0,8}(?:tap|click|press|hit|open|select|choose|pick|enter|type|submit|run|upload|scan|drag|tick)s?`,
  someoneActs: `(?:the|an?) \\w+(?: \\w+)? (?:taps|clicks|presses|opens|selects|chooses|picks|enters|types|submits|uploads|scans|drags|ticks)(?= )`,
  /** "When …, I want …" and then why. */
  beforeJobReason: `(?<=^when .{3,200}, i (?:want|need) .{3,200}?),? (?=so (?:that )?i\\b)`,
  whatFollows: `then|(?:they|he|she|you|i) (?:then )?(?:get|see|land|receive)s?`,
  setsScene: `(?:say |suppose |imagine )?an? \\w+(?: \\w+)? (?:is|has)`,
  notNow: `not (?:in this (?:version|release|phase)|for now|yet|at launch|in v1)`,
  columnSetting: `given|pre-?conditions?|state|situation|context|setup|(?:starting|initial) (?:point|situation|state)`,
  issueFiller: `new|please|needed|write|draft|create|add|make|prd|pitch|spec|feature|request|idea|issue|help|todo|tbd
    wip|test|untitled|response`,
  // The underscores of italics count as part of a word.
  issueBoilerplate: `_*(?:no response(?=[_*]?$)|n/a$|tbd$|a clear and concise description|add any other context
    (?:please )?describe (?:the|your|what)[^.]{0,80}here|the key words .{0,200}rfc ?2119|ex\\. i'm always|i(?: am|'m| would be) willing
    i(?: have|'ve)? (?:searched|checked|read|agree|confirm)\\b).*`,
  issueTbd: "tbd",
  issueAsA: "as an? .{2,150}?\\bi(?:'d| would)? (?:want|need|like|can|wish)|in order to .{2,200} as an?(?= )",
  issueNoFlag: `no (?:feature )?flag(?: is)?(?: needed| required)?
    (?:we )?(?:don['’]t|do not) need a (?:feature )?flag`,
  // Each is a command, then the words that people try instead.
  commandGuesses: `help commands ?|status show draft preview progress|back undo previous|start begin
    resume continue retry|cancel stop quit abort exit|restart reset|edit update modify|remove delete drop rm
    replace change|answer reply`,
};
