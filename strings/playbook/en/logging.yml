name: Logging and verbosity
words: verbose, verbosity, quiet mode, silent mode, log level, logging, debug log, log file, progress output, quiet flag, quiet option
ambiguous: quiet, silent
hints: stderr, debug, noisy, progress, logs, output, messages
unless: audit log, logging in, logging out, time logging, quiet hours, silent notification
on: [command, job, api, library]
failures:
  - title: Unknown log level
    given: the configured level does not exist
    when: the system starts
    outcome: the system rejects the level
    if: level
    rules:
      - keyword: must_not
        text: The system falls back to another level without saying so.
  - title: The log cannot be written
    given: the log destination is full or closed
    when: the system writes a message
    outcome: the write fails and the main work carries on
    if: log file, to a file, to file
    rules:
      - keyword: must_not
        text: The system repeats the logging error for every lost message.
rules:
  - keyword: must
    text: Errors are still reported in quiet mode, on standard error.
    if: quiet, silent, suppress
  - keyword: must
    text: Without the option, the output stays as it is today.
  - keyword: must
    text: Log and progress messages go to standard error, apart from the command's results.
    on: [command]
    unless: quiet, silent
  - keyword: must_not
    text: The system writes passwords, tokens or keys to the log at any level.
    unless: quiet, silent, suppress, progress
edges:
  - situation: The command needs an answer in quiet mode
    handling: It still asks, on standard error
    on: [command]
    if: quiet, silent
  - situation: The log file grows large
    handling: The system starts a new file at a set size and deletes the oldest
    if: log file, to a file, to file
  - situation: The total amount of work is unknown
    handling: The system shows the count done so far, with no percentage
    if: progress
  - situation: Output goes to a file or pipe
    handling: The system writes plain lines without colour or animation
    on: [command]
    unless: quiet, silent
  - situation: Both quiet and verbose are requested
    handling: The system refuses and names the conflict
    if: verbose
noGos:
  - subject: Sending logs to an outside service
    reason: log collectors can read the existing output
    kind: outside-scope
    if: log, logging
    unless: syslog, remote, ship, opentelemetry
consider:
  - What appears at the default level?
  - Which values must be masked?
  - Who reads it, a person or a tool?
question: Which problem should someone be able to diagnose from this output alone?
