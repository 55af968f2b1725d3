/** What a line of a pitch is compared by. */
export const claims = {
  claimNegation:
    "(?<!or )not(?! only| just)|never|cannot|\\w+n['’]t|no(?! (?:matter|more|later|fewer|less|longer(?: than|\\W*$)|earlier))|nobody|nothing|neither",
  /** A "not" that picks out people or things, and denies nothing. */
  describing: `(?:who|that|which|whose) (?:\\w+ ){0,3}(?:cannot|not|\\w+n't)|with no`,
  /** Turns a case into its opposite. */
  switchedOff: `disabled|inactive|invalid|un(?!der|til|less|it|iq)\\w+(?:ed|able)|not|no`,
  /** The ending that a stem of one syllable keeps. */
  shortPossessive: ``,
  /** Follows the root of a verb. */
  verbEnding: ``,
  /** Beside `measureWords`, the stems that say nothing of what a line is about. */
  smallWord: `goe?s?|take|becaus|unless|someon|els|although|themselv|throughout|otherwis|abov|below|through|part|whether|alreadi|alon|ahead|soon|wai|instead|usual|whichev|whoev|either|both|includ(?=ing)`,
  /** Comes after the head of a subject. */
  endsHead: `who|whose|that|which|with|without|on|in|of|from|at|for|\\w{3,}ed(?= (?:on|in|to|by|as) )|can|may|is|are`,
  /** What only a person may, where a file "may be" or "can hold". */
  personMay: `(?:can|may)(?! (?:(?:not|also|only|still) )?(?:be|have|hold|carry|contain|include|cover|span|last|run|take up|exceed|range|appear|stay|remain)\\b)|(?:is|are) (?:allowed|permitted|able|free) to`,
  throughout: `for`,
  hasTime: `(?:has|have|gets?|given) (?:up to )?\\w+ (?:\\w+ )?(?:minute|hour|day|week|month)s?`,
  /** Admits that the line goes against what one would expect. */
  concession: `also|too|as well|still|even|anyway|regardless|despite|(?:al)?though|as usual|instead|on behalf`,
  notOneOfThem: `former|who (?:is|are) not|without being|on (?:their |the \\w+'s )?behalf|non-\\w+|un(?:verif|regist|confirm|approv|invit|assign)\\w+`,
  unlessWord: `unless|except`,
  predates: `(?:already|previously) (?:sent|made|issued|booked|created|running|scheduled)|existing \\w+ (?:keep|stay)s?|before (?:this|the)(?: \\w+)? (?:change[sd]?|feature|release|launch)`,
  standsIn: `(?:it|them)(?=\\W*$)`,
  /** Narrows a ban to some cases. */
  narrowing: `both|full|whole|entire|complete|at (?:the same|one) time|un(?:verified|confirmed|paid|read|approved|published|saved)`,
  restrictsLast: `alone`,
  oneAtMost: `(?:one|a single)(?=(?: [\\w-]+){1,3} (?:per|at a time|at once))|(?<=(?:only|just|exactly|takes|gets|holds|allows|accepts|carries) )one(?! of| hour| day| week| month| year| minute)`,
  headCount: `people|persons?|seats?`,
  singleUse: `single-use|one-time|one-off|(?:just|only) once|once only|(?:reus|used again|used twice)\\w*`,
  without: `without|with no`,
  needed: `needs?|requir\\w+|mandatory|must|have to|only (?:with|after|if|when|once|\\w+ed)|has to`,
  atAllTimes: `at all times|at any hour|always`,
  /** An edge case past a deadline, or one that is let through against it. */
  tooLate: `already|still|anyway|after|late|past`,
  /** Who acts in a passive sentence, or who sees. */
  otherParty: `(?<=(?:ed|off|en) by |visible to |available to )(?:an? |the |any )?\\w+(?: \\w+)?|^(?!the (?:app|system|service|site))(?:\\w+ ){1,4}(?=(?:can|may) (?!be ))`,
  absence: `without|unless|before|until`,
  componentName: `System|Service|Agent|Module|Manager|Component|Engine`,
  hourly: `hourly`,
  ordinalEnding: `st|nd|rd|th`,
  /** Ends the words for what a Korean sentence is about. */
  topicMarker: ``,
  sentenceTopic: ``,
  nounEnding: `\\w{3,}(?:ing|ions?|ers?)|approval|removal|withdrawal|photos?|images?|pictures?|attempts?|attachments?`,
  /** With `nounEnding`, tells "a refund" and "a deleted card" from a verb. */
  beforeNoun: `an?|the|their|its|each|every|any|no|of|all|one|\\d+
    (?:must|can|may|shall|should) (?!be |not |also |only |still |never |\\w+ly )\\w+(?: (?!or|and|to)\\w+)?`,
  afterNoun: `is|are|must|can|may|will`,
  permission: `allows?|permits?|prevents?|blocks?`,
  hasUse: `download|view|open|read|see|access|use|redeem|restore|replay|export
    accept|respond|answer|return|come back|resume|reopen|finish|complete|sign|join|book|claim|spend|spent|used|watch|play|search|collect`,

  /** Says that nobody is asked. */
  byItself: `by itself|on its own|automatically|silently|with no \\w+|without \\w+`,
  /** Opens a condition, which in Korean it closes. */
  claimCondition: `if|when(?:ever)?|unless|without|with no|until|after(?! \\W?\\d)|before|while|once(?! an? | per |\\W*$)|except|during|whose|that|who|which
    upon|in case|as long as|even`,
  /** Joins two things that are done. */
  deedJoiner: "and|but|then|so",

  upperBound: `at most|up to|(?:no|not) (?:more|longer|later|larger) than|max(?:imum)?|limit(?:ed)?|cap(?:s|ped)?|within|under|only|less than|fewer than|or (?:less|fewer)
    as (?:high|long|many|much|large) as`,
  lowerBound:
    "at least|minimum|min|no (?:fewer|less|shorter|earlier) than|or more|or longer|or older|as (?:little|low|few) as",
  pastBound: "(?<!no |not )(?:more|longer|larger|older|bigger|later) than|over|above|exceed(?:s|ing)?|beyond|past",
  shortOf: `(?<!no |not )(?:less|fewer|shorter|smaller|lower|younger) than|below|under`,
  aheadOf: "before|ahead|in advance|prior|notice|early",
  /** After how long a thing itself is. */
  ofLength: `long|in length`,
  /** After a number that sets no limit. */
  eachInTurn: ` at a time`,
  /** After the time over which a limit is counted. */
  slidingWindow: `window`,
  /** Beside a number that names something. */
  codeLabel: `status(?: code)?|codes?|errors?|responses?|http|port|version|step|level|tier|phase|page(?= \\d)`,
  rangeStart: `from|between|has|of|is`,
  rangeEnd: `to|and`,
  interval: "every|each",
  /** Before a unit of time, or one by itself. */
  perPeriod: "(?:an?|per|each|every|in (?:an?|any|one|1)) (?:calendar |single )?",
  daily: "^daily|daily(?= (?:at|by|and|limit|cap)\\b|\\W*$)",
  weekly: "weekly(?= (?:at|on|by|and)\\b|\\W*$)",
  monthly: "^monthly|monthly(?= (?:at|on|by|and|limit|cap)\\b|\\W*$)",
  percent: `per ?cent`,
  /** After the length of an interval. */
  apart: `intervals?|apart`,
  afternoon: "pm",
  justOnce: "once(?= an? | per | every | each | more|,|\\W*$)",
  justOne: `one(?=(?: \\w+){1,3} each)|^an?(?= (?:minute|hour|day|week|month|year) (?:before|after))|(?<=(?:most|than|to|of) )one(?! of)|a single
    one(?=[ -](?:minute|hour|day|week|month|year))`,
  /** Counts things of any sort. */
  anyCounter: "",
  /** Before what a limit is counted by. */
  perThing: "per|for each",
  endlessTime: `(?:at )?any ?time(?! (?:before|until|up|during|within|while|after|between))|at any (?:point|stage|hour|moment|date)(?! before| until| during)(?: of the day(?: or night)?)?|whenever (?:they|he|she) (?:like|want|wish|choose|please)s?
    indefinitely|for ?ever|permanently(?! delet| remov| eras)(?<!(?:deleted|removed|erased|deletes|removes)[^,]{0,40})|never (?:expires?|lapses?|ends|runs out|stops working)|(?:does|do) not expire|no (?:time limit|expiry|deadline|end date)|around the clock
    (?:no matter|regardless of) (?:how (?:old|late|long|much time)[^,.]*|when|(?:its |their )?age)|however (?:old|late|long)[^,.]*|for good(?<!(?:deleted|removed|erased|gone) for good)|day (?:or|and) night|overnight|24/7|any day|even (?:after|once)|as (?:long|late|far back) as (?:they|the \\w+) (?:like|want|wish|need|choose)s?`,
  endlessCount: `unlimited|without (?:any |a )?(?:limit|cap|restriction)s?|no (?:upper )?(?:limit|cap|maximum)|any (?:number|amount|size|length)|as (?:many|much|often)(?! as \\d)|(?:is|are) not (?:limited|capped)|uncapped|repeatedly|again and again|(?:regardless of|whatever) (?:the |its |their )?(?:size|amount|number|length)`,
  deadline:
    "until|only (?:\\w+ ){0,4}(?:before|while|during|within|on|between)|up to the|no later than|deadline|due (?:time|date)",
  /** A handling that lets the case pass. */
  goesThrough:
    "accept(?:s|ed)?|allow(?:s|ed)|still|anyway|as (?:usual|normal)|normally|goes (?:through|ahead)|succeeds|proceeds|confirmed|saved|joins?|added|in full|full refund",
  tellsOfLimit: `limit|no \\w+|reached`,
  anyPerson: "user",
  /** People beside those of `person`. */
  role: `staff|companions?|friends?|nurses?|doctors?|coach(?:es)?|colleagues?|teammates?|clerks?|clients?|parents?|assistants?|moderators?|reviewers?|approvers?|authors?|developers?|receptionists?|supervisors?|attendees?|participants?|others|someone else|residents?|workers?|candidates?|applicants?|recruiters?|operators?|contractors?|couriers?|passengers?|instructors?|tutors?|volunteers?|accountants?|technicians?|guardians?`,
  oneOfSeveral: `or`,
  subjectParticle: ``,
  /** A word after which a new phrase begins, so that it says nothing of the next word. */
  endsPhrase: "\\w+[^s']s(?=$)|\\w+(?=[,;:])",
  always: "always|every|all|any|regardless|even|whether or not|still",
  anyone: `anyone|anybody|everyone|everybody|(?:any|every|all) (?:\\w+ ){1,3}(?:can|may)`,
  permits: "can|may|(?:is|are) (?:allowed|permitted|able|free) to|lets?|allows?",
  restricts: "(?<!-)only(?! (?:once|if|when|after|the (?:last|first)|\\W?\\d))|solely|exclusively",
  likewise: "also|too|as well|any|other",
  /** Ties a word to its part in the sentence, such as who receives or by what means. */
  caseMarker: "by|to|into|onto|from|on|in|via|through|for|with|at|over|as",
  /** Words that tell two things of one name apart. */
  distinguishing: `two|both|full|half|whole|entire|partial|first|second|third|last|next|previous|earlier|later(?! than)|old|new|own|other|another|same|twice|again|duplicate|extra|further|original|existing|default|total|free(?= (?!of)\\w)|(?<!(?:is|are|be) )paid|premium`,
  measureWords: `second|minute|hour|day|week|month|year|time|maximum|minimum|max|limit|allow|stay|everything|anything|exceed|long|longer|larger|fewer|less
    calendar|working|business|automatically|single|number|size|kb|mb|gb|am|pm|later|old|older|remain|still|even|anyone|everyone|ensure|provide|get|make|become|period|ever
    high|whole|however|itself|past
    cli|api|tool|server|bot|anyway|click|different|back|hourly|daily|weekly|monthly|th|also|set
    available
    down|up|during|moment|early|immediately|little|cap|ago|made|late|last|people|wish|like|want|data|many|much|interval|between|go
    free`,
};

