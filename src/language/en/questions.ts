/** What prompts a persona's question, and under `says…`, what shows that the draft has answered it. */
export const questions = {
  /** Ends the name of a thing. */
  afterObject: `and|or|but|in|into|on|at|to|for|from|by|with|without|within|before|after|when|if|that|which|who|as|is|are|until|unchanged|only|so|while|once|unless|per|every|first`,
  objectMarker: "",
  anchored:
    "after|from|since|before|of (?:the|an?|their|its|being|\\w+ing)|once|when|if|following|until|later|old|last|past|next|ago|each|inactiv\\w+",
  lasting: "keeps?|kept|h[eo]lds?|valid|lasts?|expires?|stays?|remains?|available|retain\\w*|lock\\w*",
  runsOut: "expires?|lapses?|valid for|h[eo]lds?|delet\\w+|cancel(?:s|led)|stops working|releas(?:es|ed)",
  sortedBy: "(?:sort|order|rank)(?:s|ed)?(?: \\w+){0,3} by",
  competes: "(?:books?|reserves?|claims?|redeems?|bids?)(?! (?:is|are|page|whose|that))",
  commits: `(?:pay|submit|send|order|create|invite|post|confirm|upload|import|transfer|request|publish|add|approve|refund|tip|donate|appl(?:y|ie))s?(?<!(?:will|\\w+ed) \\w+)`,
  passesOn: "(?:share|cop(?:y|ie)|schedule|forward|duplicate|embed)s?",
  promisesBy: `within`,
  countsEvents: `orders?|bookings?|reservations?|requests?|invitations?|offers?|times|applications?|tickets?|reviews?`,
  provides: `enters?|types?|writes?|attach(?:es)?|uploads?|posts?|submits?|saves?|rates?`,
  alters: `edits?|changes?|renames?|reorders?|moves?|updates?`,
  governs: `deletes?|archives?|cancels?|approves?|exports?|publishes|publish|invites?|transfers?|revokes?|merges?|closes?|locks?|assigns?|removes?`,
  deletes: `deletes?|erases?|purges?`,
  keeps: "keeps(?! \\w+ing)|retains|stores|records|logs|remembers",
  reveals: "shows?|displays?|reveals?|exposes?",
  messageNoun: `e-?mail|sms|text message|push (?:notification|message)|notification|reminder|invitation|alert|mail`,
  sends: "sends?|sent|emails|emailed|receives?|gets?|texts",
  listNoun: "(?<=(?:an?|the) )list of|lists(?= (?:the|each|every|all|their))",
  tellsVaguely:
    "(?<!without )(?:an?|the) (?:\\w+ )?(?:error|warning|message|notice|explanation)(?! (?:that|say|with|explain|nam|ask|tell|list|giv)\\w*)",
  attemptNoun: "attempts?|tries|failures|failed|wrong|incorrect",
  characterUnit: "character",
  prices: "discount|fee|refund\\w*|charg\\w+|commission|off|price|tax|points|credit",
  waitsOn: "approv\\w+|review(?:s|ed)|repl(?:y|ies)|answers?|responds?|confirms?|accepts?",
  slowWork: `export\\w*|import\\w*|sync\\w*|convert\\w*|migrat\\w+|back(?:s|ing)? ?up|in bulk|restor\\w+|uploads? (?:an? )?(?:\\w+ )?(?:csv|video|spreadsheet|folder)`,
  /** Cannot simply be left, as a page that was opened can. */
  takesEffect: `(?:delet|remov|cancel|send|submit|approv|reject|declin|publish|post|pay|archiv|clos|merg|transfer|assign|invit|accept|mark|block|revok|sign|order|book)(?:e?s|e)?`,
  /** Shows that a figure measures a problem, and not just the product. */
  hurts: `tickets?|complain\\w*|calls?|support|los[et]s?|leaves?|abandon\\w*|drops?|fail\\w*|late|miss\\w*|wast\\w+|takes?|spends?|costs?|wait\\w*|by hand|manual\\w*|never|wrong|errors?|churn\\w*|cancel\\w*|no-shows?|refunds?`,
  sharedUse: `teams?|shared?|colleagues?|workspace|another \\w+(?:er|or)|others|staff|admins?`,
  byDay: `daily|today|that day|each day|a day|per day|streak`,
  callsOff: `cancel(?:s|led)?|withdraws?|recalls?|unsends?`,
  inBulk: `in bulk|bulk|batch|a list of|several \\w+s|multiple \\w+s`,
  bringsIn: `cop(?:y|ies|ied)|imports?|restor(?:es?|ed)|duplicates?(?= an? | the )|appl(?:y|ies) an? template`,
  calculates: `scal(?:es?|ed)|amounts|splits?|pro-?rat\\w+|averages?|converts?|percentage`,
  ticks: `countdown|timer|stopwatch`,
  /** Can be done to one thing again and again. */
  prolongs: `extend(?:s|ed)?|snooz(?:es?|ed)|resends?|redeliver\\w*|renews?|restarts?|reschedul\\w+|postpon\\w+|rotat(?:es?|ed)`,
  suspends: `paus(?:es?|ed)|mutes?|freez(?:es?)|suspends?|locks?|blocks?`,
  signsUp: `joins?|subscribes?|notify me|follows?|opts? in|(?:turns?|switch(?:es)?) on|enables?|waitlist|waiting list`,
  behindScenes: `sav(?:es|ed)|stor(?:es|ed)|record(?:s|ed)|queu(?:es|ed)|regist(?:ers|ered)`,
  /** Sets a story off with nobody there. */
  comesDue: `past due|overdue|expires?|(?:is|are|becomes?|falls?) due|\\d+ \\w+ (?:pass|have passed|old|after)|(?:is|are|has been) (?:inactive|idle|unused)|(?:nightly|daily|weekly) \\w+ runs`,
  /** Leaves the product, and so can fail when the rest has not. */
  reachesOut: `e-?mails|sends?|texts|notif(?:ies|ied)|charges|refund(?:s|ed)|gets an? (?:e-?mail|text|notification)|(?:is|are) (?:sent|emailed|charged)`,
  onPhone: `taps?|phone(?! number)|mobile(?! number)|swipes?`,
  pressing: `press(?:es)?|taps?|clicks?|hits?|runs?|calls?`,
  choiceNoun: `length|duration|reason|period|interval|frequency|category|format|colou?r|level|priority|role|range|language|currency|type`,
  picksFrom: `picks?|chooses?|selects?`,
  /** Completes a figure. */
  ofWhat: `(?:of (?:all |the |our )?(?:\\w+ (?=\\w+s\\b))?\\w+|an? (?:day|week|month|year)|(?:per|each|every) \\w+)`,
  changesThings: `(?:add|creat|sav|delet|remov|cancel|mov|chang|updat|merg|send|sent|resend|replay|submit|approv|paus|extend|renew|restor|reset|rotat|revok|assign|mark|clos|archiv|prun|appl(?:y|ie)|import|transfer|invit|book|pay|charg|set|snooz|swap|edit|renam|lock|block)(?:e?s|e|e?d|led)?`,
  /** Can be done until there are very many. */
  piles: `adds?|creates?|pins?|invites?|uploads?|attach(?:es)?|bookmarks?|follows?`,
  personalises: `pin(?:s|ned)?|favou?rit\\w+|bookmark\\w*|mutes?|stars?|theme|dark mode|preferences?|goal|sav(?:es?|ed)(?= (?:an? |the |their )?(?:search|filter|view|draft))`,
  takesAway: `merg(?:es?|ed)|renam(?:es?|ed)|archiv(?:es?|ed)|deactivat(?:es?|ed)`,
  /** Puts something off, or waits for it. */
  defers: `snooz\\w+|schedul(?:es?|ed)|postpon\\w+|remind me|notify me|send later`,
  onlyLooks: `(?:opens?|views?|looks? at|visits?|scrolls?|hovers?|search(?:es)?|filters?|sorts?)(?!.* (?:and|then) )`,
  dryRun: `dry[- ]run`,
  /** Too general to be what a feature acts on. */
  noThing: `button|error|time|day|week|month|year|hour|minute|second|date|list|form|field|number|name|link(?=-)|way|thing|rest|end|start|top|bottom|first|last|next|old|new|own|same|other|reason|result|total|count|status|option|menu|tab|toast|banner|dialog|icon|command|tool|api|cli|server|endpoint|phone|device|browser|code|flag|line|value|change|limit|case|one|length|amount|people|team|company|feature|row|text|view|moment|background|info|information|detail|summary|default|percent|back|run|call|setting|sound|space|show|set`,
  /** Any other word with this ending names an activity. */
  thingInIng: `booking|meeting|listing|rating|recording|posting|building|drawing|reading|warning|saving|opening`,
  /** Says where, or for whom. */
  placePhrase: `(?:per|at|in|for|across|within) (?:(?:an?|the|each|every|one|their) )?\\w+`,
  /** Follows the name of a setting. */
  switchesIt: ``,
  makesNew: `creates?|posts?|registers?|uploads?|submits?`,
  calendarDate: `\\d{1,2} (?:january|february|march|april|june|july|august|september|october|november|december)`,
  /** Before a figure, says what it counts. */
  whatIsCounted: ``,
  verbOfNoun: ``,
  thingMarker: ``,

  saysReset: "resets?|rolling|calendar|midnight|time ?zone|runs from",
  saysTie: "ties?|tied|equal|then by",
  saysRace:
    "same (?:time|moment|slot|seat)|at once|simultaneous\\w*|concurrent\\w*|someone else|just (?:been )?taken|first (?:one|to)|in the order|two \\w+s",
  saysTwice: `twice|duplicate (?:request|submi\\w+|call)s?|double\\w*|(?:only|charge[sd]|sent|sends|counts?) once|(?<!\\d )second (?:\\w+ )?(?:time|call|request|tap|click|one)|already|idempotent|at most (?:1|one)|several times|again before`,
  saysSourceChanged: `(?:is|was|been|are|gets?) (?:changed|edited|deleted|removed|updated) (?:before|after|while|during|in the)|latest|snapshot|live|revok\\w+|(?:deletes?|edits?|completes?|changes?) (?:an?|the) \\w+ed|meantime|meanwhile|between`,
  saysRestore: "restor\\w+|undo\\w*|recover\\w*|permanent\\w*|for good|trash|bin|irreversibl\\w+",
  saysWarned:
    "remind\\w*|warn\\w*|before (?:it|they|the \\w+) (?:expires?|ends?|lapses?)|countdown|\\d \\w+ before|(?:time|days) (?:left|remaining)",
  saysLimitReached:
    "limit|reach\\w+|exceed\\w*|already|full|too (?:many|large|big|long)|more than|larger than|longer than|over|\\d(?:st|nd|rd|th)|used up",
  saysUndelivered:
    "bounc\\w+|retr(?:y|ies) the|resen[dt]\\w*|undeliver\\w+|(?:not|never|n't) (?:be )?(?:arrive|deliver|receiv|sent)\\w*|spam|(?:mail|sms|push|notification|delivery|sending)s?(?: \\w+)? (?:fails?|is down|off|disabled)",
  saysNextStep: "retry|again|another|other|instead|offers?|asks?|link|button|contact|suggest\\w*|how to|until|when",
  saysTarget: `our goal|the goal is|target|aim|success|expect\\w*|we want`,
  saysWorkingDays: "working|business|calendar|weekends?|holidays?",
  saysRounding: "round\\w*",
  saysCounting: "emoji|bytes?|unicode|spaces",
  saysWhoseAttempts:
    "per (?:account|device|user|address|ip|session)|same (?:account|device|address)|in a row|consecutive",
  saysLoad: "percentile|p9\\d|\\d%|under load|concurrent|on (?:a )?[345]g|up to \\d|with \\d",
  saysOrder:
    "sort\\w*|order(?:ed)? by|in (?:the )?order|(?:newest|oldest|latest|nearest|recent) first|alphabetical\\w*|chronological\\w*|by (?:date|name|price)",
  saysSpeed: "seconds?|ms|immediately|at once|instantly|right away|real[- ]time|within",
  saysSilence:
    "no (?:answer|reply|response)|(?:not|n't|never) (?:\\w+ )?(?:answer|repl|respond|approv|review|confirm|accept)\\w*|nobody|escalat\\w+|expires?|unanswered|on leave|absent",
  saysInterrupted: `interrupt\\w*|halfway|midway|part(?:ial|way)\\w*|resum\\w+|rolls? back|rolled back|offline|connection|network|during|mid-\\w+|signal`,
  saysWho: `only|permissions?|roles?|allowed to|authori[sz]ed|signed[- ]out|guests?|their own`,
  saysEarlier: `existing|already|earlier|in progress|under way|from now on|new \\w+s only
    before (?:this|the) (?:change|release|feature)|before \\w+(?: \\w+)? (?:was|were) switched on|old (?:expiry|date|limit)`,
  saysStale: `last (?:updated|position|known|sync\\w*)|stale|as of|time of the last`,
  saysRefusal: `disabled|hidden|hides|read-only|grey\\w*|gray\\w*|not allowed|permission|403`,
  saysCounted: `counts? (?:towards?|against|as)|open|active|at (?:a|one) time|at once`,
  saysUndo: `undo\\w*|restor\\w+|revers\\w+|take\\w* (?:it )?back|withdraw\\w*|reopen\\w*|resum\\w+|confirmation|asks? (?:\\w+ ){0,3}to confirm|mistake\\w*|for good|permanent\\w*|can (?:cancel|change|edit)`,
  saysEmpty: `empty|nothing (?:to|is|was|matches)|no (?:\\w+ )?(?:results?|match\\w*|items?)|none|no (?:\\w+ ){1,3}(?:to|is|are|exists?|left)`,
  saysChangeable: `edit\\w*|chang\\w+|cancel\\w*|undo|remov\\w+|delet\\w+|withdraw\\w*|correct\\w*|replac\\w+`,
  saysUnchanged: `unchanged|original|same|as (?:it|they)`,
  saysDeadline: `until|before|too late|already|started|once it`,
  saysClash: `overwrit\\w+|replac\\w+|already|existing|duplicates?|same name|skips?`,
  saysBackground: `background|locked|closed|screen (?:is )?off|leaves? the app`,
  saysEnd: `until|resum\\w+ (?:on|after|by itself|automatically)|end date|at most|up to|\\d+ (?:minute|hour|day|week|month)s?`,
  saysOff: `(?:turn|switch)\\w* (?:\\w+ ){0,3}off|disabl\\w+|un(?:subscrib|follow)\\w*|leaves?|opts? out|cancel\\w*|remove (?:them|it)`,
  saysFields: `fields?|body|json|with (?:the|its|an?) \\w+(?:,| and)`,
  saysNotFound: `40[34]|not found|(?:does not|doesn't) exist|unknown|missing|unreadable`,
  saysExempt: `waive\\w*|exempt\\w*|opt\\w* out|(?:turn|switch)\\w* (?:\\w+ ){0,3}off|overrid\\w+|undo|can remove`,
  saysWhy: `because|since|that is (?:how|what|the)|by law|required by`,
  saysOutput: `json|stdout|stderr|columns?|format|one line per|--quiet`,
  saysMost: `at most|up to|max\\w*|limit\\w*|no more than|unlimited|only one|one per|cap`,
  saysContents: `contains?|includ\\w+|with (?:an?|the|its)|says?|names?|subject|(?:e-?mails?|texts?|sends?) the \\w+ (?:an?|the)`,
  saysHistory: `logs?|logged|audit\\w*|history|timeline|who did|record(?:s|ed)`,
  saysTold: `notif\\w+|e-?mail\\w*|tells?|told|alerts?|texts?|inform\\w*`,
  saysDevices: `devices?|sync\\w*|account|browser|locally`,
  saysTimeZone: `time ?zones?|utc|gmt|local time|[ecmp][sd]t`,
  saysReferences: `links?|references?|redirects?|points? to`,
  saysChoices: `(?:\\w+,|options? (?:are|is)|one of|either|choices?)[^\\n]* (?:or|and) [^\\n]*\\d|\\d[^\\n]*,[^\\n]* (?:or|and) |options? (?:are|is)|one of`,
};
