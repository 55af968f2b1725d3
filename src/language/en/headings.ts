/** What a document's heading holds, by words anywhere in it. Those between ^ and $ are the whole heading. */
export const headings = {
  titleNoGos: `no[ -]?go(?:e?s)?|non[ -]?(?:goals?|requirements?)|^won['’]?t$|out of (?:scope|bounds)|(?:beyond|outside)(?: the| this)? scope|exclu(?:ded|sions?)|descoped|left out
    leaving (?:out|alone)|off (?:the table|limits)|\\w+ for later|no list|saying no|not on the|(?:not|never) (?:in|doing|building|asking|part|covered|included|required|requested|needed|planned|proposed|supported|changing|now|this|for)
    (?:won['’]?t|will not|aren['’]t|don['’]t)(?: we)?(?: be)? (?:do|doing|have|build|building|fix|cover|need|want)|we(?:['’]re| are) not$|(?:we|to)(?: \\w+)? (?:skip|leave out|drop)
    future (?:work|possibilities|scope|ideas|considerations|enhancements)|^(?:maybe |for )?later(?:, maybe)?$|^(?:explicitly )?out$
    ^(?:nope|nah|never|cut|deferred|postponed|dropped|skip(?:ping|ped)?|parked|shelved|icebox|not yet)$|parking lot|next (?:phase|version|release|time)`,
  titleEdges: `edge[ -]?cases?|(?:corner|special|odd|weird|unusual|boundary) (?:cases?|conditions|situations|stuff)|exceptions?|^(?:edges?|errors|failures|oddities)$|error (?:handling|conditions|cases?|states?|scenarios)|failure (?:modes?|cases?|handling)
    unhappy|what[ -]ifs?|sad paths?|go(?:es)? (?:wrong|sideways|south|badly)|(?:things|it|stuff) (?:breaks?|fails?)|gotchas|unwanted behaviou?r|tricky`,
  titleAside: `alternatives?|considered|prior art|rejected(?= (?:ideas?|options?|approach\\w*|solutions?|designs?|proposals?)|$)|ruled out|have you tried|workarounds? tried|(?:open|unresolved|outstanding) (?:questions?|items|issues)
    ^(?:questions|unknowns|unresolved)$|success (?:criteria|metrics?|measures)|metrics|kpis?|measurable outcomes|measuring|analytics$
    ^(?:timeline|schedule|milestones|estimates?|appetite|deadline|dates|sizing|effort|staffing|stakeholders|reviewers|owners?|team|status|priority)$
    (?:revision|change|version|document|implementation) (?:history|log)|changelog|^assumptions(?!.*constraints)|glossary|terminology|definitions|key entities|data model
    ^(?:\\w+ )?(?:version|environment|browser|device|platform|operating system)s?(?: used| info\\w*)?$|system info|screenshots?|attachments?$
    references?$|links$|^related(?: \\w+)?$|appendix|code of conduct|appetite$|who to|contacts$|community note|attestation|sanity check|willing|contribut\\w+|before (?:you|submitting)|pre-?(?:requisites|flight)
    (?:tech|technical|implementation|engineering|eng|dev|developer|design|qa) (?:notes?|details|plan|ideas|tasks|design|approach)|architecture
    ^(?:implementation|engineering|impact|drawbacks|dependencies|traceability|next steps|action items|chores|subtasks|validations|confirmations)$
    test(?:ing)? (?:plan|strategy)|independent test|definition of done|sign-?off|(?:review|acceptance|submission) checklist|execution (?:flow|status)
    ^(?:(?:known |key |main )?risks?(?: (?:and|&) (?:mitigations?|dependencies|assumptions))?|approvals?|go[- ]to[- ]market|decision log|actions|still open|progress|current status)$
    (?:possible|suggested|proposed) implementation|technical considerations|^removed requirements|steps to reproduce|how urgent|who (?:should|can|do) (?:we|i)|launch checklist|notes? for (?:qa|dev\\w*|eng\\w*)
    guidelines|(?:new|modified) capabilities|feature branch|^(?:created|author|reporter|last updated|assignees?|labels?|milestone|sprint|epic|cc|due)$`,
  titleStories: `stor(?:y|ies)|scenarios?|flows?|journeys?|walkthrough|happy path|^steps$`,
  titleRules: `requirements?|rules?|criteria|^acs?$|constraints?|polic(?:y|ies)|guardrails|(?:must|should|nice[ -]to)[ -](?:haves?|hold)
    done when|(?:gotta|got to|need to) have|^(?:controls|limits|principles|invariants|musts|the fine print|general|common)$|^in scope$|what we need|^(?:non-)?functional$|^acceptance$|^(?:decided|agreed|accessibility|performance|permissions|security(?: (?:and|&) \\w+)?|privacy)$|^(?:key |core )?features$`,
  titleProblem: `problems?|motivation|background|pain|hurts|bugging|broken|^(?:the )?(?:situation|gap|need|itch|rationale)$|^why|^as[- ]?is$|(?:current|actual) (?:state|situation|behaviou?r|result)|^(?:today|goals?|objectives?|purpose|context|opportunity)$`,
  titleWho: `personas?|audience|(?:target|intended|affected) (?:users?|customers?)|^who(?:'s| is) (?:it|this) for`,
  titleSummary: "introduction|overview|summary|abstract",
  titleHow: `solution|proposal|approach|^to[- ]?be$`,
  /** The heading's list may hold what the product must do, beside what it leaves out. */
  titleMixed: "constraints?|^goals?",
};