/** Choices of which a product can make only one. */
export const contrasts = [
  [
    "(?<!(?:est|recent)(?: \\w+)? )first|earliest|oldest|earlier|older|in (?:the )?order of",
    "last(?! \\d| for)|latest|newest|most recent|newer|later(?= \\w+\\W*$)",
  ],
  [
    "highest|largest|biggest|descending|most expensive|higher|larger",
    "lowest|smallest|ascending|cheapest|lower|smaller",
  ],
  ["round\\w*(?: \\w+){0,3} up", "round\\w*(?: \\w+){0,3} down|truncat\\w+", "to the nearest"],
  [
    "(?:every|all|both)(?=(?: \\w+){1,5} (?:must|ha(?:s|ve) \\w+ed))",
    "any one|either(?! way)|a single|a majority|one of",
  ],
  ["automatically|by itself", "manually|by hand"],
  ["public(?:ly)?", "private(?:ly)?"],
  ["(?:on|enabled|ticked|checked) by default", "(?:off|disabled|unticked|unchecked) by default"],
  [
    "immediately|at once|right away|straight away",
    "at the end of|(?:next|following) (?:\\w+ )?(?:day|month|cycle|period)",
  ],
  ["in full|full refund", "pro-?rat\\w+|partial\\w*|half"],
];

