import { claims } from "./claims.js";
import { questions } from "./questions.js";

/** What a number would say. */
const MEASURE = `(?:time(?:frame|span|out)?(?! zone)|period|while|delay|wait|pause|window|interval|notice|duration|age|number|amount|quantity|count|size|length|distance|radius|percentage|share|portion|proportion|margin|fee|charge|deposit|discount|bonus|volume)s?`;
/** Qualities that come in degrees. */
const GRADABLE = `(?:wide|long|large|big|high|low|old|small|short|slow|fast|late|early|many|much|few|often|close|far|heavy|expensive|cheap|frequent|busy|recent)(?:ly)?`;
/** Words of praise and blame, less their endings. */
const OPINION = `intuitive|seamless|effortless|frictionless|painless|flawless|(?:user-)?friendl[yi](?:er)?|(?:un)?pleasant|(?:un)?comfortabl[ey]|(?:in)?convenient|nice|beautiful|elegant|polished|attractive|appealing|engaging|(?:un)?helpful|useful|meaningful|sensibl[ey]|optimal|graceful|straightforward|professional|robust|reliabl[ey]|efficient|adequate|suitabl[ey]|tid(?:y|ily)|neat|polite|prominent|obvious|snappy|welcoming|crisp|sleek|stylish|tasteful|slick|smooth|natural(?! language| key| order| sort)|(?:un)?reasonabl[ey]|(?:un)?fair|decent|awkward|clunky|cumbersome|tedious|compelling|trustworthy|respectful|gentl[ey]|subtl[ey]|discreet|tactful|understandable|digestible|legible|memorable|rewarding|worthwhile|intelligent|thoughtful|careful|logically|noticeabl[ey]|generous|sparingly|convincing|persuasive|informative|instructive|supportive|concise|succinct|courteous|considerate|gorgeous|fluid|fluent|perfect|clever|wise|humane|unambiguous|conspicuous|vibrant|lively|playful|cheerful|soothing|immersive|ideal|modern|great|excellent|superb|wonderful|lovely|pretty|cute|charming|ugly|boring|dull|harsh|rude|pushy|spammy|jarring|messy|coherent|approachable|personable|sympathetic|tolerable|satisfactor(?:y|ily)|presentable|catchy|witty|punchy|snazzy|fresh(?= and)|inclusive(?= and)|delicate|glanceable|scannable|discoverable|foolproof|(?:un|non-?)?(?:obtrusive|intrusive|threatening)|self-explanatory|eye-catching|on-brand|(?:high|top|best)[- ]quality|(?:first|world)-class|well[- ](?:designed|organi[sz]ed|presented|written|laid|informed)`;
/** What goes on in someone's head. */
const FEELING = `feel|enjoy|delight|reassur|appreciat|impress|annoy|irritat|overwhelm|frustrat|distract|disrupt|confus|bother|burden|encourag|motivat|inspir|excit|empath|worr[yi]|hassl|clutter|struggl|hesitat|embarrass|surpris|disappoint|relie[fv]|anxi|intimidat|understand|grasp|reali[sz]e|believ|jargon`;

