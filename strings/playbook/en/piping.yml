name: Standard input and output
words: stdin, stdout, standard input, standard output, pipe, piping, piped, from stdin, to stdout, from standard input, to standard output
hints: pipeline, temporary file, file, cat, redirect, stream
on: [command]
failures:
  - title: The piped input is invalid
    given: the piped input cannot be parsed
    when: the user runs the command
    outcome: the system fails with a non-zero code, naming standard input where it would name a file
    if: stdin, standard input
    rules:
      - keyword: must_not
        text: The system writes a partial result to standard output.
  - title: The run fails midway
    given: output is going to a pipe
    when: the work fails
    outcome: the system writes the error to standard error and exits with a non-zero code
    rules:
      - keyword: must_not
        text: The system writes a partial result to standard output and exits with 0.
rules:
  - keyword: must
    text: Standard output carries only the result; messages and progress go to standard error.
    if: stdout, standard output
  - keyword: must
    text: Runs that name files behave as they do today.
  - keyword: must_not
    text: The system reads the answer to a prompt from piped input.
    if: stdin, standard input
edges:
  - situation: Nothing is piped and no file is named
    handling: The system prints its usage instead of waiting silently
    if: stdin, standard input
  - situation: The pipe is empty
    handling: The system treats it as it treats an empty file
    if: stdin, standard input
  - situation: Input is piped and a file is named too
    handling: The system uses the file and leaves the pipe unread
    if: stdin, standard input
  - situation: The next command closes the pipe early
    handling: The system stops without a stack trace
    if: stdout, standard output
  - situation: Several files are given
    handling: The system refuses, since their results could not be told apart
    if: stdout, standard output
noGos:
  - subject: Several documents in one stream
    reason: they need an agreed separator
    kind: deferred
    if: stdin, standard input
    unless: multiple, several, list of
  - subject: Making standard output the default
    reason: existing scripts expect a file
    kind: not-provided
    if: stdout, standard output
    unless: by default
consider:
  - Is a pipe detected, or asked for with a dash?
  - What stands in for the file's name and type?
  - Where do messages go?
question: What does the command work out from a file's name today that a pipe cannot tell it?
