advice:
  anyone: user
  review:
    untestable: Two testers could disagree about “{word}”. What exactly can they see, or what has changed?
    no_number: “{word}” comes with no number. How many, or how long?
    missing_actor: “{word}” does not say who does it. Is it the product, or a person in some role?
    silent_failure: Something fails here, and nothing says how anyone finds out.
    no_invalid_case: “{word}” is entered here, and nothing says what happens when it is invalid.
    contradiction: This seems to disagree with {label}. Which one holds?
    may_contradict: This may disagree with {label}. If it does, reword one of them.
    may_conflict: This may disagree with an active pitch. If it does, match it or update that pitch first.
    pitch_conflict: This seems to disagree with an active pitch. Match it, or update that pitch first.
    pitch_repeat: The active pitch {path} already has a rule about this. Do the two agree, and which pitch should own it?
    hidden_dependency: “{thing}” belongs to the {domain} domain, and the pitch never names that dependency.
    unnamed_dependency: Which one is “{word}”? An engineer needs its name.
    named_dependency: This rule relies on {word}, which nothing else in the pitch mentions. What happens when it is down or says no?
    outside_source: “{word}” needs data from outside this feature. Which system supplies it, and what happens when it cannot?
    two_features: This story shares almost nothing with the others and could ship alone. Remove {label} and give it its own pitch?
    overloaded_story: "One story carries too much (actions: {actions}, outcomes: {outcomes}, rules: {rules}). Keep one action here and add a story for each of the others."
  question:
    under_way: Does “{word}” also apply to what is already under way on the day this ships?
    reset: "When does the count of {word} start over: at a fixed day and hour, or as a rolling window?"
    start: Which moment starts the clock on “{word}”, and does anything restart it?
    race: If “{word}” happens for two people at the same moment, who comes first, and what does the other get?
    source: If the original is changed or deleted after “{word}”, which version do people get?
    off: How does the {actor} take this back for “{word}”, and what happens then?
    halfway: If the work stops halfway after “{word}”, is the finished part kept, undone or resumed?
    twice: If “{word}” happens twice, after a slow response or a retry, does the second one count?
    retention: For how long is “{word}” kept, and what clears it?
    meanwhile: The story starts from “{word}”. What happens when that changes just before the {actor} acts?
    exception: Is there any case in which “{word}” does not hold?
    at_cap: What is the {actor} told on going past {word}, and what can they do about it?
    warned: Is the {actor} warned before “{word}” runs out?
    restore: When the {actor} writes in to get “{word}” back, can support restore it?
    undelivered: If the {word} never arrives, how else does the {actor} find out?
    silence: If nobody has acted after {word}, what happens, and who tells the person who is waiting?
    wording: What does the message say for “{word}”? People will quote it to support.
    next_step: In “{word}”, what can the {actor} do next to get there after all?
    mistake: When “{word}” was a mistake, how does the {actor} take it back?
    cut_off: If the connection drops or the {actor} quits right after “{word}”, has it happened or not?
    just_past: "What should a tester see just past {word}: no way to get there, or a refusal with a message?"
    who: Besides the {actor}, who may do this to “{word}”, and what does anyone else get?
    clash: If someone else changes “{word}” at the same moment, whose change stands, and is the other told?
    later: Can the {actor} change or take back “{word}” afterwards, and until when?
    default: What applies to someone who has not yet done this (“{word}”)?
    changed: How does the {actor} learn of the change to “{word}” before running into it?
    trace: When the {actor} writes in that “{word}” did not happen, where can support see why?
    empty: What does the {actor} get in place of “{word}” when there is nothing to list?
    answer:
      success: Measure of success
      basis: Why {word}
    success: A month after launch, what will show that “{word}” was worth it?
    meantime: What should a tester see during the {word}, and what once that time has passed with no result?
    override: “{word}” is ruled out. Does that bind admins and support too, or can someone override it?
    stale: When an update that is due every {word} is missed, how can the {actor} tell that what they see is old?
    exactly: On which side does exactly {word} fall?
    barred: "When someone tries what “{word}” rules out, what should a tester see: no such option, or a refusal?"
    of_kind: "On “{title}”: {question}"
    target: The background gives “{word}”. What should that figure be after launch for this to count as a success?
    basis: Where does “{word}” come from, and how often would the {actor} run into it?
    launch: Would you launch without “{word}”? If not, it is more than a recommendation.
    size: The background gives no figure. How many people need “{word}”, and how will you know that it helped?
    rounding: When {word} does not come out even, which way is it rounded?
    attempts: Is “{word}” counted by account or by device, and what resets the count?
    straddle: Does something that was begun just before {word} and finished just after count as in time?
    working_days: Do weekends and holidays count towards “{word}”?
    characters: Do spaces and emoji count towards “{word}”, and as how many?
    load: With how much data must “{word}” hold, and every time or for most requests?
    tie: Under “{word}”, which of two equal ones comes first?
    elsewhere: Must “{word}” also stay out of notifications, exports and logs? A tester needs the places to look.
    order: In what order should a tester expect “{word}”?
    deadline: If the {actor} is in the middle of it at the moment “{word}” is up, may they finish?
    counts: Do cancelled or removed ones still count towards “{word}”?
    how_soon: How long may a tester wait for “{word}” before calling it a failure?
    evidence: Where can a tester see that “{word}” holds?
  rewrite:
    dependency: "{line} (relies on the {domain} domain)."