export const review = {
  ...claims,
  ...questions,
  keepsBoth: `(?:(?:let's|please|we|i|we'll|i'll) )?(?:keep|keeping|leave) (?:them )?both(?: of them| lines| rules)?(?: on purpose| as they are)?
    both(?: of them| lines| rules)? (?:hold|stand|stay|apply|are (?:right|true|correct|intended))`,
  isRight: "^(?:keep|use|go with|it's|it is|the)|(?:one )?(?:is (?:the )?(?:right|correct)(?: one)?|holds|wins|stays)",
  screenWords: `show|see|press|tap|click|open|choose|select|pick|button|list|new|sign|second|minute|hour|day|time
    message|appear|save|keep|send|display|enter|get|set|make|use|change|turn|first|next|last|account|home|tab|menu|view|header|month|year|today`,
  reverses: `resum\\w+|reactivat\\w+|reopen\\w*|stops?|undo\\w*|restor\\w+|revert\\w*|un(?:pin|mut|lock|block|subscrib|archiv|follow)\\w*|expire[sd]`,
  somebody: `they|he|she|(?<=^an? (?:\\w+ )?)\\w+(?:er|or|ant|ent|ee|ist|ency|any)`,
  listJoiner: "and",
  clauseJoiner: ", (?:and |then )?| and (?:then )?| then ",
  /** Tells how things stand, and so is no action. */
  stating: `is|are|has|have|exists?|contains?`,
  perceives: `sees?|gets?|receives?|can`,
  ownSubject: `^(?:the|an?|their|its|they|each|every|all)|^(?:\\w+ ){1,3}(?:is|are|\\w+s$|starts?|stops?|appears?)`,
  unnamedParty: `(?:another|other|a separate|a different|a downstream|an upstream) (?:team|service|system|domain|module)s?
    (?:an? |some |the )?(?:external|outside|third-party|partner|cloud|online) (?:[\\w-]+ ){0,2}?(?:team|service|system|provider|vendor|api|tool|agency|company|partner|platform|source|regist(?:er|ry)|database|feed|engine|\\w{3,}(?:er|or))s?(?<!users?|factors?|customers?|members?|visitors?|collaborators?|contributors?|folders?|numbers?|links?|browsers?|editors?|orders?|offers?)
    (?<=(?:by|from|to|with|via|through|using|on|of(?= our)|once|when|after|until) )(?:an?|the|our|their) (?:[\\w-]+ ){0,2}(?:provider|vendor|processor|bureau|gateway|aggregator|partner|supplier(?='))s?(?<!the providers?|(?:kept|same|other|selected|chosen|new|old|first|second|remaining|merged) \\w+)(?! (?:is|are) )`,
  /** Data that some other system would have to supply. */
  outsideSource: `(?:checks?|checked|verif\\w+|validat\\w+|match\\w*|compar\\w+|screens?|confirms?)(?: \\w+){0,6} (?:against|with) (?:the|an?|their) (?!system )(?:[\\w'-]+ ){0,3}(?:regist(?:er|ry)|database|records?|bureau|authority|directory|watch ?list|provider|office|insurer|bank)
    (?:live|real-time|current|latest|today's|up-to-date) (?:[\\w-]+ ){0,2}(?:(?:interest|shipping|tax|currency) rates?|traffic|weather|forecast|feed|prices? from|timetable|landing|departure|arrival time|flight|tracking|market)(?: \\w+(?<=time|data|status))?
    (?:against|from|in|queries|calls|via|through|using) (?:an?|the) (?:(?!our|same|local|app|main)[\\w'-]+ ){1,4}(?:registry|bureau|watch ?list|gateway|clearing ?house|data feed)|(?:against|queries) an? (?:[\\w'-]+ ){1,4}(?:database|list|index|catalog(?:ue)?)
    (?:automated|automatic|recorded) (?:phone|voice) calls?|text-to-speech|(?:machine|automatically|auto)[- ]translat\\w+|translated (?:automatically|into)|transcrib\\w+|geocod\\w+|(?:virus|malware|fraud|sanctions|background|identity) (?:scan|check|screen)\\w*|scann?\\w+ for (?:virus|malware)\\w*|fac(?:e|ial) (?:recognition|match)|e-?signatures?|by (?:post|fax)
    (?:barcode|isbn|postcode|zip code|(?:number|licen[cs]e) plate|(?:vat|tax|registration|flight|tracking) number)(?: \\w+){0,3} (?:fills? in|looks? up|brings? up|pre-?fills?|auto-?\\w+)|(?:driving|walking|travel) (?:time|distance|directions)|public holidays?|(?:market|stock|share|fuel) prices?
    exchange rates?|weather (?:forecast|data|warning|alert)s?|(?:the|local) forecast|credit (?:score|check|rating|bureau)|(?:government|national|official) (?:\\w+ ){0,2}(?:regist(?:er|ry)|database)
    (?:fetch\\w*|pull(?:s|ed)?|retriev\\w+|import(?:s|ed)|obtain\\w*|looks? up|looked up|takes?|taken|reads?|syncs?|synced)(?: \\w+){0,6} (?:from|with|in) (?:the|an?|their) (?:[\\w'-]+ ){1,3}(?:system|service|api|feed|provider|database|platform|portal|regist(?:er|ry))
    (?:the|an?|their) (?:[\\w'-]+ ){0,2}(?:crm|erp|(?:hr|payroll|accounting|warehouse|inventory|billing|ticketing|scoring|recommendation|fraud|translation|mapping|routing|identity) (?:system|service|engine|model|software|tool))
    (?:carrier|courier|airline|bank|insurer|supplier|partner|manufacturer|employer|firm|company|agency|city|council|government|state|authority|vendor|provider|school|hospital|utility|operator|owner|landlord)'s (?:\\w+ ){0,2}(?:system|data|feed|api|records?|tracking|status|software|portal|index|database|regist(?:er|ry)|server|website|rates?|catalog(?:ue)?|shop|store)
    (?:by|from|to|via|through|using|against) (?:an? (?:[\\w-]+ ){1,3}|the (?:[\\w-]+ ){2,3})(?:service|api|lookup|engine|software|portal|platform|agency|feed|network)(?! (?:fee|charge|key|page|area|desk|call|response|request|endpoint|worker|layer)s?\\b)
    (?:google|outlook|apple|work|personal|external) calendars?|(?:tax|credit|police|customs|postal|land) (?:office|authority|agency|registry)`,
  /** Services and institutions by name. */
  outsideName: `(?<!^)(?:stripe|paypal|adyen|klarna|venmo|plaid|square|wise|twilio|sendgrid|mailchimp|mailgun|whatsapp|telegram|slack|discord|zoom|skype|salesforce|hubspot|zendesk|intercom|jira|trello|asana|notion|quickbooks|xero|netsuite|sap|workday|adp|gusto|docusign|dropbox|onedrive|sharepoint|outlook|okta|auth0|shopify|amazon|ebay|fedex|ups|usps|dhl|dpd|royal mail|uber|lyft|doordash|u-haul|airbnb|expedia|tripadvisor|yelp|mapbox|spotify|youtube|instagram|facebook|linkedin|tiktok|strava|fitbit|garmin|experian|equifax|openai|chatgpt|deepl|hmrc|irs|dvla|dmv|nhs|companies house|met office)
    (?:google|apple|microsoft|samsung) (?:maps|calendar|drive|pay|wallet|health|fit|translate|sheets|teams|photos|places|vision)
    (?:national|federal|state|royal|central) (?:\\w+ ){1,2}(?:service|office|agency|registry|bureau|authority|bank|administration)|(?:department|ministry|bureau) (?:of|for) \\w+`,
  throughWhom: `from|via|through|over`,
  systemNoun: `service|registry|portal|gateway|feed|network`,
  everydayThings: `sign|log|login|account|email|message|notification|setting|order|item|list|data|name|find|view|cancel
    manage|edit|create
    run|use|start|end|time|limit|output|change|check|report|request`,
  partNoun: "list|form|dialog|editor|menu|feed|command",
  deedNoun: "^ ?\\w+(?:ance|ment|tion|al)s?$",
  labelNoun: "title|button|tab|icon|label",
  /** What only tells when. */
  pointInTime: `(?:working|business) days?|(?<=\\d \\w+ )(?:before|after|of) (?:the |an? |its |their )?[\\w-]+`,
  handoff: "domain|team|depends?|rel(?:y|ies)",
  // Deeds that a person might do as well as the product. Nobody wonders who "shows" or "saves".
  passiveDeed: `(?:is|are|be|been|gets?) (?:then |first |also |manually |separately |\\w+ly |double-|re-?)?(?:(?:\\w+ed|(?:taken|gone) \\w+(?: of the \\w+)?) (?:and|or) )?(?:disposed of|reported(?! as)|taken (?:off|down)|called|chased|evaluated|assessed|graded|vetted|screened|triaged
    compensated|looked (?:at|into|over)|dealt with|examined|countersigned|approved|reviewed|moderated|escalated|investigated|resolved|reassigned|contacted|decided|authori[sz]ed|signed off|signed(?= before| first|\\W*$)|inspected|audited
    followed up|settled|judged|adjudicated|arbitrated|mediated|considered(?! (?!and|or|before|first)\\w)|waived|overruled|upheld|agreed|negotiated|interviewed|reconciled|discussed|debated|looked after|sorted out|checked over|spot-checked|sanity-checked|prioriti[sz]ed|shortlisted|validated (?:manually|by hand)|double-checked|identified|withdrawn|proofread|curated|endorsed|certified|cleared(?= for| before| with| or)|tracked down|weighed|phoned|repaired|sanctioned|determined(?=\\W*$| case| after| before)|ruled on|answered|responded to|(?:granted|accepted|allowed) or \\w+)`,
  /** These are plainly the product's once a time or an event sets them off. */
  routineDeed: `(?:is|are|be|gets?) (?:then |first |also |manually |double-|re-?)?(?:fixed|paid out|rescinded|overridden|written off|barred|penali[sz]ed|verified|checked|handled|processed|assigned|granted|revoked|refunded|reimbursed|issued
    cancell?ed|deleted|removed|suspended|banned|corrected|confirmed|forwarded|restored|replaced|reinstated|reopened|unlocked|lifted|adjusted|extended|arranged|collected|reversed|credited|\\w+ed or \\w+ed)`,
  anyPassive: `(?:is|are|be|gets?) (?:then |first |also |either |\\w+ly )?(?:\\w{3,}ed|taken|given|chosen|made|sent|put|paid|held|thrown|written|set aside|sold|told|swept|read(?![-‑])|done|brought|driven|drawn|seen to|met|fed|cut|lent|sought|heard|dealt|gone (?:over|through))(?: (?:and|or) (?:then |either )?\\w+(?:ed|en)\\b)?`,
  /** Nobody wonders who does these, and some only tell how things stand. */
  productDeed: `(?:show|display|list|sav|stor|record|logg|sort|order|group|count|calculat|comput|round|load|render|creat|generat|updat|refresh|encrypt|hash|cach|sync|index|mask|highlight|label|labell|mark|disabl|enabl|requir|allow|permitt|support|limit|capp|includ|exclud|ignor|skipp|us|appli|return|pars|validat|persist|preserv|retain|expir|clos|open|select|enter|upload|download|export|import|email|notifi|redirect|prompt|ask|offer|print|add|attach|link|nam|bas|configur|defin|trigger|queu|retri|sign|authenticat|complet|finish|fill|pre-?fill|convert|truncat|trimm|measur|need|unchang|affect|charg|collect|deliver|provid|implement|maintain|track|populat|filter|clear|start|stopp|paus|kept|treat|copi|shar|submitt|reach|exceed|lock|refus|reject|accept|block|detect|cover|formatt|present|execut|includ|mov|schedul|publish|book|plac|chang|edit)ed|sent|told|made|written`,
  /** These are the product's too, but for a step in a procedure or a case that someone has to weigh. */
  likelyProductDeed: `(?:delet|remov|cancell?|archiv|purg|eras|restor|reset|replac|trimm|strip|stripp|normali[sz]|escap|encod|decod|compress|resiz|cropp|scal|merg|dedupl?icat|pinn|hidd|grey|gray|dimm|prefix|suffix|separat|align|cent(?:e?r)|colou?r|styl|siz|number|timestamp|stamp|paginat|rank|quot|logg|emitt|rais|rout|serv|fetch|dropp|discard|overwritten|inherit|deriv|express|enforc|guarante|intend|design|expect|suppos|restrict|reserv|protect|scop|ti|associat|connect|involv|own|locat|pric|bill|tax|deduct|credit|debit|refund|releas|renew|resum|play|mut|autosav|announc|translat|locali[sz]|focus|collaps|expand|tick|untick|check|activat|deactivat|delay|repeat|alter|modifi|touch|expos|reveal|transmitt|rotat|revok|invalidat|redact|anonymi[sz]|isolat|identifi|compar|match|combin|summ|averag|substitut|install|support|recommend|suggest|warn|remind|inform|alert|exhaust|consum|leak|duplicat|unlimit|enclos|organi[sz]|structur|sanitiz|forward|post|turn|switch|\\w+i[sz]|transferr|distribut|carri|declin)ed|held|given|read(?= from| as| by| only|-)|cut(?= off| to| at| short)|put|taken(?= to| from| as)|done(?= in| on| with)|chosen|paid|met`,
  /** Shows that someone has to weigh the case. */
  judgement: `may (?:also |then )?be(?!.*\\d)|gets? \\w+ed|(?:and|or) (?:then|either)|fairly|after all|suspect\\w*|suspicious|disput\\w+|complain\\w*|abus\\w+|fraud\\w*|misuse\\w*|violat\\w+|offen[sc]\\w+|inappropriate|appeals?|exception(?:s|al)|on request|damage\\w*|found to|turns? out|hardship|(?:if|where|when|as) (?:needed|necessary|appropriate|justified)|\\w+s who`,
  byWhom: `(?<!case |one )by (?!e-?mail|mistake|default|text|phone|push|\\d|noon|midnight|\\w+day|the (?:end|next|following|\\w*day|morning|evening|deadline|time))|automatically`,
  sideClause: `(?:when|if|after|once(?![^,;]*(?:reviewed|approved|checked|signed off|investigated)\\W*$)|before|until|unless|however|why|whether|while|where|what|whichever|so (?:that|it|they))(?! \\W?\\d) (?:(?!must|has to|have to|shall)[^,;]){1,200}|(?:that|which|who|whose \\w+) (?:is|are|was|were|has been|have been) \\w+`,
  setsOff: `(?:after|every|at|for) \\W?\\d+|\\d+ \\w+ (?:after|before|later)|immediately|at once|in (?:the )?order|to (?:the|at least|exactly)|when|if|once|as soon as`,
  /** Each shows a clause of its own. */
  verbGroup: `is|are|was|were|be|been|gets?|has|have|can(?:not)?|may|until|once|unless|while|because`,
  /** Hands out a task. */
  toBeDone: `(?:is|are|needs?) to be`,
  // The same where a sentence may omit its subject. `namedDoer` is a template for `pattern`.
  bareDeed: "",
  namedDoer: "",
  anyDoer: `(?:is|are) to be \\w+ed(?!.* (?:by|automatically))|needs? an? (?:yes or no|decision|answer|reply|verdict)(?! (?:by|from) )|^(?:someone|somebody)(?! who| with)|(?:an? )?decision (?:is|must be|will be|has been) (?:made|taken|confirmed)|case[- ]by[- ]case|(?<!no(?:thing| \\w+) )(?:is|are|be) sent(?=\\.?$)|(?:needs?|requires?|gets?|subject to|goes? through|undergo(?:es)?|sent for|held for|pending) (?:an? )?(?:\\w+ )?(?:approval|review|second (?:look|opinion)|sign-off|vetting|authori[sz]ation|inspection|investigation)(?! (?:by|from|of) )(?<!'s \\w+)
    (?:takes? place(?! only| between| at| on| in)|(?:is|are|be) (?:carried out|conducted|undertaken|arranged))(?!.* by )(?<!(?:sync|update|refresh|deletion|backup|search|check|validation|migration|processing|operations?)s? \\w+ \\w+(?: \\w+)?)|(?:inspection|review|audit|visit|sign-off|approval|follow-up|walk-through|assessment|call-?back) (?:happens|follows|is (?:due|required|needed|done|made|performed))(?!.* by )
    (?:approval|permission|sign-off|clearance|verdict|go-ahead) (?:is|must be|will be) (?:given|granted|sought|obtained)(?!.* (?:by|from) )|^there (?:must|should|has to|will) be an? (?:\\w+ )?(?:review|check|audit|inspection|approval)(?!.* by )|needs? (?:checking|reviewing|approving|signing off|vetting|verifying|confirming)(?!.* by )`,
  matterOfTaste: `(?:${OPINION})(?:ly|ness)?|(?:${FEELING})\\w*|eas(?:y|ier|ily)(?!,| and (?:medium|hard)| mode)|happ(?:y|ier|ily)|pleased|glad|loves?|fun|valued
    (?<!(?:conditions?|requirements?|rules?|checks?|as|an?|criteria) (?:(?:is|are|\\w+ly) ){0,2})satisf(?:ied|ying|action)|confident(?:ly)?|(?<=(?:with|gives?|inspires?|builds?|has|have|more|full) (?:\\w+ )?)confidence(?! (?:interval|score|level|below|above|of))|trusts?
    better|improve[sd]?|(?<!for )good(?! for \\d| until)|(?<=(?:is|are|be|most|more|only) )relevant|properly|correctly(?=\\W*$| and| on| in)|acceptable(?! use)|sufficient(?! time)(?:ly)?
    as (?:expected|intended|usual)|(?:just|everything|it) works|works (?:well|fine)|quick(?= and| to| enough|\\W*$)|(?<=(?:more|easily|highly|very) )(?:readable|usable)|clearly|appropriate(?:ly)?(?=\\W*$| for| to| and)
    (?<!so (?:that )?(?:\\w+ ){1,2})knows?|(?:is|are) (?:aware|sure|certain)|can follow|minds|makes sense|handles? (?:it|this|that)|experience(?! level| points)|right thing|comes? away|no doubt|(?<!for )attention|hard to miss|stands? out
    (?:is|are|be|stays?) (?:clear|clean|simple|fast|responsive)|(?:clear|clean|simple|plain|warm|strong|rich)(?:,| and)? (?:\\w+ )?(?:picture|idea|sense|overview|language|english|words|wording|terms|way|design|layout|look|interface)|(?<=\\w )tone(?! plays| sounds)
    (?:looks?|seems?|sounds?)(?! (?:up|at|for|in|into|like the|the|an?|exactly|identical|and)\\b)(?<!(?:an?|the|its|same) (?:second )?\\w+) \\w+|inviting(?! \\w)|warm(?:ly)?(?= and|\\W*$)|smart(?:ly|(?=\\W*$| and| enough))
    (?:without|no|little|minimal|less|hardly any|least) (?:any |much )?(?:friction|effort|fuss|trouble|difficulty|thinking|thought|training|explanation|guesswork)|finds? (?:it|them) \\w+(?:ful|ive|ing|ble|y)
    as \\w+(?: \\w+)? as possible|to (?:their|the \\w+'s) liking|best (?:possible|match\\w*|fit\\w*|suit\\w*)|(?:poor|right) (?:fit|match|balance)|(?<=(?:is|are|everyone) )on the same page
    (?:no |not )?(?:harder|trickier|fussier)|(?<=(?:is|are|be|stays?) )(?:kind|calm|warm|light|honest|personal|human|forgiving|patient|approachable|encouraging)(?= to| on| and| in|\\W*$)|chore|impression|no-brainer|second nature|child's play|sense of|(?:in|out of) (?:the|their) way|pleasure|joy|stress(?:ful|-free)?(?! test)|spotless|pristine|immaculate|cosy|cozy|premium (?:feel|look)|(?:is|are) left \\w+ing|look(?:s|ing)? forward`,
  // No list holds every opinion, so the shapes that opinions take are caught too.
  matterOfDegree: `(?<!how |as |too |so )(?:very|really|much|far|fairly|quite) (?!of|as|from|first|last|same|been|and|to|the)\\w+
    (?:more|less) \\w+(?:ful|ive|ous|able|ible|ent|ant|ly)|\\w+(?<!have|has|with|not|is|are) enough(?= for| to| that|\\W*$)
    a breeze|at a glance|at ease|peace of mind|in control|simpler|faster|clearer|(?<=(?:is|are|be|looks?|and) )cleaner|smoother|(?:safe|clean|effective|accurate|rapid|swift|speedi|kind|sharp|faithful|sensitive)ly
    (?<=(?:is|are|be|becomes?|stays?|remains?|and) )(?:(?!success)[a-z]{3,}ful|effective(?! (?:from|on|immediately))|accessible to (?:everyone|all|anyone)|lightweight|performant|scalable|(?:secure|accurate)(?= and|\\W*$)|sharp|calm|simple)
    alarming|daunting|off-putting|patroni[sz]ing|condescending|pleasing|uplifting|comforting|tiring|nagg(?:y|ing)|childish|light-hearted
    scary|fussy|wordy|chatty|gloomy|tacky|flashy|gaudy|cheesy|clumsy|fiddly|un(?:clutter|hurri|fuss|complicat|forc)\\w+|highly \\w+|(?<=(?:is|are|be) )(?:readable|usable)(?! (?:only|by (?!any|every)|for|from|in|on|offline|until|without|after|once|at|as|with))|to the point|(?:right|wrong) (?:note|tone|level|feel|mood)|(?:keeps?|makes?|leaves?) (?:\\w+ ){1,3}(?:interested|hooked|curious|coming back|smile|proud|calm)|out of (?:the \\w+'s|their) way|a (?:doddle|cinch|pain|delight|treat|struggle)`,
  /** Spells an opinion out. */
  byContrast: `rather than|instead of|such as|meaning|that is`,
  /** Opens the reason for a rule, which nobody has to test. */
  purpose: `(?:in order )?to (?:improve|provide|help|avoid|prevent|ensure|reduce|enhance|encourage)|for (?:eas\\w+|better|improved|quick\\w*|faster|clarity|convenience)|because`,
  // The person is shown or told something.
  feedback: `show(?:s|n|ing)?|display\\w*|sees?|tell(?:s|ing)?|told|say(?:s|ing)?|asks?|asked|explain\\w*|announces|quotes|prompt\\w*|(?<!(?:the|an) )offer\\w*|warn\\w*|inform\\w*|notif(?:y|ies|ied|ication)|alert(?:s|ed)(?! (?:the )?(?:on-call|engineer|ops))|an alert|resumes|banner|toast|dialog|notice|e-?mails|e-?mailed|(?:e-?mail|text|message|ping) (?:them|the (?!\\w+ (?:is|are) ))|texts|texted
    appears?|highlight\\w*|(?:marks?|marked|flags?|flagged|label(?:s|led))(?! (?:\\w+ ){0,3}(?:failed|as \\w)| for)|lists|listing|names|naming|suggests?|button|signs? in|opens|redirect\\w*|receives?|gets (?:an?|the)|by (?:e-?mail|text|push)|turns red|grey\\w*|gray\\w*|outlines|point(?:s|ed)? (?:to|out)
    reads|messages?|sends?(?: \\w+){0,2} an? (?:\\w+ )?(?:e-?mail|text|link|alert)|(?:taken|returns?|sent) (?:back )?to(?= (?:\\w+ ){0,2}(?:sign|log|error))|prints?|reports?|indicat\\w+|stat(?:es|ing)|with (?:the|an?|its) (?:reason|note|error)
    (?:throws?|raises?|returns?|responds? with|answers?|outputs?) (?:\\w+ ){0,3}(?:error|code|status|\\d{3})|exit\\w* (?:with|code|status)|non-zero|HTTP \\d+
    with (?:an?|the) (?:\\w+ ){0,2}(?:error|time|date|code|status)|lets? (?:the \\w+|them)|can (?:retry|try|request|resend)
    fails with|(?:with|gets?|get back) (?:an? |status )?[45]\\d\\d|back online|stdout|stderr|served|instructs?`,
  /** The product does not do what was asked. */
  turnsDown: `(?:we|they|it|to|must|should|will|and) (?:refuse|den(?:y|ies)|block)s?|keeps? the (?:old|previous) \\w+|nothing (?:is (?:saved|sent|charged|changed|queued)|changes|happens)|changes nothing|(?:gets?|returns?|with) (?:an? )?[45]\\d\\d(?! \\w+s\\b)`,
  /** Something is less, later or worse than it should be. */
  fallsShort: `(?:is|are|comes?|arrives?|falls?|runs?) (?:up )?(?:short|late|damaged|broken|incomplete|overdue)|(?:short|partial|late|damaged|incomplete) (?:deliver|ship|pay|order|upload|return)\\w*|(?:fewer|less) (?:\\w+ )?than (?:\\w+ )?(?:ordered|needed|expected|required|requested)|negative|in the past(?! \\w+ \\w+s)|already passed|^no \\w+|there (?:is|are) no`,
  /** A handling by which the person loses nothing, and so has nothing to be told. */
  carriesOn: `keeps? (?:running|working|playing)|still works|syncs? (?:later|when|once)|catches up|once on return`,
  noTrouble: `(?:not|never) (?:returns?|raises?|throws?) an error|(?:does not|never) fails?`,
  afterRepeats: `after \\d+ (?:\\w+ ){0,2}(?:attempts|tries|failures)|in a row`,
  /** Words that would pass for feedback, in a phrase that denies it. */
  unseen: `(?:records|logs)(?: (?!and|but)[\\w']+){1,10}|(?:no|not|never|without|nothing|nobody|\\w+n't)(?: (?!and|but)\\w+){0,4}|(?:\\w+ ){1,4}(?:in|to) (?:the |an? |our )?(?:\\w+ )?(?:logs?|monitoring|on-call|engineers?)`,
  /** Failures that are told without a word for failing. */
  goesWrong: `could(?: not|n't)|unable|is (?:not|n't) (?:\\w+ )?(?:saved|sent|delivered|accepted|found|available|reachable|responding)|turned (?:down|away)|interrupted|is lost|goes offline|stops responding|no response|aborted|too (?:large|big|long|many|late)|insufficient
    rejects|declines|refuses|denies|is (?:wrong|incorrect)`,
  endsBadly: `(?:does not|doesn't) (?:go through|succeed|complete)|(?:is|are) (?:abandoned|aborted|rolled back)|(?<!(?:not|never|no \\w+) )(?:fails|as failed|refuses|rejects|(?:is|are) (?:refused|rejected|denied|declined))|(?:error|failure) (?:is (?:logged|recorded|written)|goes)|logs (?:an?|the) (?:error|failure)`,
  /** What an edge case is told by, where it is a failure and no mere oddity. */
  breakdown: `(?<!earlier ones |no )fail(?:s|ed|ure|ing)?|errors?(?! handling| codes?| messages?|,)|declined|rejected|refused|denied|times? out|timed out|unavailable|unreachable|(?:is|goes|are) down|outage|(?<!(?:works?|available|usable) )offline|no (?:network|response|answer)|(?:connection|signal) (?:drops|is lost)|loses (?:the )?(?:connection|signal)
    bounces?|crashes|corrupt(?:ed)?|(?<!(?:they|user|member|customer|\\w+(?:er|or|ant|ent)) )(?:cannot|can't|could not|is unable to) \\w+|(?:cannot|can't|could not) (?:be|reach|connect|load|read|send|save)|misses the deadline|jams|is stuck|freezes|drops out|does not (?:answer|respond|arrive)|stops responding|interrupted|invalid|breaks (?:off|down)|broken|unreadable|runs out of (?:space|memory|storage)|hangs|(?:does not|doesn't|never|won't) (?:load|start|finish|complete|come back|go through|reply|open)|(?:is|are) lost|goes wrong|cut off
    returns nothing|(?:is|runs) out of \\w+|(?<!line |page )breaks|overloaded|(?:does not|doesn.t) work|stops working|goes down`,
  /** A handling that is itself a failure. */
  givesUp: `as failed|no further attempt|times out and|silently|fails|(?:is|are) (?:thrown away|dropped|abandoned|aborted|blocked|rolled back|rejected(?= and)|refused(?= and))|gives up`,
  /** What a rule tells a person, where it is news of a failure. */
  tidings: `reason|why|message|tells?|told|notif\\w+|e-?mails?|inform\\w*|explain\\w*|what|asks?|offers?`,
  badValue: `(?:in)?valid\\w*|malformed|mistyped|misspel\\w+|unrecogni[sz]ed|empty|blank|too (?:long|short|large|big|high|low)|(?:longer|shorter|larger) than|(?:under|over) \\d[\\d,]* characters|out of range|in the past|format|typo|unsupported
    (?:not|n't) (?:match|exist|an? (?:whole |real )?(?:number|date|time|address|url))|match(?:es)? no\\w*|no (?:match\\w*|results?)|other than|unusable|non-\\w+|negative|(?:wrong|incorrect|unknown|duplicate|expired|missing) (?:\\w+ )?(?:code|password|value|number|address|name|date|amount|field|e-?mail|input)s?
    (?:is|are) (?:wrong|incorrect|unknown|taken|in use)`,
  /** Tells of a bad value only where one is being entered. */
  doubtfulValue: `not|no|\\w+n't|wrong|incorrect|unknown|missing|duplicate|expired|(?:more|less|fewer|higher|lower) than|exceeds?|(?:over|above|below|under) (?:\\W?\\d+|the (?:limit|maximum|minimum))|outside|already|reject\\w*|refus\\w+|fails?`,
  /** Beside `enteringVerb`. */
  entering: `(?:types?|keys?|writes?|puts?|punch(?:es)?|taps?(?= in an? | in the | in their )) in|(?:jots?|puts?|writes?|notes?) down|(?:they|can|may|to|I|and|then) (?:write|input|supply|specify|provide)(?= an? | their )|by (?:giving|writing|supplying|providing|adding)
    (?<=(?:they|can|may|must|\\w+(?:er|or|ant|ent|ee|min|ist|ian|ic|est)s?) (?:also |then |first )?)(?:specif(?:y|ies)|inputs?|suppl(?:y|ies)|submits?|gives?|adds?|records?|notes?|states?|leaves?|sets?|logs?|writes?|declares?|quotes?)(?= (?:an?|the|their) (?:[\\w'-]+ ){0,3}(?:date|amount|price|number|address|url|link|quantity|percentage|budget|code|postcode|income|weight|height|reading|mileage|value|iban|payday)s?\\b)
    (?<=(?:form|page|screen|dialog|app) (?:also |then )?)(?:asks(?: the \\w+)? for|has (?:an? )?(?:\\w+ )?(?:field|box) for)
    (?:sets?|gives?|adds?|chooses?|names?|types?)(?= (?:an?|their) (?:own|custom) (?:\\w+ )?(?:name|amount|price|code|address|number|title|limit|date))
    (?<=(?:can|may) )set(?= an? (?:\\w+ ){0,2}(?:amount|price|budget|goal|target)\\b)|tells us(?= their )|(?<=form )collects`,
  submits: `submits?`,
  outage: `offline|network|connection|signal|server|times? out|timed out|outage|unreachable`,
  anyValue: "inputs?|values?|fields?|entry|entries",
  notEntered: "without",
  /** Not something that is entered, or something that cannot be invalid. */
  noField: `information|^methods|^(?:fields?|box(?:es)?|forms?|area|validation)|search\\w*|quer(?:y|ies)|keywords?|shall|must`,
  /** Where anything at all may be typed. */
  takesAnything: `search (?:box|bar|field)|(?:an?|the|strongly) typed|type(?==)|(?:has|have) entered`,
  fieldJoiner: "(?<= )and(?= )",

  vagueAmount: `(?:short|brief|long(?! as)|small|slight|little|large|extended|prolonged|reasonable|sensible|suitable|acceptable|appropriate|limited|generous|modest|sufficient|adequate|ample|certain|(?<!the )set|fixed(?! fee| charge)|agreed|predefined|predetermined|nominal|decent|good|some|(?<=an? )(?:specified|defined|given|specific)) (?:(?!of|the|and|to|in|a)\\w+ )?${MEASURE}
    (?:very|overly|really|rather|fairly|a (?:bit|little)(?: too)?|(?:un|ab|ex|especial|particular|suspicious|sufficient|relative|reasonab|noticeab)\\w*ly) ${GRADABLE}|${GRADABLE} enough|as ${GRADABLE} as possible
    a (?:little |short )?while|(?<!as )soon|shortly|quickly|promptly|timely|briefly|eventually|asap|in (?:good |due |plenty of )?(?:time|course)|at the earliest|without (?:\\w+ ){0,3}(?:delay|wait)|before long|for (?:long|ages|a time)
    (?:almost|nearly|near) (?:immediate|instant|real|used up|full|empty|due|over)\\w*|about to (?:expire|end|run out)|(?:be|is|are|loads?|responds?) (?:fast|quick|instant)|last[- ]minute
    (?:near(?:s|ing)?|close to|approach(?:es|ing)) (?:its|their|the) (?:\\w+ )?(?:expiry|start|end|limit|deadline)|(?:well|just|not long) (?:before|ahead)|in advance|ahead of time|(?<!how |as |so |by )far (?:from|away)
    periodically|regularly|frequently|occasional(?:ly)?|repeated(?:ly| (?:failures|attempts|tries))|from time to time|every so often|(?:now|often) and \\w+|at (?:regular|set) intervals
    a (?:few|moment|bit|handful|couple|lot)|(?:several|some)(?= (?:\\w+ )?(?:seconds|minutes|hours|days|weeks|months|years|times|attempts|tries|failures|retries|reminders))|a number of \\w+s|(?<!as |how |too )many(?= \\w+s\\b)|lots of|plenty of|numerous
    significant(?:ly)?|substantial(?:ly)?|excessive(?:ly)?|considerabl[ey]|slightly|sharply|markedly|long[- ](?:inactive|unused|idle|overdue)|no longer (?:recent|new|fresh|needed|relevant)|(?:next|following|coming) (?:days|weeks|hours)
    (?:with|within|after) (?:(?:an?|very|only|barely|hardly|almost|any|no|little|minimal|minimum|negligible|next to) ){1,3}(?:\\w+ )?(?:delay|wait|waiting|lag|pause|hold-up)|(?:within|in(?= mere| moments)|for|after) (?:mere )?(?:moments|seconds|minutes|hours|days|weeks|months|years)(?! (?:and|or|of|that|with))(?<!(?:shown?s?|given|measured|time|duration|length|age) in \\w+)
    enough (?:\\w+ )?(?:time|notice|days|warning|people|votes|tries|attempts)|an? (?:modest|small|large|fair|reasonable|sensible|limited|generous|decent|good|short|long|manageable|healthy) (?:batch|set|series|stretch|spell|run|range|selection|allowance|sum|list of|way|lead)
    as (?:long|often|many|much|soon|fast|quickly|early)(?: \\w+)? as (?:(?:is|are|it|we|they|\\w+s are) )?(?:likely|seems?|feels?|makes|needed|necessary|practica\\w+|reasonabl\\w+|feasible|appropriate|can\\b|takes)|once in a while|(?:first|earliest|next) (?:opportunity|convenience|chance)|when (?:convenient|time (?:allows|permits))|sooner or later|at some (?:point|stage)|in no time|in a (?:flash|blink|jiffy)|swiftly|speedily|rapidly|infrequently|seldom|rarely|(?:practically|virtually|more or less) (?:at once|instant\\w*|immediate\\w*)|(?<=the )(?:recent|near) (?:past|future)|(?:fairly|reasonably|relatively) \\w+
    (?<!\\d )moments (?:after|before|later)|a little (?:bit|later|earlier|longer|before|after)|not long
    an? (?:manageable|workable|tolerable|comfortable|moderate|realistic|practical|fair|safe|healthy|minimal) ${MEASURE}|(?:a good|quite a|a fair) few|a certain (?:value|price|age|weight|score|level)
    almost (?:straight|right) away|(?<!how |as |more |most |less )often(?=\\W*$)|early on|(?<=s )fast(?=\\W*$)|near enough|or so|thereabouts`,
  /** Needs a number in a rule, and elsewhere may lean on a rule that has one. */
  vagueMeasure: `too (?:many|much|long|large|big|old|often|late|short|small|high|low|far|close|slow|fast|early)|(?:runs?|running|is|gets?|becomes?|grows?) (?:low|high|large|long|old|stale|slow|busy)(?! than| enough)`,
  /** Names an amount, and is not only about one. */
  ownAmount: `a (?:\\w+ )?(?:few|while|handful|couple|number|period|time|amount)|several|too (?:many|much)|(?:short|long|reasonable|sensible|modest|certain) \\w+`,
  namedBound: `(?<!rate |/)limit(?:s|ed)?(?<!is limited(?=,))(?! to| (?:\\w+ ){1,3}to (?:the|its|their|those))|(?<!at |at a |to the )(?:maximum|minimum)(?! (?!limit|of|is|for|and|order|file|spend|allowed)\\w)|cap(?:s|ped)?|quota|threshold|deadline|cut-?off|grace period
    retention period|time window|ceiling|allowance|(?:high|low)-value|(?<!(?:when|if|once|after|before|until) [^,]{0,80})(?:expires|times out)
    (?:large|oversized) \\w+s|inactive (?:account|user|member|session|customer)s|(?<=(?:delet|remov|purg|archiv|clear|clean)\\w* (?:up )?)old \\w+s|^old \\w+s
    (?:big|small|long|heavy|expensive|cheap|stale|idle|frequent|nearby) (?!as|means|term|press|screen|device|letter)\\w+s(?<!ss)|(?:above|over|below|under|beyond|exceeds?) (?:an?|the) (?:certain|set|allowed|permitted|usual|normal|standard) \\w+
    (?:minimum|maximum|allowed|permitted|allotted|required|standard|usual) (?:\\w+ )?${MEASURE}(?! of (?:the|an?) )|(?:cooling-off|cool-?down|notice|waiting|trial|lock-?out|cancellation|refund|return|edit) (?:period|window)`,
  newBound: `an? (?:\\w+ )?(?:limit|cap|maximum|minimum|quota|threshold|deadline)|limits|limited|caps|capped|expires`,
  configured: `configur\\w+|(?:can|may) (?:be )?(?:set|chang|adjust|choos|chosen)\\w*|sets (?:an?|the)|(?:is|been) set|of the plan|stated|chooses`,
  /** A bound that is only told of needs no number there. */
  namesBound: `(?:states?|names?|shows?|displays?|explains?|gives?|records?|reports?|lists?|tells?|towards?|against(?= the))(?: (?!when|if|after|once|before)[\\w',]+){1,9}`,
  /** The same, of words that would be vague elsewhere. */
  toldBound: ``,
};
