name: New command
words: subcommand, sub-command, cli command
ambiguous: new command, command to, command for, command that, add command
hints: cli, command line, terminal, shell, script, flag, print, run
unless: keyboard, palette, slash, bot, voice, chat
on: [command]
broad: true
failures: []
rules:
  - keyword: must
    text: The system asks before deleting anything, unless an option says to go ahead.
    if: delete, remove, clean, prune, reset
edges:
  - situation: It is run a second time straight away
    handling: The system reports the same state and repeats no change
    if: create, init, install
noGos: []
consider: []
question: Why is this a command of its own, and not an option of one that exists?