/** Words that say the same of a product. Those after `not` say the opposite. */
export const meanings = {
  keep: {
    is: "keep(?:s|ing)?(?! \\w+ing)|kept|retain\\w*|retention|stor(?:es|ed)|h[eo]lds?|preserv\\w+|(?:is|are|be|stays?|remains?) (?:valid|available|active|live|open|up)(?! to \\d| only| as| in| to| on)|valid(?= for| until)|(?:auto)?sav(?:es?|ed)|writes(?=.* to )|lasts?(?= for| \\d)|works?(?= for| until)|(?:is|stays?|remains?) (?:good|usable|signed in)|waits?(?=.* for \\d)",
    not: "delet\\w+|takes?(?=(?: \\w+){0,3} down)|taken down|drop(?:s|ped)?|remov\\w+|eras\\w+|purg\\w+|discard\\w*|wip(?:es?|ed)|clear(?:s|ed)|(?<=(?:can|may|to|not|must) )(?:clear|empty)|empt(?:ies|ied)|expir\\w+|laps(?:es?|ed)|stops? working|(?<=session )ends|(?:signed|signs|logged|logs)(?: \\w+){0,2} out|releas(?:es|ed)|(?:is|are) lost|disappears?|destroy\\w*",
  },
  show: {
    is: "show(?:s|n|ing)?|display\\w*|sees?|seen|view(?:s|ed)?|visible|appears?|reveal\\w*|expos\\w+|list(?:s|ed)|(?<=(?:can|may|cannot) )(?:open|read|access|watch|browse|look)|print(?:s|ed)?|disclos\\w+|shares?(?=.* with )",
    not: "hid(?:es?|den)|mask(?:s|ed)?|conceal\\w*|anonymous|invisible",
  },
  send: {
    is: "send(?:s|ing)?|sent|notif\\w+|tells?|told|inform(?:s|ed)?|alert(?:s|ed)|emails(?= the| an?| each)|emailed|report(?:s|ed)(?= to)|(?<=(?:not|never) )e-?mails?|receiv(?:es?|ed)|fires?|(?:goes|go|went) out|texts|messages(?= the)|(?:gets?|goes to)(?=(?: \\w+){0,3} (?:e-?mail|text|notification|alert))",
    not: "",
  },
  remind: { is: "remind\\w*", not: "" },
  change: {
    is: "chang(?:es?|ed|ing)(?! hands)|rais(?:es?|ed)|lowers?|increas(?:es?|ed)|reduc(?:es?|ed)|edit(?:s|ed|ing|able)?|modif\\w+|amend\\w*|alter(?:s|ed)?|overwrit\\w+|overrid\\w+|rewrit\\w+|revis(?:es?|ed)|reword\\w*|replac(?:es?|ed)|mov(?:es?|ed)(?= to)|fixes|reschedul\\w+|updat(?:es?|ed)(?! every| hourly| daily| once| within| in real)|renam\\w+|adjust(?:s|ed)?|corrects?(?= the| an?| their)",
    not: "unchanged|read-only",
  },
  refresh: {
    is: "refresh\\w*|updat(?:es?|ed)(?= every| hourly| daily| once| within| in real)|sync(?:s|ed)?|reload\\w*",
    not: "",
  },
  cancel: {
    is: "cancel\\w*|takes?(?=(?: \\w+){0,3} back)|recall\\w*|rescind\\w*|withdraw\\w*|retract\\w*|revok\\w+|void(?:s|ed)?|call(?:s|ed)?(?=(?: \\w+){0,3} off)",
    not: "",
  },
  upload: { is: "upload\\w*|attach\\w*", not: "" },
  charge: {
    is: "charg(?:es?|ed|ing)|bill(?:s|ed)|fees?|costs?|pays?(?= \\W?\\d| for| an? fee)",
    not: "free of charge|at no (?:cost|charge)|(?:is|are|for) free(?! to)|waiv\\w+",
  },
  refund: { is: "refund(?:s|ed|able)?|reimburs\\w+|money back", not: "non-?refundable" },
  include: {
    is: "includ\\w+|contains?|carr(?:y|ies)|covers?|spans?|counts?(?= towards?| as| against)|counted",
    not: "exclud\\w+|omit\\w*|leaves? out|left out|skip(?:s|ped)",
  },
  require: { is: "requir\\w+|needs?|mandatory", not: "optional" },
  book: { is: "book(?:s|ed|ings?)|reserv\\w+", not: "" },
  lock: { is: "lock(?:s|ed|out)?|suspend\\w*", not: "" },
  move: { is: "mov(?:es?|ed)|transfer\\w*|hands? over|changes? hands", not: "" },
  approve: { is: "approv(?:es?|ed|al)|sign(?:s|ed)? off|authori[sz]es?", not: "" },
  restore: {
    is: "restor\\w+|reactivat\\w+|reinstat\\w+|recover\\w*|undo\\w*|revers(?:es?|ed)|revert\\w*|rolls? back|brings?(?=(?: \\w+){0,3} back)",
    not: "",
  },
  write: { is: "writ(?:es?|ten)", not: "" },
  download: { is: "download\\w*", not: "" },
  retry: { is: "retr(?:y|ies|ied)|attempt(?:s|ed)?|tries|retak\\w+", not: "" },
  create: { is: "creat(?:es?|ed|ing)|generat(?:es?|ed)|(?:re)?builds?|produc(?:es?|ed)|issu(?:es|ed)", not: "" },
  use: { is: "us(?:es?|ed)|spen[dt]s?|redeem\\w*|appl(?:y|ies|ied)(?! for| to)", not: "" },
  start: { is: "(?:opens|starts?|begins?)(?= \\W?\\d| at| within| on| only| playing|\\W*$)", not: "" },
  close: { is: "clos(?:es?|ed|ing)|end(?:s|ed)?|terminat(?:es?|ed)|shuts?", not: "" },
  request: {
    is: "request(?:s|ed)?|asks? for|appl(?:y|ies) for|claim(?:s|ed)?|submi(?:ts?|tted|ssions?)|hands? in",
    not: "",
  },
  publish: { is: "publish(?:es|ed)?|post(?:s|ed)?", not: "" },
  extend: { is: "exten(?:ds?|ded|sions?)|prolong\\w*|renew\\w*", not: "" },
  borrow: { is: "borrow\\w*|rent(?:s|ed)|takes? out|loans?", not: "" },
  answer: { is: "answer(?:s|ed)?|repl(?:y|ies|ied)|respon(?:ds?|ses?)", not: "" },
  combine: { is: "combin(?:es?|ed)|stack(?:s|ed)?|merg(?:es?|ed)", not: "" },
  search: { is: "search(?:es|ed)?|looks? up", not: "" },
  accept: { is: "accept(?:s|ed)?", not: "" },
  choose: { is: "choos\\w+|chosen?|pick(?:s|ed)?|select(?:s|ed)?", not: "" },
  give: { is: "giv(?:es?|en)|grant(?:s|ed)?|award(?:s|ed)?|earns?", not: "" },
  add: { is: "add(?:s|ed)?|puts?|insert\\w*|append\\w*", not: "" },
  sort: { is: "sort(?:s|ed)?|rank(?:s|ed)?", not: "" },
  switch: {
    is: "(?:turn|switch)\\w*(?=(?: \\w+){0,3} on)|enabl\\w+|activat\\w+",
    not: "(?:turn|switch)\\w*(?=(?: \\w+){0,3} off)|disabl\\w+|deactivat\\w+",
  },
  record: { is: "record(?:s|ed)?|logs(?! (?:in|out))|logged(?! (?:in|out))|track(?:s|ed)?|captur(?:es?|ed)", not: "" },
  photo: { is: "photos?|images?|pictures?", not: "" },
  allow: {
    is: "allow\\w*|permit(?:s|ted)|lets?",
    not: "refus\\w+|reject(?:s|(?<=(?:is|are|be) reject)ed)|block(?:s|(?<=(?:is|are|be) block)ed)|den(?:y|ies|ied)|prevent\\w*|forbid\\w*|prohibit\\w*",
  },
};
