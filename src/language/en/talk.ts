/** How people answer, hedge and choose. The stock phrases are matched without punctuation or apostrophes. */
export const talk = {
  ok: `o?k+|okay|okey|oki|o k|lgtm|sgtm|alright|all right|all good|agreed?|i agree|approved?|accept(?:ed)?|confirm(?:ed)?
    (?:(?:that|this|it|all) )?(?:looks?|sounds?|seems?) (?:good|great|fine|right|ok|okay|correct|perfect)(?: to me)?
    (?:(?:thats|that is|its|it is|this is) )?(?:good|great|fine|perfect|right|correct|ok|okay|cool|nice)(?: (?:by|with) me)?
    (?:that |this |it )?works(?: for me)?|go(?: ahead)?|go for it|(?:and )?open (?:it|the (?:pr|pull request))|publish(?: it)?
    that one|good to go|do it|ship it|proceed|continue|exactly|no problem|as recommended|the recommended ones?|no (?:change|objection)s?
    (?:lets )?(?:take|use|go with) (?:it|that|this|yours|(?:the|your) (?:recommendation|suggestion))
    same as (?:yours|you (?:wrote|said|suggested))`,
  yes: `y|yes+|yeah|yea|yeh|yep|yup|sure|of course|absolutely|definitely|i think so
    yes (?:it|we|they) (?:is|do|did|can|could|have|has)`,
  no: `n|no+|nope|nah|none|nothing(?: else| more| to add| comes to mind| really)?|(?:thats |that is )?(?:wrong|incorrect|not right)
    skip(?: it| this| that)?|n a|no more|no need|not (?:needed|now|really|necessary|ok|okay|quite)|(?:i )?dont think so
    no (?:more |other )?(?:stories|story|context|links?|rules|flag|others?)(?: needed)?|no (?:it|we) (?:isnt|dont|cant)
    (?:thats|that is) (?:all|it|enough|everything)(?: for now)?|(?:none|neither)(?: of (?:those|these|them))?(?: really)?`,
  unknown: `(?:i |we )?(?:really )?(?:dont|do not) know|(?:im |i am |were )?(?:not sure|unsure)|(?:i have )?no (?:idea|clue)
    idk|dunno|tbd|tbc|unknown|undecided|not decided|(?:i |we )?(?:ill |will |need to |have to )(?:ask|check)(?: with)?(?: [a-z]+){0,3}`,
  done: "(?:im |i am |were |all )?(?:done|finished)|no (?:more|other|further) changes",
  thatIsAll: "that(?:['’]?s| is) (?:all|it|everything)|done",
  keep: "(?:keep|leave)(?: (?:it|them|that|this|all|both|mine))?(?: as (?:it )?is| as written)?|as is",
  cancel: "(?:cancel|abort)(?: it| this| that)?|stop|never ?mind",
  undo: "(?:undo|revert)(?: (?:that|this|it))?|go back|take that back",
  polite: `(?:good )?(?:morning|afternoon|evening)|please|pls|thanks?(?: you)?(?: a lot| so much| very much)?|thx|ty|cheers|sorry|hi|hello|hey|hmm+|um+|oh|well|yet
    for now|honestly|tbh|i think|i guess|wait|hang on|hold on|oops|whoops|ah+|(?:same as|see|as) (?:above|before)`,
  /** Stock phrases that open a reply even with no comma after them. */
  bareOpening: String.raw`ok(?:ay)?(?! button)|yeah|yea|yeh|yep|yup|yes|nope|nah|sorry|oops|wait(?= (?:no|actually|i|it|make)\b)
    no(?= (?:let|wait|sorry|we|it|i|because|that)\b)`,
  leadIn: `(?:it is |it's )?worth (?:adding|noting|saying)(?: that)?|i was (?:also )?wondering(?: about)?|i was thinking(?: that|(?=[,:]))|(?:first|second|third|final|last)ly|(?:one )?(?:that's )?not on (?:the|your) list|so|basically|well(?=,)|actually|o+h|ugh|argh|alright|ah|hmm+|u[mh]+|btw|fyi|honestly|tbh|anyway|look(?=,)|right(?=,| so)|hey|hi|simple(?=[,:.])
    (?:as|like) i (?:said|mentioned)(?: (?:before|above|earlier))?|i(?: would|'d) say(?: that)?|(?:i|we) (?:think|guess|reckon|suppose|mean)(?: that)?
    to be (?:honest|fair|clear)|in short|long story short|for (?:example|instance)|pretty much|obviously|off the top of my head|probably|maybe
    (?:please |you can |can you |could you )?(?:mention|note|add|write|say|put) that|(?:on )?second thoughts?|one more thing|by the way
    (?:the )?(?:idea|thing|point|flow|main thing) is(?: that)?|let's see|make sure(?: that)?|(?:happy|unhappy|sad|failure|error) (?:path|case)(?: is|(?=:))`,
  hedge: `maybe|probably|perhaps|i (?:think|guess|reckon|suppose)`,
  asking: `what|why|how|which|who|when|where|is|are|do|does|did|can|could|should|would|will`,
  signOff:
    "sent from my \\w+|bye|mate|obv|(?:ok(?:ay)? )?that'?s (?:it|all)(?: i(?:'ve)? got)?(?<=, that'?s \\w+|ok(?:ay)? that'?s \\w+| got)|lol|haha+|tbh|btw|imo|fwiw|thanks|thank you|thx|cheers|please|pls|plz|i (?:think|guess|suppose|reckon)|obviously|basically|you know",
  /** Before a name. */
  apology: `(?:please |just |do )?(?:shout|let me know|ping me|revert|reach out)(?= if| in case)|sorry if(?= (?:that|this|it|i)\\b)|(?:sorry|apologies) for (?:the |my )?(?:slow|late|delay)\\w*(?: reply| response)?, (?:the|my|i|we|been|was|it)`,
  closing: "(?:many )?thanks|thank you|thx|cheers|best(?: wishes)?|(?:kind |best )?regards|ta",
  addition: "and also|and|also|plus|additionally|further(?:more)?(?=,)|as well as that|on top of that",
  contrast: "but|except(?: that| for)?|however|though|although|apart from",
  onlyThat: "only(?= (?:the|that|it|they|we|make|with) )",
  /** A clause about the conversation has one of these. */
  personal: `i|im|me|my|you|your|that'?s|that|this|those|these|it'?s|here'?s?|let'?s|sorry|thanks|hope|question|suggest\\w+|none|neither
    what|things?|ones?|ok|sure|good|fine`,
  /** Words that show a speaker. */
  aboutAnswer: `(?:comes?|springs?) to mind|question|(?:one|thing) to ask|(?:happy|sad|main|failure) (?:path|flow|case)|(?:corner|edge) cases?|requirements?|invariants?|rules?|scenarios?|^(?:a )?(?:two|three|four|few|couple(?: of)?)(?: \\w+)?(?=[.:]| that| things| from)`,
  userStory: `as an? .{2,60}? i (?:want|need|would like|'d like)`,
  speaking: `i|im|me|my|you|your|we|our|sorry|thanks|hope|question|things?|mainly|main|idea|reason|answer|problem is|says?|that'?s`,
  issueItself: "(?:in|from|per|see) (?:the|my) (?:issue|description|ticket|request)|listed above|up top",

  ordinals: "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth",
  last: "last|final|latest|bottom",
  all: "all(?: of (?:them|these|those|the above)| the findings| findings| (?:two|three|four|five|six|\\d))?|them all|everything|both(?: of (?:them|those))?",
  both: `both`,
  rest: `(?:all )?(?:of )?(?:the )?(?:rest|others|remaining(?: ones)?|other (?:ones?|two|three|four|five|\\d))(?: of them)?
    everything else`,
  /** Words around a number that say nothing more than the number does. */
  choosing: `(?:like|as) i said|just|only|the|numbers?|nos?\\.?(?= ?\\d)|options?|choice|cases?|findings?|items?|points?|parts?|ones?|for|on|re|about|as for|regarding|with|go|do|me|us
    i|we|i'll|we'll|let's|would|i'd|like|to|can|you|please|pls|thanks|of|those|these|them|from|your|list|is|are|here|really|too|as|it|that|def|definitely|sure|give|say|move|in|regarding`,
  taking: `take|keep|use|add|pick|choose|want|need|include|accept(?:ed)?|agreed?|ok(?:ay)?|yes|y|yep|fine|good|great|fair(?: point| enough)?|good (?:point|catch)
    appl(?:y|ies)|relevant|matters?|(?:looks?|sounds?) (?:good|fine|right)|makes? sense|works?|stays?`,
  leaving: `skip|drop|remove|delete|lose|leave(?: out)?|ignore|forget|scrap|not|no|n|nope|nah|n/a|without|minus|reject(?:ed)?|dismiss(?:ed)?|declined?
    none|disagree|irrelevant|(?:do|does|is|are|wo|can)n'?t|never|pointless|useless|can go|already|covered`,
  excepting: "but|except(?: for)?|apart from|other than|bar",
  asRecommended: "as (?:you )?(?:recommended|suggested)|your recommendations?",
  nod: `ok(?:ay)?|fine|good`,
  outOfScope: "no[ -]?gos?|out of scope|defer(?:red)?",
  numberSuffix: "",
  /** After a number, these count times and name no item. */
  itemWord: `point|finding|item`,
  repeatedly: ``,
  only: ``,
  numberJoiner: "and|or|plus|n",
  numberRange: "to|through|thru",
  laughter: "",
  topicParticle: "",
  andEnding: "",
  leavingOut: "",
  automaticMail:
    "(?:am|'m) (?:currently |now )?(?:out of (?:the )?office|away|on (?:\\w+ )?(?:leave|holiday|vacation))|^out of office|auto(?:matic|mated)?[ -]?(?:reply|response)",
  undecided: `know|knows|sure|idea|clue|decid\\w+|decision|tb[dc]|ask\\w*|check\\w*|confirm\\w*|discuss\\w*|find out|depends|open|unclear|figured?|worked? (?:it |that )?out|talk|run (?:it|this|that)|thought about|skip|park|blank|call|say|waiting|pending`,
  answersLater:
    "(?:answer|reply|respond|continue|carry on|pick (?:this|it) up|be back|back in)(?! (?:to )?(?:that|this) (?:one|yet))(?<!(?:the|an|no|to|can't|cannot) answer)",
  hold: "back (?:in|on|at)|wait|hang on|hold on|(?:a|one) (?:sec|second|minute|moment)|later|tomorrow|let me|brb|not yet|before you",
  /** Opens a closing remark on the answer itself. */
  afterthought: "that'?s|that is|hope|if that|let me|sorry|i|you|does that|thanks|not sure",
  /** Says that the product has no such thing. */
  nothingToRead: `(?:can'?t|cannot|couldn'?t) find (?:it|them)[^.]{0,20}, skip|(?:nothing|no|n't|not)\\b[^.]{0,30}\\b(?:to read|docs?|documents?|links?|written (?:down|up))`,
  lacking:
    "there(?:'s| is| are) no|we (?:don'?t|do not) (?:have|use|need|take|do|charge|send)|we have no|(?:doesn'?t|does not|don'?t) (?:apply|fit)",
  asksBot: `^(?:why|what) (?:do|are) you(?=.*\\?$)`,
  needing: `need|needed|necessary|point|reason|one|switch|it|we|i`,
  asksToReturn: "(?:can|could|may) (?:i|we) .*question|is there a way",
  pointsAtOption: "ones?|cases?",
  /** Opens word that the author will answer later. */
  goesAway: `(?:i'?ll be |be )?back (?:after|in (?:an?|\\d)|tomorrow|later|soon|shortly)|brb|gotta (?:run|go)`,
  /** Takes what is recommended, whatever follows. */
  takesOffer: `(?:take|add) (?:that|those|these|yours)(?: ones?)?(?: too)?`,
  /** Says what people are after. */
  wanting: `wants?|needs?|trying|tries|hop(?:es?|ing)|would like|looking (?:to|for)|have to`,
  /** A subject that makes a prohibition of its sentence. */
  noneAtAll: `nothing|nobody|no one`,
  /** Turns a finding down in so many words. */
  rejecting: `reject(?:ed)?(?: it| that)?|dismiss(?:ed)?(?: it| that)?`,
  /** Says who gets a feature first. */
  rollout: `pilot\\w*|beta (?:testers?|users?|group|customers)|(?:\\d+ ?%|\\d+) (?:of )?(?:[a-z]+ ){1,2}first`,
  /** Opens a doubt about one particular thing. */
  unsureAbout: `(?:(?:and|but|i'?m|still) )*(?:not sure|no idea|dunno|don'?t know)(?: yet)? (?:about|on|what|how|whether|if)`,
  /** Speaks of all things of a kind. */
  eachOne: `each|every`,
  /** Opens a no-go at any question. */
  opensExclusion: `what we(?:'ll| will)? (?:leave out|exclude) is |leave out (?=.* because )`,
  /** Sets no moment, though it has the words of one. */
  whenever: `at any ?time|any ?time(?=[.!]?$)`,
  /** A line or a fix that has nothing to do with the draft. */
  notOfDraft: `(?:the|a|our) (?:\\w+ )?fix|(?:command|product|phone)[ -]line|line (?:manager|item|break)s?`,
  /** Announces a line that comes late. */
  somethingMissed: `(?:one|something)(?: more| other)?(?: thing)?(?: that)? (?:i|we) (?:missed|forgot|overlooked|left out)`,
};
