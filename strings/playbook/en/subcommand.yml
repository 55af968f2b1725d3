name: New command
words: subcommand, sub-command, cli command
ambiguous: new command, command to, command for, command that, add command
hints: cli, command line, terminal, shell, script, flag, print, run
unless: keyboard, palette, slash, bot, voice, chat
on: [command]
broad: true
failures:
  - title: The target is not found
    given: what the command is to act on does not exist
    when: the user runs it
    outcome: the system fails with a non-zero code and names what it looked for and where
    rules:
      - keyword: must_not
        text: A failed run creates or changes anything.
rules:
  - keyword: must
    text: The system prints its result to standard output and everything else to standard error.
  - keyword: must
    text: The system honours the same global options and configuration as the existing commands.
  - keyword: must
    text: The help lists the new command, with one example.
edges:
  - situation: It runs in a script with no terminal
    handling: The system never waits for an answer and prints no colour codes
  - situation: It is run a second time straight away
    handling: The system reports the same state and repeats no change
    if: create, init, install, delete, remove, clean
noGos:
  - subject: Machine-readable output
    reason: a format for scripts is a promise to keep stable
    kind: deferred
    unless: json, yaml, machine-readable, script
    if: list, show, status, info, print
consider:
  - What does it do with no arguments?
  - Does it change anything, or only report?
  - What does a script read from it?
question: Why is this a command of its own, and not an option of one that exists?
