export const review = {
  screenWords: `show|see|press|tap|click|open|choose|select|pick|button|list|new|sign|second|minute|hour|day|time
    message|appear|save|keep|send|display|enter|get|set|make|use|change|turn|first|next|last|account`,
  listJoiner: "and",
  clauseJoiner: ", (?:and |then )?| and (?:then )?| then ",
  claimNegation: "not|never|cannot|can't|doesn't|no",
  claimCondition: `if|when|unless|without|until|after|before|while|once|except|only|whose|that|who|twice|again|another
    other|more than`,
  lowerBound: "at least|minimum|no fewer",
  lifetime: "(?:is|stays?|remains?) valid|expires?|lasts?|works? for",
  measureWords: "second|minute|hour|day|week|month|year|time|maximum|minimum|limit|allow|stay|everything|anything",
  unnamedParty: `(?:another|other|an external|a separate|a downstream|an upstream|a third-party) (?:team|service|system
    domain|module)s?`,
  everydayThings: `sign|log|login|account|email|message|notification|setting|order|item|list|data|name|find|view|cancel
    manage|edit|create`,
  handoff: "domain|team|depends?|rel(?:y|ies)",
  // Deeds that a person might do as well as the product. Nobody wonders who "shows" or "saves".
  passiveDeed: `(?:is|are|be|gets?) (?:then |first |also |manually |double-|re-?)?(?:reported|taken (?:off|down)|called
    chased|evaluated|assessed|graded|vetted|screened|triaged|fixed|answered|compensated|paid out|looked (?:at|into)
    dealt with|examined|countersigned|approved|reviewed|verified|checked|moderated|escalated|handled|processed
    investigated|resolved|assigned|reassigned|contacted|informed|notified|told|decided|authori[sz]ed|signed off
    inspected|audited|granted|revoked|refunded|reimbursed|issued|cancell?ed|deleted|removed|suspended|banned|followed up
    corrected|confirmed|forwarded)\\b(?!.{0,60}\\b(?:by (?!e-?mail|text|phone|push)|automatically))`,
  // The same where a sentence may omit its subject. `namedDoer` is a template for `pattern`.
  bareDeed: "",
  namedDoer: "",
  anyDoer: `^(?:someone|somebody)|(?:is|are|be) sent(?=\\.?$)|(?:needs?|requires?|subject to
    goes? through) (?:an? )?(?:\\w+ )?(?:approval|review|sign-off)(?! (?:by|from|of) )(?<!'s \\w+)`,
  matterOfTaste: `intuitive(?:ly)?|eas(?:y|ier|ily)|seamless(?:ly)?|effortless(?:ly)?|(?:user-)?friendly|pleasant
    delight\\w*|enjoy\\w*|happy|happier|satisf(?:ied|ying|action)|feels?|confiden(?:t|ce)|trusts?|reassur\\w+
    comfortabl[ey]|convenient(?:ly)?|better|improve[sd]?|nice(?:ly)?|good|great|beautiful|modern|elegant|polished
    attractive|appealing|engaging|helpful|useful|meaningful|relevant|sensible|optimal|graceful(?:ly)?|properly|correctly
    as (?:expected|intended|usual)|(?:just|everything|it) works|works (?:well|fine)|understands?|quick|painless
    frictionless|hassle\\w*|straightforward|pleased|glad|appreciat\\w+|loves?|impress\\w+|professional|readable|usable
    robust|reliabl[ey]|efficient(?:ly)?|acceptable|adequate(?:ly)?|suitabl[ey]|tidy|neat(?:ly)?|polite(?:ly)?
    clutter\\w*|prominent(?:ly)?|makes sense|no trouble|knows?|reali[sz]es?|believes?
    (?:is|are) (?:aware|sure|motivated|encouraged)|can follow|worr(?:y|ies)|obvious|clearly
    (?:is|are|looks?) (?:clear|clean|simple|fast|responsive)|snappy|handles? (?:it|this|that)|experience|right thing`,
  // No list holds every opinion, so the shapes that opinions take are caught too.
  matterOfDegree: `(?:very|really|much|far|fairly|quite) (?!of|as|from|first|last|same)\\w+
    (?:more|less) \\w+(?:ful|ive|ous|able|ible|ent|ant|ly)|\\w+(?<!have|has|with|not|is|are) enough(?= for| to|\\W*$)
    a breeze|(?:without|no|little|minimal|less) (?:any )?(?:friction|effort|fuss|confusion|difficulty|surprises?)
    at a glance|at ease|peace of mind|in control|simple|simpler|faster|clearer|cleaner|smoother`,
  judgement: `(?<=\\b(?:is|are|be|looks?|becomes?|seems?) )(?!(?:active|inactive|successful|anonymous|present|absent
    current|different|permanent|consistent)\\b)[a-z]{2,20}(?:ful|ive|less|ous|ant|ent|ic|ish)(?=$|[.,]| (?:and|to
    for)\\b)`,
  manner: `(?!(?:family|early|daily|weekly|monthly|quarterly|yearly|hourly|nightly|annually|immediately|instantly
    automatically|manually|permanently|temporarily|separately|directly|exactly|currently|previously|newly|recently
    successfully|silently|alphabetically|chronologically|locally|publicly|privately|anonymously|individually|partly
    partially|fully|originally|explicitly|actually|simultaneously|randomly|equally|evenly|shortly|promptly|quickly
    timely|periodically|regularly|frequently|eventually|nearly)\\b)[a-z]{3,20}(?<![bp])ly`,
  // The person is shown or told something.
  feedback: `show(?:s|n|ing)?|display\\w*|sees?|tells?|told|says?|asks?|asked|explains?|prompt\\w*|offer\\w*|warn\\w*
    inform\\w*|notif(?:y|ies|ied)|alerts|banner|toast|dialog|notice|e-?mails|e-?mailed|appears?|highlight\\w*|marks?
    marked|lists|names|suggests?|button|signs? in|opens|redirect\\w*|receives?|gets|by (?:e-?mail|text|push)|turns red
    reads|(?:an?|error|the) message|(?:get|sends?(?: \\w+){0,2}) an? (?:\\w+ )?(?:e-?mail|text|notification|link|alert)
    (?:taken|returns?) to`,
  badValue: `invalid|not (?:a )?valid|wrong|incorrect|malformed|mistyped|misspel\\w+|unknown|unrecogni[sz]ed|empty|blank
    missing|duplicate|expired|too (?:long|short|large|big|high|low)
    (?:longer|shorter|larger|more|less|fewer|higher|lower) than|exceeds?|(?:over|above|below|under) (?:the|\\W?\\d+)
    outside|out of range|in the past|not (?:match|exist)|match(?:es)? no\\w*|no (?:match\\w*|results?)|already
    reject\\w*|refus\\w+|unsupported|is not an?`,
  anyValue: "inputs?|values?|fields?|entry|entries",
  notEntered: "without",
  fieldJoiner: "(?<= )and(?= )",
  /** The last word of a name that belongs to the code. */
  className:
    "service|controller|manager|handler|repository|factory|provider|model|view|screen|page|widget|component|error|exception|dto|job|state|store",
  vagueAmount: `a (?:little |short )?while|soon|shortly|quickly|promptly|timely|in (?:good )?time
    (?:short|long|some) (?:time|period|delay|wait)|a few|several
    (?:certain|set|fixed|limited|small|large) (?:number|amount|time|period|size)|periodically|regularly|frequently
    eventually|(?:almost|nearly|near) (?:immediate|instant|real)\\w*|without (?:\\w+ )?delay
    a (?:moment|bit|handful|couple)|briefly|(?:now|often) and \\w+|asap|(?:fast|long|early|often|large|big) enough
    (?:nearly|almost) (?:used up|full|empty|due|over)|about to (?:expire|end|run out)
    (?:brief|extended|prolonged|reasonable|suitable) (?:time|period|delay|pause|window|interval)
    repeated(?:ly| (?:failures|attempts|tries))|from time to time|(?:well|shortly) (?:before|ahead)|in advance
    as (?:fast|early) as possible|(?:be|is|are|loads?|responds?) (?:fast|quick|instant)`,
  genericBound: "maximum|minimum|expires|limit\\w*",
  namedBound: `limit(?:s|ed)?(?! to)|maximum|minimum|cap(?:s|ped)?|quota|threshold|deadline|cut-?off|grace period
    retention period|time window|ceiling|allowance|(?:high|low)-value|(?:runs?|running|is|gets?) low|expires|times out
    too (?:many|long|large|big|old|often|late|short)|(?:large|old|oversized|inactive) \\w+s`,
};
