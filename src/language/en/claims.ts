/** What a line of a pitch is compared by. */
export const claims = {
  claimNegation:
    "(?<!or )not(?! only| just)|never|cannot|\\w+n['’]t|no(?!-| (?:matter|more|later|fewer|less|longer(?: than|\\W*$)|earlier))|nobody|nothing|neither",
  /** A "not" that picks out people or things, and denies nothing. */
  describing: `(?:who|that|which|whose) (?:\\w+ ){0,3}(?:cannot|not|\\w+n't)|with no`,
  /** Turns a case into its opposite. */
  switchedOff: `disabled|inactive|invalid|un(?!der|til|less|it|iq)\\w+(?:ed|able)|not|no`,
  /** The ending that a stem of one syllable keeps. */
  shortPossessive: ``,
  /** A particle that the stemmer leaves on. */
  looseParticle: ``,
  /** Words that are about something only elsewhere. */
  idleWords: `(?:working|business|calendar)(?= (?:day|week|month|year|hour)s?\\b)|(?<=^the )(?:cli|api|tool|server|bot)(?= \\w+s\\b| must| shall| never)`,
  relativePronoun: `who|that|which|whose`,
  orElse: `or`,
  /** After the first of two verbs. */
  eitherAct: `or(?<=^\\w+ or)`,
  turnsAway: `refus\\w+|reject\\w*|den(?:y|ies)`,
  mainSubject: ``,
  /** Names whom or what a ban does not cover. */
  sparing: `(?<=any(?:one|body|thing|where)? (?:\\w+ ){0,2})(?:except|other than|but|besides|apart from)|(?<=(?:anyone|anybody|someone|people) )who (?:is|are) not`,
  inPlaceOf: `instead|rather than|in place of`,
  ownAuthority: `on (?:their|his|her) own|alone|by themselves|single-handed\\w*|straight away|skip\\w*|bypass\\w*`,
  /** Said of something that is done more than once. */
  repeats: `keeps? \\w+ing|repeat\\w*|every \\w+(?: \\w+)? until|until .* every|again and again|more than once|several times|each time`,
  overCap: `another|one more|an? (?:extra|additional|further)|still|anyway|as usual|regardless|even`,
  /** A thing is over at some moment. */
  endsAt: `stops? (?:working|accepting|taking)|clos(?:es?|ed)(?= at| when| once)|ends(?= at| when| with)|expires(?= at| when| once| with| as soon)|no longer (?:works|valid)`,
  neverEnds: `never (?:expires?|lapses?|ends|runs out)|not expire|no expiry|indefinitely|for ?ever|permanently|for good`,
  /** Follows the root of a verb. */
  verbEnding: ``,
  /** Beside `measureWords`, the stems that say nothing of what a line is about. */
  smallWord: `goe?s?|take|welcom|entitl|right|els|except|becaus|unless|someon|els|although|themselv|throughout|otherwis|abov|below|through|part|whether|alreadi|alon|ahead|soon|wai|instead|usual|whichev|whoev|either|both|includ(?=ing)`,
  /** Comes after the head of a subject. */
  endsHead: `who|whose|that|which|with|without|on|in|of|from|at|for|\\w{3,}ed(?= (?:on|in|to|by|as) )|can|may|is|are`,
  /** What only a person may, where a file "may be" or "can hold". */
  personMay: `(?:can|may)(?! (?:(?:not|also|only|still) )?(?:be|have|hold|carry|contain|include|cover|span|last|run|take up|exceed|range|appear|stay|remain)\\b)|(?:is|are) (?:allowed|permitted|able|free|welcome|entitled) to`,
  throughout: `for`,
  hasTime: `(?:has|have|gets?|given) (?:up to )?\\w+ (?:\\w+ )?(?:minute|hour|day|week|month)s?`,
  /** Admits that the line goes against what one would expect. */
  concession: `also|too|as well|(?<!must |should |shall )still|even|anyway|regardless|despite|(?:al)?though|as usual|instead|on behalf`,
  notOneOfThem: `former|who (?:is|are) not|without being|on (?:their |the \\w+'s )?behalf|non-\\w+|un(?:verif|regist|confirm|approv|invit|assign)\\w+`,
  unlessWord: `unless|except`,
  predates: `(?:already|previously) (?:sent|made|issued|booked|created|running|scheduled)|existing \\w+ (?:keep|stay)s?|before (?:this|the)(?: \\w+)? (?:change[sd]?|feature|release|launch)`,
  standsIn: `(?:it|them)(?=\\W*$)`,
  /** Narrows a ban to some cases. */
  narrowing: `both|full|whole|entire|complete|at (?:the same|one) time|un(?:verified|confirmed|paid|read|approved|published|saved)`,
  /** Before a noun, says what has become of it. */
  inState: `(?<=\\b(?:an?|the|each|every|any|no) )\\w{3,}ed`,
  others: `others?|another|else`,
  /** Has someone refrain. */
  holdsBack: `to (?:skip|wait|avoid|stay (?:out|away))`,
  anyOther: `other|another|same`,
  /** What a list is ordered by. */
  orderKey: `(?<=(?:sort|order|rank)(?:s|ed)? (?:\\w+ ){0,3}by (?:the |their )?)\\w+(?: \\w+)?|alphabetical\\w*|(?:\\w+est|most \\w+)(?= (?:\\w+ )?first)`,
  byDefault: `default\\w*`,
  restrictsLast: `alone`,
  oneAtMost: `(?:one|a single)(?=(?: [\\w-]+){1,3} (?:per|at a time|at once))|(?<=(?:only|just|exactly|takes|gets|holds|allows|accepts|carries) )one(?! of| hour| day| week| month| year| minute)`,
  headCount: `people|persons?|seats?`,
  singleUse: `single-use|one-time|for one \\w+|once(?=,)|one-off|(?:just|only) once|once only|(?:reus|used again|used twice)\\w*`,
  without: `without|with no|skip(?:s|ping)?|no need for`,
  needed: `needs?|requir\\w+|mandatory|must|have to|only (?:with|after|if|when|once|\\w+ed)|has to|(?:approves|signs|checks|confirms|reviews|verifies|inspects)(?: \\w+){0,3} (?:every|each|all|any|before)`,
  atAllTimes: `at all times|at any hour|always`,
  /** An edge case past a deadline, or one that is let through against it. */
  tooLate: `already|still|anyway|after|late|past`,
  /** Who acts in a passive sentence, or who sees. */
  otherParty: `(?<=(?:ed|off|en) by |visible to |available to )(?:an? |the |any )?\\w+(?: \\w+)?|^(?!the (?:app|system|service|site))(?:\\w+ ){1,4}(?=(?:can|may) (?!be ))`,
  absence: `without|unless|before|until`,
  notYet: `before|until`,
  afterwards: `after|once`,
  componentName: `System|Service|Agent|Module|Manager|Component|Engine`,
  hourly: `hourly`,
  ordinalEnding: `st|nd|rd|th`,
  /** Ends the words for what a Korean sentence is about. */
  topicMarker: ``,
  sentenceTopic: ``,
  nounEnding: `\\w{3,}(?:ing|ions?|ers?)|approval|removal|withdrawal|attempts?|attachments?`,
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
  claimCondition: `if|when(?:ever)?|unless|without|with no|until|after(?! \\W?\\d)|before|while|once(?! an? | in an? | per |\\W*$)|except|during|whose|that|who|which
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
  codeLabel: `st|nd|rd|th|status(?: code)?|codes?|errors?|responses?|http|port|version|step|level|tier|phase|page(?= \\d)`,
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
  apart: `intervals?|apart|between`,
  afternoon: "pm",
  justOnce: "once(?= an? | in an? | per | every | each | more|,|\\W*$)",
  justOne: `one(?=(?: \\w+){1,3} each)|^an?(?= (?:minute|hour|day|week|month|year) (?:before|after))|(?<=(?:most|than|to|of) )one(?! of)|a single
    one(?=[ -](?:minute|hour|day|week|month|year))
    one(?=(?: \\w+){1,2} (?:an?|per) (?:hour|day|week|month|year))`,
  /** Counts things of any sort. */
  anyCounter: "",
  /** Before what a limit is counted by. */
  perThing: "per|for each",
  endlessTime: `(?:at )?any ?time(?! (?:before|until|up|during|within|while|after|between))|at any (?:point|stage|hour|moment|date)(?! before| until| during)(?: of the day(?: or night)?)?|whenever (?:they|he|she) (?:like|want|wish|choose|please)s?
    indefinitely|for ?ever|permanently(?! delet| remov| eras)(?<!(?:deleted|removed|erased|deletes|removes)[^,]{0,40})|never (?:expires?|lapses?|ends|runs out|stops working)|(?:does|do) not expire|no (?:time limit|expiry|deadline|end date)|around the clock
    (?:no matter|regardless of) (?:how (?:old|late|long|much time)[^,.]*|when|(?:its |their )?age)|however (?:old|late|long)[^,.]*|for good(?<!(?:deleted|removed|erased|gone) for good)|day (?:or|and) night|overnight|24/7|any day|even (?:after|once)|(?<=still [^,]{0,50})on the (?:same )?(?:day|morning)|right up (?:to|until)|(?:until|up to) the (?:very )?last (?:minute|moment)|at short notice|as (?:long|late|far back) as (?:they|the \\w+) (?:like|want|wish|need|choose)s?`,
  endlessCount: `unlimited|without (?:any |a )?(?:limit|cap|restriction)s?|no (?:upper )?(?:limit|cap|maximum)|any (?:number|amount|size|length)|as (?:many|much|often|frequently)(?! as \\d)|(?:is|are) not (?:limited|capped)|uncapped|however (?:many|much|large|often)|no matter how (?:many|much|large|big|often)|repeatedly|again and again|(?:regardless of|whatever) (?:the |its |their )?(?:size|amount|number|length)`,
  deadline:
    "until|only (?:\\w+ ){0,4}(?:before|while|during|within|on|between)|up to the|no later than|deadline|due (?:time|date)",
  /** A handling that lets the case pass. */
  goesThrough:
    "(?<!the )(?:accept(?:s|ed)?|allow(?:s|ed))|still|anyway|as (?:usual|normal)|normally|goes (?:through|ahead)|succeeds|proceeds|confirmed|saved|joins?|added|grant(?:s|ed)|lets|same \\w+ \\w+s|in full|full refund",
  tellsOfLimit: `limit|no \\w+|reached`,
  anyPerson: "user",
  /** People beside those of `person`. */
  role: `staff|companions?|friends?|nurses?|doctors?|coach(?:es)?|colleagues?|teammates?|clerks?|clients?|parents?|assistants?|moderators?|reviewers?|approvers?|authors?|developers?|receptionists?|supervisors?|attendees?|participants?|others|someone else|residents?|workers?|candidates?|applicants?|recruiters?|operators?|contractors?|couriers?|passengers?|instructors?|tutors?|volunteers?|accountants?|technicians?|guardians?
    (?:renter|cleaner|mechanic|assessor|inspector|mover|pharmacist|dentist|therapist|physician|surgeon|vet|carer|caregiver|cashier|waiter|chef|cook|barista|dispatcher|picker|packer|installer|plumber|electrician|engineer|designer|writer|translator|photographer|artist|musician|listener|viewer|learner|pupil|trainee|trainer|mentor|lecturer|professor|librarian|patron|borrower|lender|donor|sponsor|fundraiser|landlord|neighbour|neighbor|flatmate|roommate|concierge|caretaker|guard|warden|steward|usher|referee|captain|leader|director|executive|officer|secretary|treasurer|auditor|lawyer|solicitor|adviser|advisor|consultant|broker|banker|teller|investor|adjuster|underwriter|policyholder|claimant|holder|farmer|grower|merchant|supplier|vendor|retailer|freelancer|intern|administrator|maintainer|contributor|collaborator|follower|fan|spouse|relative|sibling|invitee|recipient|sender|requester|assignee|delegate|deputy|speaker|exhibitor|interviewer|planner|scheduler|coordinator|specialist|representative|attendant|pilot|guide|cyclist|runner|swimmer|camper|diner|stylist|groomer|sitter|walker|voter|citizen|caller|payer|payee|creator|bookkeeper|lead(?= [a-z]+s\\b))s?|child(?:ren)?|crew`,
  /** Names someone by what they did. */
  partyToIt: `sender|author|creator|cardholder|requester|uploader`,
  ordinaryUser: `user|customer|member`,
  /** Where one who acts would stand, a word of this shape is a person, but for the things that are so named. */
  agentNoun: `(?!(?:ord|off|remind|numb|count|filt|fold|bann|head|foot|serv|brows|tim|scann|print|transf|vouch|lett|charg|lock|met|answ|regist|ledg|rost|newslett|trigg|paramet|identifi|contain|play|pars|handl|rout|rend|load|buff|bord|lay|ti|chapt|charact|quart|wat|weath|pap|cov|pow|deliv|ent|oth|eith|aft|und|ov|nev|wheth|form|lat|earli|long|larg|high|low|old|new|bigg|small|short|few|mark|tickl|stick|post|fly|trail|cart|draw|dinn|summ|wint|comput|spinn|slid|track|adapt|provid|clust|mast|lint|compil|build|runn|import|export|download|upload|schedul|convert|validat)ers?\\b|(?:err|do|flo|col|sens|monit|curs|edit|indicat|select|connect|generat|process|fact|mirr|mot|behavi|anch|min|maj|pri|f|n|calculat|validat|elevat|tract|project|refrigerat|corrid)ors?\\b)[a-z]{3,}(?:er|or|ist|ian)s?(?<!lists?)`,
  oneOfSeveral: `or`,
  subjectParticle: ``,
  /** A word after which a new phrase begins, so that it says nothing of the next word. */
  endsPhrase: "\\w+[^s']s(?=$)|\\w+(?=[,;:])",
  always: "always|every|all|any|regardless|even|whether or not|still",
  anyone: `anyone|anybody|everyone|everybody|(?:any|every|all) (?:\\w+ ){1,3}(?:can|may)`,
  permits: "can|may|(?:is|are) (?:allowed|permitted|able|free|welcome|entitled) to|lets?|allows?",
  restricts: "(?<!-)only(?! (?:once|if|when|after|the (?:last|first)|\\W?\\d))|solely|exclusively",
  likewise: "also|too|as well|any|other",
  /** Ties a word to its part in the sentence, such as who receives or by what means. */
  caseMarker: "by|to|into|onto|from|on|in|via|through|for|with|at|over|as",
  /** Words that tell two things of one name apart. */
  distinguishing: `two|both|full|half|whole|entire|partial|first|second|third|last|next|previous|earlier|later(?! than)|old|new|own|other|another|same|twice|again|duplicate|extra|further|original|existing|default|total|free(?= (?!of)\\w)|(?<!(?:is|are|be) )paid|premium|more than`,
  measureWords: `second|minute|hour|day|week|month|year|time|maximum|minimum|max|limit|allow|stay|everything|anything|exceed|long|longer|larger|fewer|less
    automatically|single|number|size|kb|mb|gb|am|pm|later|old|older|remain|still|even|anyone|everyone|ensure|provide|get|make|become|period|ever
    high|whole|however|itself|past
    anyway|click|different|back|hourly|daily|weekly|monthly|th|also|set
    available
    down|up|during|moment|early|immediately|little|cap|ago|made|late|last|people|wish|like|want|data|many|much|interval|between|go
    free`,
};
