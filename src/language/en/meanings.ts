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
export const deeds = {
  keep: {
    is: "keep(?:s|ing)?(?! \\w+ing)|kept|retain\\w*|retention|stor(?:es|ed)|h[eo]lds?|preserv\\w+|(?:is|are|be|stays?|remains?) (?:valid|available|active|live|open|up)(?! to \\d| only| as| in| to| on)|valid(?= for| until)|(?:auto)?sav(?:es?|ed)|writes(?! off)(?=.* to )|lasts?(?= for| \\d)|works?(?= for| until)|(?:is|stays?|remains?) (?:good|usable|signed in)|waits?(?=.* for \\d)",
    not: "delet\\w+|takes?(?=(?: \\w+){0,3} down)|taken down|drop(?:s|ped)?|remov\\w+|eras\\w+|purg\\w+|discard\\w*|wip(?:es?|ed)|clear(?:s|ed)|(?<=(?:can|may|to|not|must) )(?:clear|empty)|empt(?:ies|ied)|expir\\w+|laps(?:es?|ed)|stops? working|(?<=session )ends|(?:signed|signs|logged|logs)(?: \\w+){0,2} out|releas(?:es|ed)|(?:is|are) lost|disappears?|vanish(?:es)?|destroy\\w*|throws? (?:away|out)|thrown (?:away|out)|dispos\\w+|shred\\w*|forfeit\\w*|runs? out|lifts?|gives?(?=(?: \\w+){0,3} away)",
  },
  show: {
    is: "show(?:s|n|ing)?|display\\w*|sees?|seen|view(?:s|ed)?|visible|appears?|reveal\\w*|expos\\w+|list(?:s|ed)|(?<=(?:can|may|cannot) )(?:open|read|access|watch|browse|look)|print(?:s|ed)?|disclos\\w+|shares?(?=.* with )",
    not: "hid(?:es?|den)|mask(?:s|ed)?|conceal\\w*|anonymous|invisible",
  },
  send: {
    is: "send(?:s|ing)?|sent|notif\\w+|tells?|told|inform(?:s|ed)?|alert(?:s|ed)|emails(?= the| an?| each)|emailed|report(?:s|ed)(?= to)|(?<=(?:not|never) )e-?mails?|receiv(?:es?|ed)|fires?|(?:goes|go|went) out|texts|messages(?= the)|(?:gets?|goes to)(?=(?: \\w+){0,3} (?:e-?mail|text|notification|alert))",
    not: "",
  },
  remind: { is: "remind\\w*|nudg\\w+", not: "" },
  change: {
    is: "chang(?:es?|ed|ing)(?! hands)|rais(?:es?|ed)(?! an? )|lowers?|increas(?:es?|ed)|reduc(?:es?|ed)|edit(?:s|ed|ing|able)?|modif\\w+|amend\\w*|alter(?:s|ed)?|overwrit\\w+|overrid\\w+|rewrit\\w+|substitut\\w+|retyp\\w+|postpon\\w+|(?<=(?:can|may) )(?:correct|fix)|revis(?:es?|ed)|reword\\w*|replac(?:es?|ed)|mov(?:es?|ed)(?= to)|fixes|reschedul\\w+|updat(?:es?|ed)(?! every| hourly| daily| once| within| in real)|renam\\w+|adjust(?:s|ed)?|corrects?(?= the| an?| their| it)|swap(?:s|ped)?",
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
    is: "charg(?:es?|ed|ing)|bill(?:s|ed)|fees?|surcharges?|deduct\\w*|costs?|pays?(?= \\W?\\d| for| an? fee)",
    not: "free of charge|at no (?:cost|charge)|(?:is|are|for) free(?! to)|waiv\\w+",
  },
  refund: {
    is: "refund(?:s|ed|able)?|reimburs\\w+|money back|pa(?:ys?|id) back|return(?:s|ed)(?=(?: \\w+){0,2} (?:deposit|payment|money|fee|as credit|as store))",
    not: "non-?refundable",
  },
  include: {
    is: "includ\\w+|contains?|carr(?:y|ies)|covers?|spans?|counts?(?= towards?| as| against)|counted",
    not: "exclud\\w+|omit\\w*|(?:leaves?|left) (?:out|off)|skip(?:s|ped)",
  },
  require: { is: "requir\\w+|needs?|mandatory", not: "optional" },
  book: { is: "book(?:s|ed|ings?)|reserv\\w+", not: "" },
  lock: { is: "lock(?:s|ed|out)?|suspend\\w*", not: "" },
  move: {
    is: "mov(?:es?|ed)|transfer\\w*|hands?(?=(?: \\w+){0,3} (?:over|to)\\b)|pass(?:es)?(?=(?: \\w+){1,3} (?:on )?to )|changes? hands",
    not: "",
  },
  approve: { is: "approv(?:es?|ed|al)|sign(?:s|ed)? off|authori[sz]es?", not: "" },
  decide: {
    is: "decid(?:es?|ed)|decisions?|verdict|rul(?:es?|ing)(?= on)|uph[oe]lds?|declin(?:es?|ed)|settl(?:es?|ed)|resolv(?:es?|ed)",
    not: "",
  },
  check: {
    is: "check(?:s|ed)?(?![- ](?:in|out))|inspect(?:s|ed|ions?)?|verif(?:y|ies|ied)|deals? with|looks? (?:at|into|over)",
    not: "",
  },
  invite: { is: "invit(?:es?|ed|ations?)", not: "" },
  join: { is: "join(?:s|ed)?|signs? up|enrol\\w*|regist(?:ers?|ered)(?= for)|takes? part", not: "" },
  unlock: { is: "unlock(?:s|ed)?|lets?(?= \\w+ in\\b)", not: "" },
  repair: { is: "repair(?:s|ed)?|mend(?:s|ed)?", not: "" },
  deliver: { is: "deliver(?:s|ed)?|ship(?:s|ped)|dispatch(?:es|ed)?", not: "" },
  arrive: { is: "arriv(?:es?|ed|al)|turns? up|shows? up|attends?|visits?(?= the| an?)", not: "" },
  buy: { is: "buys?|bought|purchas(?:es?|ed)|sells?|sold(?![- ]out)", not: "" },
  pause: { is: "paus(?:es?|ed)|freez(?:es?)|frozen|snooz(?:es?|ed)", not: "" },
  finish: { is: "finish(?:es|ed)?|complet(?:es?|ed)|wraps? up", not: "" },
  collect: { is: "collect(?:s|ed)?|picks? up|picked up", not: "" },
  assign: { is: "(?:re)?assign(?:s|ed)?|allocat(?:es?|ed)", not: "" },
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
    is: "request(?:s|ed)?|asks? for|appl(?:y|ies) for|claim(?:s|ed)?|submi(?:ts?|tted|ssions?)|hands? in|(?:rais(?:es?|ed)|fil(?:es?|ed)|lodg(?:es?|ed))(?= an? )",
    not: "",
  },
  publish: { is: "publish(?:es|ed)?|post(?:s|ed)?", not: "" },
  extend: { is: "exten(?:ds?|ded|sions?)|prolong\\w*|renew\\w*", not: "" },
  borrow: { is: "borrow\\w*|lends?|lent|hir(?:es?|ed)(?= an? | the | out)|rent(?:s|ed)|takes? out|loans?", not: "" },
  answer: { is: "answer(?:s|ed)?|repl(?:y|ies|ied)|respon(?:ds?|ses?)", not: "" },
  combine: { is: "combin(?:es?|ed)|stack(?:s|ed)?|merg(?:es?|ed)", not: "" },
  search: { is: "search(?:es|ed)?|looks? up", not: "" },
  accept: { is: "accept(?:s|ed)?|admit(?:s|ted)?", not: "" },
  choose: { is: "choos\\w+|chosen?|pick(?:s|ed)?|select(?:s|ed)?", not: "" },
  give: { is: "giv(?:es?|en)|grant(?:s|ed)?|award(?:s|ed)?|earns?", not: "" },
  add: { is: "add(?:s|ed)?|puts?|insert\\w*|append\\w*", not: "" },
  sort: { is: "sort(?:s|ed)?|rank(?:s|ed)?", not: "" },
  switch: {
    is: "(?:turn|switch)\\w*(?=(?: \\w+){0,3} on)|enabl\\w+|activat\\w+",
    not: "(?:turn|switch)\\w*(?=(?: \\w+){0,3} off)|disabl\\w+|deactivat\\w+|cuts?(?= the (?:engine|power))|shuts?(?=(?: \\w+){0,3} off)",
  },
  record: {
    is: "record(?:s(?= (?:the|an?|each|every|who|it|all|which))|ed)?|logs(?! (?:in|out))|logged(?! (?:in|out))|track(?:s|ed)?|captur(?:es?|ed)",
    not: "",
  },
  allow: {
    is: "allow\\w*|permit(?:s|ted)|lets?",
    not: "refus\\w+|reject(?:s|(?<=(?:is|are|be) reject)ed)|block(?:s|(?<=(?:is|are|be) block)ed)|den(?:y|ies|ied)|prevent\\w*|forbid\\w*|prohibit\\w*",
  },
};

