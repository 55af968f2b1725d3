name: New command option
words: flag, option, argument, parameter
hints: flag, option, argument, cli
unless: feature flag, country flag, flag as, --help
on: [command]
broad: true
failures: []
rules:
  - keyword: must
    text: Without the option, the command behaves as it does today.
  - keyword: must
    text: The option overrides the same setting in a config file or environment variable.
    if: config, configuration, environment, env
edges: []
noGos: []
consider: []
prompts:
  edge: What if it is combined with an option that says the opposite?
question: Is this a choice users make per run, or a sign that the default is wrong?
