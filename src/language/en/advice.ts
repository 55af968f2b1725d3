export const advice = {
  failureWord: `fail(?:s|ed|ure|ing)?|errors?|declin(?:es|ed)|reject(?:s|ed)|refus(?:es|ed)|denied|is blocked|times? out
    timed out|timeout|unavailable|unreachable|is down|goes down|outage|offline|no network|connection drops|bounces?
    crashes|breaks|corrupt(?:ed)?|cannot|can't|does not (?:answer|respond|arrive)|expired|invalid`,
  enteringVerb: `enter(?:s|ed|ing)?(?! the (?:\\w+ )?(?:screen|page|flow|view|step|mode|app|store|room))
    typ(?:es|ed|ing)(?! of)|(?:they|can|to|I|and|then) type|fill(?:s|ed|ing)? (?:in|out)|pastes?|inputs?|keys? in
    provides(?<!(?:system|shop|app|site|page|service) provides)|supplies|specifies|writes? (?:an?|their)`,
  productNoun: "system|shop|app|site|store|service|platform|product",
  screenNoun: "page|screen",
  playbookPerson: "user",
  termEnding: "",
  withdrawVerb: `deprecate|retire|withdraw|sunset|discontinue|remove|drop|kill|end|stop(?: offering)?
    no longer(?: offer)?`,
  splitVerb: "split(?: up)?|break (?:up|down)|divide",
  adjustVerb: "shorten|lengthen|extend|increase|decrease|reduce|raise|lower|double|halve|shorter|longer",
  reviseVerb: "change|update|revise|amend|adjust|correct",
  pitchTalk: "pitch|prd|spec|feature|smaller|parts|two|three|rules|md",
  valueTalk: "(?<=\\d\\S* )(?:min|sec|hour|hr|day)\\w*|too \\w+",
  painPoint: `cannot|can't|can not|unable|(?:have|has) to|no way|abandon\\w*|give up|gives up|drop (?:off|out)|churn\\w*
    complain\\w*|los(?:e|es|t|ing)|wast(?:e|es|ed|ing)|frustrat\\w+|confus\\w+|struggl\\w+|forget|miss(?:es|ed)?
    retype\\w*|by hand|manually|too (?:long|slow|many|much|hard|often|late)|tedious|painful|costs? us
    (?:call|contact|email) support|support (?:tickets|calls)|keeps? \\w+ing|ask(?:s|ing)? (?:us|support)|fails?|errors?
    leaves? without|no-shows?|tickets a \\w+|(?:don't|do not|doesn't|never) (?:know|see|find|notice)`,
  targetGroup: `(?:is|are|it's) (?:mainly |mostly |meant |intended )?for|aimed at|affects
    (?:target|main|primary) (?:users?|audience|group)|^(?:[\\w-]+ ){0,3}\\w+s who|^as an? .{2,60} I (?:want|need)
    most affected`,
  proposal: `we (?:will|plan to|propose|chose|decided|intend to|are going to)|we'll
    (?:our|the) (?:approach|solution|proposal|plan|idea) is|^by \\w+ing
    ^\\w+ing .{5,120} (?:removes|avoids|saves|cuts|reduces|lets|prevents|solves)`,
  featureWish: "^(?:let|allow|add|make|enable|support)|I(?: want|'d like| would like)",
  // Steps, rules and a template's prompts.
  noStatement: "^(?:given|when|then|and|but)|must|out of scope|clear and concise|^ex|^describe|^please",
  decisionWord: "must|never|cannot|should|because|decided|agreed|requires?|only",
  statesExclusion: "(?:is|are|will be) (?:out of scope|not (?:included|in scope|planned)|deferred|postponed|left for)",
};
