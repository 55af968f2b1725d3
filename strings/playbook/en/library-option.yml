name: New library option
words: option, parameter, argument, kwarg
hints: default, pass
unless: options trading
on: [library]
broad: true
failures: []
rules:
  - keyword: must
    text: Code that does not pass the option gets the same results as today.
edges: []
noGos: []
consider: []
question: Will most callers want this on, so that the default is wrong?
