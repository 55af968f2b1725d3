name: Standard input and output
words: stdin, stdout, standard input, standard output, pipe, piping, piped, from stdin, to stdout, from standard input, to standard output
hints: pipeline, temporary file, file, cat, redirect, stream
on: [command]
failures: []
rules: []
edges:
  - situation: Input is piped and a file is named too
    handling: The system uses the file and leaves the pipe unread
    if: stdin, standard input
noGos: []
consider:
  - Is a pipe detected, or asked for with a dash?
question: What does the command work out from a file's name today that a pipe cannot tell it?
