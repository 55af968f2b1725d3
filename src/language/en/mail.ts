/** What mail programs and good manners put around a reply. */
export const mail = {
  mailOriginal: "(?:original|forwarded) message",
  mailForwarded: "(?:begin )?forwarded message",
  mailFrom: "from",
  mailHeader: "sent|date|to|cc|subject",
  mailFooter: "reply to this email directly|you are receiving this because|message id(?=: ?[<*])",
  mailOpening: "(?:left a comment|commented on this pull request)(?= ?\\(\\S+#\\d|\\.$)",
  mailYear: "",
  mailWrote: "wrote",
  mailPhone: `sent (?:from|via) my (?:[\\w&,-]+ ){0,4}(?:iphone|ipad|android|galaxy|samsung|pixel|blackberry|huawei|mobile|device
    (?:smart|mobile |cell )?phone)(?=(?: [\\w+]+){0,3}(?:,? (?:please )?(?:excuse|sorry|pardon).*)?\\.?$)`,
  mailMyPhone: "sent from my",
  mailGluedStep: "",
  mailApp: `sent (?:from|with|via) (?:outlook|gmail|yahoo mail|mail for|proton ?mail|aol|the all new aol|superhuman|spark)(?: \\w+){0,4}
    get outlook for \\w+`,
  mailDisclaimer: `(?:this|the information in this) (?:e-?mail|message)(?: and (?:any|its) attachments| \\(including.{1,30}\\))? (?:is|are|may|contains?)(?: [a-z]+){0,3} (?:confidential|privileged|intended)|confidentiality notice`,
  mailSignOff: `(?:many )?thanks(?: a lot| again)?|thank you|thx|cheers|best|all the best|(?:with )?(?:best|kind|warm|warmest) (?:regards|wishes)
    regards|sincerely`,
  mailThanks: "thanks",
  mailHello: "(?:hi|hello|hey|dear)(?: there| team| all| bot| prd-bot)?",
  mailName: `\\p{Lu}[\\p{Ll}'-]+(?: \\p{Lu}[\\p{L}'.-]+){1,2}`,
  /** What tells a line with a name and a job from a row of a table. */
  mailJob: `manager|owner|lead|head|director|designer|engineer|analyst|officer|product|pm|po|vp`,
  mailRole: "of|at|and",
  mailSays:
    "^(?:given|when|then|must|should|may|ok|okay|yes|no|none|done|undo|skip|back|next|agreed|approved?|accept|reject|deferred)",
  reportsSpeech: "said|says?|wrote|writes?|told|tells?|asked|complain(?:s|ed|t)?|put it|quote|words",
  /** What a lead-in says when it presents the reply, and not the list below it. */
  aboutReply: "i|me|my|your?|here|answers?|questions?|thoughts|points|notes|(?:few|couple(?: of)?|some) things(?=:)",
  /** Where a story's title may stop, and where an outcome may begin in the middle of an action. */
  asideClause: "while|because|so|which|without|using|to see",
  asidePhrase: "in|for|with|on|at|by|from|during",
  beforeOutcome: "which",
  mailTitle: "",
  mailGluedLine: "",
  chatHalfOfDay: "[ap]m",
  /** "See the screenshot below" has a word of each of the first two kinds, and none but these three. */
  attachment: "screen ?(?:shot|cap|grab)s?|(?:image|picture|pic|photo|attachment|capture|chart|graph)s?|attached",
  attachmentLook: "see|look|check|refer|here(?:['’]?s)?|attached",
  attachmentFiller: `please|pls|just|take|have|an?|the|this|these|that|my|at|to|out|in|is|are|it|as|per|shown|shows?|below|above
    for|details|more|of|problem|issue|fyi|says|all|following`,
  /** What people put before words that they add to a comment. */
  postscript: "edit(?:ed)?(?: ?\\d)?|updated?|correction|p\\.?s",
  postscriptOpening: "sorry|oops|whoops|actually|typo|i meant",
  /** Agrees to have a deleted reply's words removed, and names no line. */
  forgetting: `(?:(?:can|could) you )?(?:remove|delete|forget|erase|clear|wipe|scrub|get rid of|take(?= \\w+ out))(?: (?:it|them|that|those|this|these|the|its|my|deleted|words|reply|comments?|all|out|everywhere|from|both|draft|and|your|too))*`,
};

/** Where a line began before a mail program ran it into the one above: "…a full cartWhen the shopper pays". */
export const LOST_LINE_BREAK =
  /(?<=\p{Ll}{2}[.!?,:]|[\d%)][.!?])(?=\p{Lu}[\p{Ll} ])|(?<=[\p{Ll}\d.])(?=(?:Given|When|Then|And|But|The|If|MUST|SHOULD|MAY) |\/prd (?:edit|remove|add|replace|move|allow|status|back|help)\b)|(?<=\p{Ll}[.:])(?=(?:-|\d\.) )/gu;

/** Names with a capital inside, where no line began. */
export const NAME_WITH_CAPITAL =
  /i(?:Phone|Pad|Cloud|Message|OS)s?|eBay|macOS|PayPal|Git(?:Hub|Lab)|YouTube|WhatsApp|LinkedIn|TikTok|FedEx|WeChat|(?:Kakao|Naver|Apple|Google)(?:Talk|Pay)|(?:Java|Type)Script|(?:Power|Share)Point|OneDrive|HubSpot|QuickBooks|MasterCard|WiFi|(?<=\p{Ll})(?:Id|Url)s?\b/gu;
