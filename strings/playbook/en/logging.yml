name: Logging and verbosity
words: verbose, verbosity, quiet mode, silent mode, log level, logging, debug log, log file, progress output, quiet flag, quiet option
ambiguous: quiet, silent
hints: stderr, debug, noisy, progress, logs, output, messages
unless: audit log, logging in, logging out, time logging, quiet hours, silent notification
on: [command, job, api, library]
failures: []
rules:
  - keyword: must
    text: Errors are still reported in quiet mode.
    if: quiet, silent, suppress
  - keyword: must
    text: Without the option, the output stays as it is today.
    if: option, flag, verbose, quiet, silent
  - keyword: must_not
    text: The system writes passwords, tokens or keys to the log at any level.
    unless: quiet, silent, suppress, progress
edges:
  - situation: The log file grows large
    handling: The system starts a new file at a set size and deletes the oldest
    if: log file, to a file, to file
  - situation: The total amount of work is unknown
    handling: The system shows the count done so far, with no percentage
    if: progress
noGos: []
consider: []
question: Which problem should someone be able to diagnose from this output alone?
