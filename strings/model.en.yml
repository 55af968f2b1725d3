# What is said where a language model drafts and reads.

q:
  drafted_route:
    title: Here is a first draft. Is it right?
    why: Lines marked *assumed* go beyond what you wrote.
    hint: tell me what to change, or where else it belongs. **no** sets the draft aside.
    example: A letter from the list of places, such as **A**.
  drafted_question:
    title: Here is a first draft, with one question at its end
    why: Lines marked *assumed* go beyond what you wrote.
    hint: >-
      Answer in a few words, and add anything else to change, or where else it belongs. I then keep the rest of the draft.
      **don't know** leaves the question to the reviewers, **ok** alone keeps the draft and saves the question for next,
      and **no** sets the draft aside.
  drafted:
    title: Here is a first draft. Is it right?
    why: Lines marked *assumed* go beyond what you wrote.
    hint: tell me what to change. **no** sets it aside.
  model_question:
    title: "{text}"
    why: "{why}"
    hint: answer in your own words. **don't know** leaves it to the reviewers.
  assumed_number:
    title: "Is this figure right: {numbers}?"
    why: I assumed it, and it will be built as written.
    hint: tell me what to change. **no** drops the line, and **don't know** leaves it to the reviewers.
  assumption:
    title: Is this what you want?
    why: I assumed it, and it will be built as written.
    hint: tell me what to change. **no** drops it, and **don't know** leaves it to the reviewers.

drafted:
  assumed: "*(assumed)*"
  assumed_confirmed: "*(assumed, confirmed)*"
  to_ask: "*(assumed: I will ask)*"
  these_assumed: "Assumed, and not your words: {labels}"
  quotes: The words that I drew on
  unused: "Sentences that I did not use: {count}"
  other_places: Other places for it
  links_unread: I have not opened the links in your issue. Ask me to read them if they matter.
  remark: "**The model notes:** {text}"
  leading:
    question: "{text}\n{why}"
    number: "Which figure do you want: {numbers}, or another?"
    assumed: "For now I assumed:"
  reordered: "The stories are now in this order: {titles}"
  kept: Kept the draft.
  confirmed: Confirmed {labels}.
  undecided: "Not decided, and left out: {text}"
  point_left_open: "Left open for reviewers: {text}"
  own_yes: "This adds a MUST or a figure that I assumed. Name it, as in `{number} accept, rest ok`, or I will ask about it next."
  say_ok: To open the pull request, reply **ok**.
  unsure_of_yes: I am not sure that you agreed to the recommendation, so it is still open. If you did, reply **ok**.
  pull:
    assumed: "Assumed by the language model, and shown to the author as such:"
    confirmed: "**confirmed by {by}**"
    quoted: "Worded by the language model from these words, each found in the issue, its material or a reply:"
    unreviewed: The language model's review failed, so some lines were reviewed by the built-in rules alone.

review:
  decided:
    answered: "{number} answered in your own words"

pull:
  decision:
    answered: "Answered by {by} in place of the suggestion, and the draft revised: {reason}"

note:
  model:
    cut-off: <sub>The language model's answer was cut off at {limit} tokens, so this comes from the built-in rules.</sub>
    timeout: <sub>The language model did not answer in {limit} seconds, so this comes from the built-in rules.</sub>
    too-large: <sub>The draft is too long for the language model's context, so this comes from the built-in rules.</sub>
