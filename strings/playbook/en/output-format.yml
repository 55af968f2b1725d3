name: Machine-readable output
words: json, json output, output format, output as json, machine-readable, machine readable, yaml output, structured output
hints: json, jq, parse, stdout, script
unless: date format, log format, language model
on: [command]
failures:
  - title: Unknown format
    given: the requested format is unsupported
    when: the user runs the command
    outcome: the system refuses before doing any work and exits with a non-zero code
    if: format flag, format option, output format, formats
    rules:
      - keyword: must_not
        text: The system falls back to the default format.
  - title: The command fails
    given: the command cannot get its result
    when: the user asks for machine-readable output
    outcome: the system fails with a non-zero code and writes the error to standard error
    rules:
      - keyword: must
        text: Standard output holds no partial or invalid document.
rules:
  - keyword: must
    text: Standard output carries only the requested format; warnings and progress go to standard error.
  - keyword: must
    text: The output stays as it is today when no format is requested.
  - keyword: must
    text: Field names and types are documented, and later releases only add to them.
  - keyword: must_not
    text: The system puts colour codes, shortened values or rounded sizes in machine-readable output.
candidates:
  empty: The system prints a valid empty result in the requested format, with no sentence in its place
edges:
  - situation: A field has no value
    handling: The field stays in the output as null
    if: json, yaml
noGos:
  - subject: Changing the output of other commands
    reason: each command's fields are a separate promise to scripts
    kind: outside-scope
    unless: all commands, every command, each command, any command, global
consider:
  - Which fields does the first script need?
  - One document, or one record per line?
  - Are errors structured too?
question: Once scripts depend on these fields, how will you ever rename one?