/** Things that go by several names. */
export const things = {
  photo: { is: "photos?|images?|pictures?", not: "" },
  name: { is: "names?|surnames?|identity", not: "" },
  phone: { is: "(?:tele)?phone(?= number)|mobile(?= number)|contact details", not: "" },
  location: { is: "locations?|whereabouts|position(?= on)", not: "" },
  money: { is: "money|funds|cash|sums?", not: "" },
  car: { is: "cars?|vehicles?", not: "" },
  fee: { is: "penalt(?:y|ies)|commission", not: "" },
  score: { is: "scores?|grades?|marks(?= of| for| and)", not: "" },
  note: { is: "notes?|comments?|remarks?", not: "" },
};

export const numerals: readonly (readonly [RegExp, string])[] = [
  [/\bhalf a dozen\b/gi, "6"],
  [/\btwo dozen\b/gi, "24"],
  [/\b(?:a|one) dozen\b/gi, "12"],
  [/\b(?:a|one) hundred\b/gi, "100"],
  [/\b(?:a|one) thousand\b/gi, "1,000"],
  [/\ba quarter of an hour\b/gi, "15 minutes"],
  [/\ba (?:full |whole )?quarter(?: of a year)?\b(?! of)/gi, "3 months"],
  [/\b(?:an?|one) (?:hour) and a half\b/gi, "90 minutes"],
  [/\b(?:an?|one) (?:year) and a half\b/gi, "18 months"],
  [
    /\b(?:an?|one) (?:entire |further |extra )?(?=(?:minute|hour|day|week|month|year) (?:to|after|before|later|from|ahead|in advance)\b)(?<!(?:once|twice|\d+(?: \w+){1,3}) an? )/gi,
    "1 ",
  ],
  [/(?<=\b(?:until|by|at|before|after|past) )midnight\b/gi, "24:00"],
  [/(?<=\b(?:until|by|at|before|after|past) )noon\b/gi, "12:00"],
];
