name: New command option
words: flag, option, argument, parameter
hints: flag, option, argument, cli
unless: feature flag, country flag, flag as, --help
on: [command]
broad: true
failures:
  - title: The option is misused
    given: the option is given a value it does not accept
    when: the user runs the command
    outcome: the system refuses before changing anything and exits with a non-zero code
    if: takes a value, accepts a, specify, number of, level, size, how many
    rules:
      - keyword: must_not
        text: The system falls back to the default when the value is invalid.
  - title: The options conflict
    given: the option is combined with one that contradicts it
    when: the user runs the command
    outcome: the system refuses before changing anything, and exits with a non-zero code
    if: force, override, overwrite
    rules:
      - keyword: must
        text: The error goes to standard error and names both options.
rules:
  - keyword: must
    text: Without the option, the command's behaviour, output and exit code stay as they are today.
  - keyword: must
    text: The option overrides the same setting in a config file or environment variable.
    if: config, configuration, environment, env
edges:
  - situation: The command runs in a script with no terminal
    handling: The option works the same and adds no prompt
    if: prompt, confirm, force, interactive
  - situation: The option is given a relative path
    handling: The system resolves it from the current folder
    if: output path, output directory, output file, path to
noGos:
  - subject: Setting the option permanently in configuration
    reason: a stored setting changes runs where nobody typed it
    kind: deferred
    if: every time, always, default, each time
    unless: config, environment, env
consider:
  - Which commands accept it?
  - Does it take a value, and what is the default?
prompts:
  edge: What if it is combined with an option that says the opposite?
question: Is this a choice users make per run, or a sign that the default is wrong?
