/** What prompts a persona's question, and under `says…`, what shows that the draft has answered it. */
export const questions = {
  /** Ends the name of a thing. */
  afterObject: `and|or|but|in|into|on|at|to|for|from|by|with|without|within|before|after|when|if|that|which|who|as|is|are|until|unchanged|only|so|while|once|unless|per|every|first`,
  objectMarker: "",
  anchored:
    "after|from|since|before|of (?:the|an?|their|its|being|\\w+ing)|once|when|if|following|until|later|old|last|past|next|ago|each|inactiv\\w+",
  lasting: "keeps?|kept|h[eo]lds?|valid|lasts?|expires?|stays?|remains?|available|retain\\w*|lock\\w*",
  runsOut: "expires?|lapses?|valid for|h[eo]lds?|delet\\w+|cancel(?:s|led)|stops working|releas\\w+",
  sortedBy: "(?:sort|order|rank)(?:s|ed)?(?: \\w+){0,3} by",
  switchesOn: "(?:turns?|switch(?:es)?) on|enables?|activates?|subscribes? to|mutes?|pins?|follows?|blocks?",
  competes: "(?:books?|reserves?|claims?|redeems?|bids?)(?! (?:is|are|page|whose|that))",
  commits: `(?:pay|submit|send|order|create|invite|post|confirm|upload|import|transfer|request|publish|add|approve|refund|tip|donate|appl(?:y|ie))s?(?<!(?:will|\\w+ed) \\w+)`,
  passesOn: "(?:share|cop(?:y|ie)|schedule|forward|duplicate|embed)s?",
  spokenShare: `half|third|quarter|dozens?|eleven|in ten|most`,
  attempted: `accepts?|alters?|changes?|edits?|deletes?|removes?|overwrites?|cancels?|lets?|allows?|cannot|can(?:not|\\'t)`,
  volatile: `available|in stock|active|balance|pending|paused|waiting|free (?:slot|seat|place)s?|confirmed|valid|remaining|left|eligible|permission`,
  promisesBy: `within`,
  countsEvents: `orders?|bookings?|reservations?|requests?|invitations?|offers?|times|applications?|tickets?|reviews?`,
  chooses: `(?:picks?|chooses?|selects?|sets?|switch(?:es)? to)(?=.* (?:theme|mode|language|currency|zone|order|view|format|frequency|unit|setting|preference|dark|light)s?\\b)|settings`,
  provides: `enters?|types?|writes?|attach(?:es)?|uploads?|posts?|submits?|saves?|rates?`,
  alters: `edits?|changes?|renames?|reorders?|moves?|updates?`,
  governs: `deletes?|archives?|cancels?|approves?|exports?|publishes|publish|invites?|transfers?|revokes?|merges?|closes?|locks?|assigns?|removes?`,
  deletes: `deletes?|erases?|purges?`,
  keeps: "keeps(?! \\w+ing)|retains|stores|records|logs|remembers",
  reveals: "shows?|displays?|reveals?|exposes?",
  messageNoun: "e-?mail|sms|text message|push (?:notification|message)|notification|reminder|invitation",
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
  takesEffect: `(?:delet|remov|cancel|send|submit|approv|reject|declin|publish|post|pay|confirm|archiv|clos|merg|transfer|assign|invit|accept|mark|block|revok|sign|order|book)(?:e?s|e)?`,
  pressing: `press(?:es)?|taps?|clicks?|runs?`,
  staffRole: `admins?|administrators?|moderators?|managers?|agents?|staff`,
  behindScenes: `stor(?:es?|ed)|sav(?:es?|ed)|writes?|record(?:s|ed)|logs|logged|measur\\w+|count(?:s|ed)|encrypt\\w*|delet\\w+|keeps?|kept|stays?|retr(?:y|ies)|charg\\w+`,
  /** Shows that a figure measures a problem, and not just the product. */
  hurts: `tickets?|complain\\w*|calls?|support|los[et]s?|leaves?|abandon\\w*|drops?|fail\\w*|late|miss\\w*|wast\\w+|takes?|spends?|costs?|wait\\w*|by hand|manual\\w*|never|only|wrong|errors?|churn\\w*|cancel\\w*|no-shows?|refunds?`,

  saysReset: "resets?|rolling|calendar|midnight|time ?zone|runs from",
  saysTie: "ties?|tied|equal|then by",
  saysOff: "(?:turn|switch)\\w* (?:\\w+ ){0,3}off|disabl\\w+|deactivat\\w+|un(?:subscrib|mut|pin|follow|block)\\w*",
  saysRace:
    "same (?:time|moment|slot|seat)|at once|simultaneous\\w*|concurrent\\w*|someone else|just (?:been )?taken|first (?:one|to)|in the order|two \\w+s",
  saysTwice:
    "twice|duplicates?|double\\w*|(?:only|charge[sd]|sent|sends|counts?) once|second \\w+|already|idempotent|same (?:time|moment)|at once|at most (?:1|one)",
  saysSourceChanged: "(?:is|was|been|are) (?:changed|edited|deleted|removed|updated)|latest|snapshot|live|revok\\w+",
  saysRestore: "restor\\w+|undo\\w*|recover\\w*|permanent\\w*|for good|trash|bin|irreversibl\\w+",
  saysWarned:
    "remind\\w*|warn\\w*|before (?:it|they|the \\w+) (?:expires?|ends?|lapses?)|countdown|\\d \\w+ before|(?:time|days) (?:left|remaining)",
  saysLimitReached:
    "limit|reach\\w+|exceed\\w*|already|full|too (?:many|large|big|long)|more than|larger than|longer than|over|\\d(?:st|nd|rd|th)|used up",
  saysUndelivered:
    "bounc\\w+|resen[dt]\\w*|undeliver\\w+|(?:not|never|n't) (?:be )?(?:arrive|deliver|receiv|sent)\\w*|spam|(?:mail|sms|push|notification|delivery|sending)s?(?: \\w+)? (?:fails?|is down|off|disabled)",
  saysNextStep: "retry|again|another|other|instead|offers?|asks?|link|button|contact|suggest\\w*|how to|until|when",
  saysTarget: "goal|target|aim|success|expect\\w*|so that|we want",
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
  saysInterrupted:
    "interrupt\\w*|halfway|midway|part(?:ial|way)\\w*|resum\\w+|rolls? back|rolled back|offline|connection|network|during|mid-\\w+",
  saysWho: "only|permissions?|roles?|allowed to|authori[sz]ed|signed[- ]out|guests?",
  saysEarlier: "existing|already|earlier|in progress|under way|from now on|new \\w+s only",
  saysStale: `last (?:updated|position|known|sync\\w*)|stale|as of|time of the last`,
  saysRefusal: `disabled|hidden|hides|read-only|grey\\w*|gray\\w*|not allowed|permission|403`,
  saysOverride: `overrid\\w+|even|anyone|nobody|exception\\w*`,
  saysCounted: `counts? (?:towards?|against|as)|open|active|at (?:a|one) time|at once`,
  saysUndo: `undo\\w*|restor\\w+|revers\\w+|take\\w* (?:it )?back|withdraw\\w*|reopen\\w*|resum\\w+|confirmation|asks? (?:\\w+ ){0,3}to confirm|mistake\\w*|for good|permanent\\w*|can (?:cancel|change|edit)`,
  saysEmpty: `empty|nothing|no (?:\\w+ )?(?:results?|match\\w*|items?)|none`,
  saysDefault: `defaults?|until they|follows the|has (?:not|never) (?:chosen|picked|set)`,
  saysChangeable: `edit\\w*|chang\\w+|cancel\\w*|undo|remov\\w+|delet\\w+|withdraw\\w*|correct\\w*|replac\\w+`,
  saysUnchanged: `unchanged|original|same|as (?:it|they)`,
};
