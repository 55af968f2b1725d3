/** How people state what a product does, and what it leaves out. */
export const behaviour = {
  /** A rule's keyword, as people type it. */
  mustWord: "MUST|SHALL",
  mustNotWord: "MUST NOT|MUSTN'T|SHALL NOT|MAY NOT",
  shouldWord: "SHOULD",
  shouldNotWord: "SHOULD NOT|SHOULDN'T",
  mayWord: "MAY|OPTIONAL",
  rulesLabel: "rules?|acceptance criteria|requirements",
  /** These make a rule of a sentence even in running text, where "can" or "has to" only describes. */
  binding: "must|shall|should|never",
  limit: String.raw`at (?:most|least)|up to|no (?:more|less|fewer|longer|later) than|max(?:imum)?|min(?:imum)? (?:of )?\d+|limit(?:ed)? (?:is|of|to)|capped|only
    always|every|each|(?:has|have|needs?) to|required|can(?:no|')?t|ideally|expires?|(?:valid|good|kept|held|lasts?) for|\d+ \w+ per`,
  softener:
    "ideally|preferably|if possible|where possible|(?:it |it'd be |it would be )?(?:would be )?(?:nice|good|great|better|lovely|cool|handy) if|nice to have|bonus points if|(?:it )?would be nice(?=:)",
  optional:
    "(?:(?:but |though )?(?:that|it|this)(?:'s| is) )?(?:totally |just |purely |completely )?optional(?: though| tho)?",
  negation:
    "not|no|never|nothing|nobody|cannot|without|\\w+n['’]t|(?:do|does|did|is|are|was|were|wo|ca|has|have|had|should|must|could|would|need)nt",
  condition: "if|when|wen|whenever|unless|in case",

  whatIf: "what (?:happens |should happen )?(?:if|when)|(?:what|how) about|how do we handle",
  /** Before who it is about. */
  assuming: `assuming|provided|suppose`,
  regardless: `no matter|regardless|even|unless|before(?! I| we| you)|during|until`,
  reporting: `(?:say|tell|show|ask|know|see|check|explain)(?:s|ing)?(?: (?:them|him|her|you))?`,
  givesReason: `because|since|cos|coz|bc`,
  reasonEnding: ``,
  otherwise: `otherwise|or else`,
  /** Opens words that only qualify the clause before them. */
  rider: `not|or|with|without|unlike|even|because|since|which|after that|(?:but )?it'?s|there'?s|you|they`,
  instead: ``,
  /** What only the product does, so that an "it" before it is the product. */
  namesProduct: `api|app|command|tool|job|system|service|server|site|bot|script|cli`,
  productDoes: `(?:touch|write|delete|remove|send|charge|store|log|overwrite|print|modify|create|call|ask|retry|warn|refuse|reject)e?s?`,
  /** What else a rule with no subject says of the product. An "it" before these may be a page or a message. */
  productMayDo: `(?:show|display|sync|email|notif(?:y|i)|return|record|handle|block|support|keep|save|prompt|accept|tell|bill|rebuild)e?s?`,
  /** The talk on either side of a title, and the endings that show it to be talk itself. */
  beforeTitle: `yeah|yes|yep|ok|okay|one more|another one`,
  leadsOn: ``,
  afterTitle: ``,
  wishEnding: ``,
  pastForm: `\\w{3,}ed`,
  /** The product does not do what was asked of it. */
  refusal: `(?:refus|reject|block|den[yi]|fail|warn|disabl|stop|exit|abort|error)\\w*|4\\d\\d|can(?:no|')?t|nothing`,
  announcesStory: `as follows|like this|below`,
  eventWord: `when(?:ever)?`,
  thenWord: `(?:and )?then`,
  /** A state that has gone on for a time is something that happens. */
  goesOnFor: `for (?:\\S+ ){0,3}(?:second|minute|min|hour|day|week|month)s?`,
  beforehand: `pre-?conditions?|context|set-?up`,
  persona: "as(?= an? )",
  askingEnd: "",
  /** What a person does, where other words tell what comes of it. */
  outcome: `^we|^(?:the |our )?(?:system|app|platform|site|service)|appears?|shows?|sees?|gets?|receives?|(?:is|are) (?:shown|sent|displayed|saved|created|updated|\\w+ed)|pops? up`,
  action:
    "(?:tap|click|press|hit|open|select|choose|pick|enter|type|submit|run|upload|scan|drag|swipe|paste|fill|tick|confirm|pay)e?s?",
  trigger: "as soon as|once|the moment|(?:every|each|any) ?time|after",
  /** Words between clauses, which belong to neither. */
  joining:
    "because|cos|coz|cause|bc|since|as|so|then|if|when(?:ever)?|once|after(?:wards)?|assuming|given|provided|suppose|say|while|next|finally|otherwise|results?",
  /** How a word ends that closes a clause, a statement, a condition, or what holds beforehand. */
  clauseEnding: "",
  predicateEnding: "",
  conditionEnding: "",
  settingEnding: "",
  placeParticle: "",

  kindNotProvided: "(?:intentionally )?not[ -]provided|intentional(?:ly)?|never|won'?t do|by design|on purpose",
  kindDeferred: "defer(?:red)?|later|postponed|not now|next (?:phase|release|quarter)|future",
  kindOutside: "out(?:side| of)(?: this pitch's| the)?[ -]scope|another (?:domain|team)",
  hintNotProvided:
    "on purpose|by design|intentionally|deliberately|(?:will|would|'ll|are|'re) never|^never|never(?=[,.]|$)|we never|is a never|ever|for good|no plans",
  hintDeferred: `later|deferred|postponed|yet|for now|for the (?:time being|moment)|(?:not|right) now|(?:next|this|first|future) (?:phase|release|quarter|version|year|sprint|time|round)|q[1-4]
    phase (?:2|two)|v[12]|mvp|follow-up|separate pitch|can wait|comes? later|parked|down the (?:line|road)|at launch|some ?day|eventually`,
  /** Says which class a no-go is, and nothing else. */
  vow: `(?:and |so )?(?:we(?:'ll| will| would|'re| are)? )?(?:never|not ever|won'?t ever)(?: (?:going to |gonna )?(?:do|doing|build|building|add|offer|support) (?:that|it|this|those|them))?`,
  /** Leaving one of these off the name of a no-go changes nothing. */
  plainlyDoing: `(?:do|build|support|add|includ|offer|provid|hav|mak|cover|handl|implement|tackl|address|touch|skipp|leav|dropp|park|postpon|deferr|exclud|cutt|plann|consider|think|regard|be|go|th|noth|anyth|someth)ing`,
  refersBack: `it|that|this|they|those|these|we`,
  laterDate: `next (?:quarter|year)|q[1-4]`,
  afterNoGo: `either|too|as well|(?:maybe )?later`,
  postponing: `(?:we(?:'re| are) not|we won'?t) (?:do|build|support)\\w*`,
  leavesOut: `^no .{2,60} for now|(?:is|are) out of scope|we(?:'re| are) not (?:doing|building)`,
  /** Ends one duty and leads to the next. */
  dutyAnd: ``,
  hintOutside:
    "handled by|owned by|belongs to|(?:another|other|different) (?:team|domain)|team(?:'s (?:job|call|thing)| (?:owns|handles))",
  because: `because|since|cos|as|due to`,
  timing: ``,
  topicEnd: ``,
  shortage: `capacity|time|budget|resources?|bandwidth|demand|appetite|need|point`,
  reasonLabel: "reason|why|because",
  noGoColumn: "subject|item|what|no-?gos?|feature|out of scope",
  edgeColumn: "(?:edge )?cases?|situation|scenario|condition",
  /** Opens the answer to a "what if". */
  inThatCase: "then|in (?:that|which) case|if so",

  counter: "",
  clock: `am|pm`,
  won: "",
  thousandWon: "",
  tenThousandWon: "",
  numberWords: "zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve",
  leftOutLabel: "left out|leaving out|not doing|excluded|out",
  /** Tells "2. Show a retry button", which handles candidate 2, from "2. Card expired" in a list of the author's own. */
  handling: `(?:show|display|tell|say|ask|retry|keep|block|hide|disable|reject|refuse|send|redirect|return|offer|warn|ignore|allow|queue
    save|use|charge|win|sign in|log in)s?`,
  /** Enough to believe an author who gives a story as the one where things go wrong. */
  setback: `not|no|never|nobody|nothing|\\w+n['’]t|already|more than|over|too|late|still|else|only|cancel\\w*|block\\w*|stop\\w*|paus\\w*
    warn\\w*|retr(?:y|ies)|again|down|full|gone|lost|drops?|recall\\w*|refund\\w*|skip\\w*|sorry|why|reason|expired`,
  /** What only someone who uses the product does. */
  byHand: `(?:tap|click|press|swipe|tick|type|enter|pick|choose|select|drag|cancel|submit|upload|edit|call|send|run|book|ask|request)e?s`,
  /** People, beyond those of `person`. Not every word that ends as they do is one, and some of those are names. */
  occupation: `(?:dev|developer|engineer|operator|integrator|maintainer|reviewer|approver|caller|attendee|invitee|participant|learner|tutor
    instructor|coach|parent|listener|viewer|author|writer|creator|clerk|cashier|accountant|bookkeeper|merchant|rep|recruiter
    applicant|candidate|nurse|doctor|technician|courier|dispatcher|passenger|resident|landlord|volunteer|donor|cook|consultant|freelancer
    supervisor|administrator|moderator|teammate|sender|recipient|commuter|borrower|librarian|receptionist)s?`,
  /** No name, whatever its capital. */
  commonNoun: `(?:\\w{3,}(?:tion|sion|ment|ing|ity|ness|ance|ence)|card|order|file|item|page|screen|account|cart|message|event|phone|timer|task|ticket|invoice|status|password|network|staff)s?`,
  /** Words that need an earlier clause to be understood. */
  leansBack: `it(?!'s (?:\\d|a))|them|there(?! (?:is|are|was|were))(?!'s)|(?:this|that|the same|which) one|another$|yes|no$|ok|the button|^(?:confirm|save|submit|continue|next|done)$`,
  /** A clause that opens with one of these cannot stand without the one before it. */
  dependent: `their|its|those|these`,
  /** These end a phrase, and begin none. */
  particle: `out|up|off|back|ahead|ago|old|away|late|early|long`,
  /** After these, "when" names a moment and sets no condition. */
  beforeMoment: `to|from|since|until|of`,
  machine: `server|timer|worker|scheduler|job|service|provider|webhook|bank|it|sync|script`,
};
