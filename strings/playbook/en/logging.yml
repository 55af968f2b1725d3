name: Logging and verbosity
words: verbose, verbosity, quiet mode, silent mode, log level, logging, debug log, log file, progress output, quiet flag, quiet option
hints: stderr, debug, noisy, progress, logs
unless: audit log, logging in, logging out, time logging
on: [command, job, api, library]
failures:
  - title: Unknown log level
    if: level
    given: the configured level does not exist
    when: the system starts
    outcome: the system rejects the level
    rules:
      - keyword: must
        text: The error lists the valid levels.
  - title: The log cannot be written
    given: the log destination is full or closed
    when: the system writes a message
    outcome: the write fails and the main work carries on
    rules:
      - keyword: must_not
        text: The system repeats the logging error for every lost message.
    if: log file, to a file, to file
rules:
  - keyword: must_not
    text: The system writes passwords, tokens or keys to the log at any level.
  - keyword: must
    text: The amount of logging has no effect on results or exit codes.
  - keyword: must
    text: Log and progress messages go to standard error, apart from the command's results.
    on: [command]
  - keyword: must
    text: Errors are still reported in quiet mode.
    if: quiet, silent, suppress
edges:
  - situation: Both quiet and verbose are requested
    handling: The system refuses and names the conflict
    if: quiet, silent
  - situation: The total amount of work is unknown
    handling: The system shows the count done so far, with no percentage
    if: progress
  - situation: Output goes to a file or pipe
    handling: The system writes plain lines without colour or animation
    on: [command]
  - situation: A logged value is huge or holds line breaks
    handling: The system shortens and escapes it, so that one event stays one line
noGos:
  - subject: Sending logs to an outside service
    reason: log collectors can read the existing output
    kind: outside-scope
    unless: syslog, remote, ship, opentelemetry
consider:
  - What appears at the default level?
  - Which values must be masked?
  - Who reads it, a person or a tool?
question: Which problem should someone be able to diagnose from this output alone?
