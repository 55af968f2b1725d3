advice:
  review:
    untestable: Two testers could disagree about “{word}”. What exactly is on the screen, or what has changed?
    no_number: “{word}” comes with no number. How many, or how long?
    missing_actor: “{word}” does not say who does it. Is it the product, or a person in some role?
    silent_failure: Something fails here, and nothing says what the person sees.
    no_invalid_case: A value is entered here, and nothing says what happens when it is invalid.
    contradiction: This seems to disagree with {label}, “{rule}” Which one holds?
    pitch_conflict: "This seems to disagree with the active pitch {path}: “{rule}” Match it, or update that pitch."
    pitch_repeat: "The active pitch {path} already says this: “{rule}” Two copies can drift apart."
    hidden_dependency: “{thing}” belongs to the {domain} domain, and the pitch never names that dependency.
    unnamed_dependency: Which one is “{word}”? An engineer needs its name.
    two_features: This story shares almost nothing with the first one and could ship alone. Remove {label} and give it its own pitch?
    overloaded_story: "One story carries too much (actions: {actions}, outcomes: {outcomes}, rules: {rules}). Keep one action here and add a story for each of the others."
  question:
    repeat: What happens if this is done twice in a row, or on two devices?
    in_flight: Does this also apply to what is already under way on the day it ships?
    wording: What are the exact words on the screen? Support will be asked about them.
    ticket: When someone writes in about this, how can support tell that it happened?
    announce: Will people notice this, and how are they told?
    success: Which number will show, a month after launch, that this worked?
    worth: Who would miss this if the first release left it out?
    proof: What would a tester look at to prove this?
    boundary: What happens exactly at this number, and just past it?
    any: Could someone who missed the discussion read this in another way?
  reason:
    question: Nothing to add.
    repeat: Repeated so that this pitch can be read alone.
  rewrite:
    tell_rule: The system shows the user what went wrong and what to do next.
    tell_edge: The user sees what went wrong and what to do next
    invalid_value: "An entered value is empty or invalid: The system keeps what was typed, saves nothing and shows what to correct beside the field"
    dependency: "{line} (relies on the {domain} domain)."
