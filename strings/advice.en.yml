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
    already_past: On the day this ships, what happens to whatever is already past {word}?
    in_flight: Does this change also apply to each {thing} that exists on the day it ships?
    in_flight_plain: Does this change also apply to what already exists on the day it ships?
    under_way: Does “{word}” also apply to each {thing} that exists on the day this ships?
    dry_run: If the {thing} changes between the dry run and the real one, does the real run keep to the list or look again?
    reset: "When does the count of {word} start over: at a fixed day and hour, or as a rolling window?"
    start: Which moment starts the clock on “{word}”, and does anything restart it?
    race: If someone else goes for the same {thing} at the same moment, who gets it, and what is the other told?
    pending: If the {thing} is changed or deleted during the wait, does this still go ahead?
    source: If the original {thing} is changed or deleted afterwards, which version do people get?
    references: What becomes of links and other records that point to the old {thing}?
    halfway: If this stops halfway, is each {thing} that was done so far kept, undone or picked up on the next try?
    in_use: What does the command do if another process is using the {thing} at that moment?
    retried: If the {actor} sends the same request again after a timeout, is the {thing} handled twice?
    time_zone: In whose time zone is “{word}”?
    devices: Does this choice of {thing} follow the {actor} to their other devices, or stay on this one?
    backlog: On the day this ships, does it also act on every {thing} that already qualifies, or only on new ones?
    who: Besides the {actor}, who may do this to the {thing}?
    twice: If the {actor} sends this twice after a slow response, what keeps the {thing} from being handled twice?
    retention: For how long is “{word}” kept, and what clears it?
    clash: If someone else changes the same {thing} at the same moment, whose change stands?
    later: Can the {actor} change or take back the {thing} afterwards, and until when?
    offline: If the {actor} has no connection, does this still work, wait until later, or fail?
    changed: How does the {actor} learn that the limit is now {word}, before running into it?
    at_cap: What is the {actor} told on going past {word}, and what can they do about it?
    warned: Is the {actor} warned before “{word}” runs out?
    restore: When the {actor} asks for a deleted {thing} back, can support restore it, and for how long?
    silence: If nobody has acted after {word}, what happens, and who tells the person who is waiting?
    undelivered: If the {word} never arrives, where else can its recipient find out?
    bystander: Is the {word} told when this happens to the {thing}?
    wording: What does the message say for “{word}”? People will quote it to support.
    nothing_to_do: When there is no {thing} to act on, what does the command print, and with which exit code?
    mistake: If the {actor} does this to the wrong {thing}, can they undo it, and for how long?
    next_step: In “{word}”, what can the person who is turned away do next, and does the message say so?
    empty: What does the {actor} see here when there is no {thing} to list?
    history: Must it be possible to look up later who changed the {thing}, and when?
    target: The background gives “{word}”. What should that figure be after launch for this to count as a success?
    basis: Where does “{word}” come from, and how often would the {actor} run into it?
    launch: Would you launch “{word}” without this? If not, make it a must.
    success: A month after launch, which number will show that “{word}” helped the {actor}, and what is it today?
    rounding: When {word} does not come out even, which way is it rounded?
    attempts: Is “{word}” counted by account or by device, and what resets the count?
    straddle: Does something that was begun just before {word} and finished just after count as in time?
    working_days: Do weekends and holidays count towards “{word}”?
    characters: Do spaces and emoji count towards “{word}”, and as how many?
    load: Must “{word}” hold every time or for most requests, and with how much data?
    tie: When one {thing} ties with another in this order, which comes first?
    elsewhere: Must “{word}” also stay out of notifications, exports and logs? A tester needs the places to look.
    counts: Do cancelled or removed ones still count towards “{word}”?
    deadline: If the {actor} is in the middle of it at the moment “{word}” is up, may they finish?
    meantime: What should a tester see during the {word}, and what once that time has passed with no result?
    stale: When an update that is due every {word} is missed, how can the {actor} tell that what they see is old?
    exactly: On which side does exactly {word} fall?
    just_past: "What should a tester see just past {word}: no way to get there, or a refusal with a message?"
    choices: Which choices of {word} does the {actor} get, and which is selected at first?
    barred: "What should a tester see when someone other than the {word} tries this: no such option, or a refusal?"
    order: In what order should a tester expect each {thing} in this list?
    contents: What must the {word} say for a tester to pass it?
    days: Is “{word}” counted to the minute, or to the end of the last day?
    how_soon: How long may the {word} take to arrive before a tester calls it a failure?
    output: Will scripts read what this prints about each {thing}? If so, which format must stay fixed?
    again: What happens if the {actor} does this to the same {thing} a second time?
    exception: Is there a case to which this line does not apply?
    half_done: If only this last step of “{word}” fails, is the rest undone, or is the step tried again?
    state: Is there a time when the {actor} must not be able to use “{word}”? What do they see then?
    skipped: Is there a case in which “{word}” must not go ahead? What happens instead?
    exempt: Can anyone stop or undo this for one {thing}, and who?
    not_found: What does the {actor} get when the {thing} does not exist, or is not theirs to touch?
    worked: Nothing here is shown to the {actor}. How can they tell that it worked?
    trace: If the {actor} says that “{word}” did not work, what can you look at to find out why?
    guardrail: After launch, what harm to the {actor} would make you switch “{word}” off again?
    response: Which fields about the {thing} must a tester find in the response?
    untouched: What must work exactly as it does today once “{word}” ships?
    size: How much data must “{word}” cope with before it may become slow?
    most: How many can the {actor} have, and what should a tester see at one {thing} too many?
    too_late: Up to which moment can the {thing} still be cancelled, and what does the {actor} get after that?
    occupied: If the same {thing} is there already, is it replaced, skipped or added a second time?
    in_background: Does the timing carry on while the {actor} is in another app, or the screen is locked?
    open_ended: Does this end by itself, or can the {thing} stay that way for good?
    day_start: "When does a new day begin for the {thing}: at whose midnight?"
    off: How does the {actor} drop out again for this {thing}, and can they come back?
    batch: How many can go in one request, and what should a tester see with one {thing} too many?
    how_often: How many times can this be done to the same {thing}, and what should a tester see after the last?
    uneven: When an amount for the {thing} does not come out even, how is it rounded?
    answer:
      success: Measure of success
      target: Measure of success (today {word})
      basis: Why {word}
  rewrite:
    dependency: "{line} (relies on the {domain} domain)."
