name: New library option
words: option, parameter, argument, kwarg
hints: default, pass
unless: options trading
on: [library]
broad: true
failures:
  - title: The value is not accepted
    given: the option is given a value that it does not accept
    when: the user makes the call
    outcome: the call fails with an error that names the option
    unless: true, false, boolean, disable, enable
    rules:
      - keyword: must_not
        text: The system falls back to the default when the value is invalid.
rules:
  - keyword: must
    text: Code that does not pass the option gets the same results as today.
  - keyword: must
    text: The option is passed by name, so that existing positional arguments keep their places.
edges: []
noGos:
  - subject: Changing the default
    reason: existing callers rely on today's results
    kind: not-provided
    unless: by default
consider:
  - Is it set for each call, or once for the whole object?
  - Which other functions need it too?
question: Will most callers want this on, so that the default is wrong?
