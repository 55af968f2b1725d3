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
    if: name, id, file, path
    rules:
      - keyword: must_not
        text: The system exits with 0 when it did only part of the work.
rules:
  - keyword: must
    text: The system asks before deleting anything, unless an option says to go ahead.
    if: delete, remove, clean, prune, reset
  - keyword: must
    text: The system prints its result to standard output and everything else to standard error.
    if: print, list, show, output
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
    if: list, show, status, info, print
    unless: json, yaml, machine-readable, script
consider:
  - What does it do with no arguments?
  - Does it change anything, or only report?
  - What does a script read from it?
question: Why is this a command of its own, and not an option of one that exists?
