/** What the language check tells unfinished lines by, and the words of the `move` command. */
export const wording = {
  /** Only someone who is chatting opens a sentence so. The sentence can stand without it. */
  chatOpening: `(?:oh+|ah+|hm+|u[mh]+|btw|fyi|tbh|yeah|yep|nope)(?=[ ,.!…])|(?:ok(?:ay)?|well|anyway|honestly|(?:hey|hi|hello)(?: (?:team|all|there|everyone))?|so)(?=,| so )
    (?:as|like) i (?:said|mentioned|wrote)(?: (?:before|above|earlier))?|by the way|one more thing|to be honest|good (?:question|point|catch)`,
  /** And ends one so. */
  chatClosing: "lol|haha+|tbh|btw|imo|imho|fwiw|thx|pls|plz|(?<=, )(?:thanks|thank you|cheers|right\\?|you know)",
  /** Takes back or doubts what stands beside it, so dropping it mends nothing. */
  secondThought: `^(?:no,? |oh,? )?wait(?=,| no| actually)|^actually|^sorry(?=,| i\\b)|^oops|never ?mind(?=[,.!]|$| that)|^(?:same as|see|as) above|(?:scratch|forget|ignore) (?:that(?=[,.!]|$)|what i|my (?:last|previous|earlier))
    on second thoughts?|^i meant?|idk|dunno|(?:^|i'?m |i am |, )not (?:\\w+ )?sure|if that makes sense|does that (?:make sense|help)|hope (?:that|this) helps
    (?:i'll|i will|let me|i(?:'ll)? (?:need|have) to) (?:ask|check|confirm|get back|find out|think)|get back to you|(?:as|like) you (?:said|suggested)|sent from my`,
  /** At home in a background, and no part of a promise. */
  musing:
    "i (?:think|guess|suppose|reckon|believe|feel like)|^(?:maybe|probably|perhaps)|(?<=, )(?:maybe|probably)(?=\\W*$)|or (?:something|whatever)(?=\\W*$)",
  /** Beside the classifier's verdict, these show a speaker. */
  speaker:
    "i|i'(?:m|ll|d|ve)|me|my|you|your|thanks?|sorry|please|let's|(?:sounds|looks) (?:good|great|fine|right)|that'?s|hope",

  /** No finished sentence ends in these. */
  danglingEnd:
    "and|or|but|the|an|if|(?<!and |or |by |since )when|unless|because|whether|than|their|its|must(?<!a must)(?: not)?|should(?<!as \\w+ should)(?: not)?|shall|such as|including|able to|(?:must|should|shall) be",
  subordinate: "^(?:if|when|whenever|unless|while|because|in case|as long as|so that|which)",
  /** Makes a rule of a few words that have no verb. */
  terseRule: `only|no|not|never|always|max\\w*|min\\w*|at (?:least|most)|up to|per|every|each|all|any\\w*|by default|optional|mandatory|free|unique|first|last
    off|on|in|at|for|by|via|within|before|after|without|with|to|from|single|same|\\w+ly|\\w+[ai]ble|\\w+sensitive|(?<=\\w )(?:\\w{2,}ed|shown|hidden|kept|sent)`,
  /** Names a subject, and says nothing of it. */
  subjectNoun:
    "handling|support|management|stuff|things|issues|features?|logic|functionality|improvements?|considerations|requirements|button|page|screen|mode|etc",

  /** Leaves the decision to someone else, wherever it stands. */
  evasion: `somehow|(?:in )?some way(?: or \\w+)?(?=\\W*$)|whatever (?:makes sense|works|is (?:best|easiest|right)|(?:seems|feels) \\w+)|do the right thing|do something(?= about| sensible| smart|\\W*$)
    (?:figure|work|sort) (?:it|that|this|something) out|up to (?:the )?(?:dev\\w*|engineer\\w*|team|implement\\w*|backend)|(?:dev\\w*|engineer\\w*) (?:can |will |to |should )?decides?
    to be (?:decided|determined|defined|discussed)|cross that bridge`,
  /** A handling that has only these says nothing. */
  emptyHandling: `handl\\w+|deal\\w*|dealt|manage[sd]?|address(?:e[sd])?|cover(?:s|ed)?|takes? care|taken care|treat\\w*|resolve[sd]?|fix(?:e[sd])?|behav\\w+|respond\\w*|react\\w*|acts?|decide[sd]?
    (?:graceful|proper|appropriate|correct|according|sensib|suitab|reasonab|nice|smooth|careful)\\w*|well|best|effort|as needed|necessary|later|case by case|depends|tba|should be (?:fine|ok)|whatever|something`,
  /** These add nothing to one. */
  handlingFiller:
    "errors?|exceptions?|cases?|situations?|problems?|issues?|failures?|system|app|way|manner|default|standard|usual|normal|generic|needs?|gets?|fails?|somewhere",

  /** A name that has one of these words at its end, or of the next at its start, belongs to the code. */
  codeNoun: `service|controller|manager|handler|repository|factory|provider|model|view|screen|page|widget|component|error|exception|dto|job|state|store
    id|status|type|list|item|request|response|config|utils?|helper|client|entity|info|data|count|date|flag|form|button|modal|dialog|result|event|impl|adapter|worker|table|api`,
  codeVerb: "get|set|is|has|on|use|create|update|delete|fetch|handle",
  /** Looks like the entering of a value, and is none. */
  noEntry: `(?:without|instead of|no need to|(?:not|never|n't) (?:have|has|need|needs) to|never|no) (?:re-?)?(?:enter|typ|input|fill|past)\\w*
    (?<!can |may |to |must |they |and |or )types? of|(?:file|content|media|card|payment|account|event|each|every|any|this|that|its|the|same|by|of|all) types?
    (?:pre-?|auto-?|automatically )fill\\w*(?: in| out)?|(?:app|system|shop|form|service) fills (?:in|out)
    enters? (?:the |an? )?(?:\\w+ )?(?:queue|room|store|shop|building|zone|area|lobby|draw|contest|market|period|phase)`,

  /** Closes a group of stories. */
  groupEnd: "together|in (?:one|another|the other)|on (?:its|their) own|alone|by itself|separate(?:ly)?",
  moveWord: "move",
  moveTarget: "to|under|into",
  newStory: "(?:an? )?new story(?: called| named| titled)?",
};
