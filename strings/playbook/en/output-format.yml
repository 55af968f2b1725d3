name: Machine-readable output
words: json, json output, output format, output as json, machine-readable, machine readable, yaml output, structured output
hints: json, jq, parse, stdout, script
unless: date format, log format, language model
on: [command]
failures: []
rules:
  - keyword: must
    text: The output stays as it is today when no format is requested.
  - keyword: must
    text: Later releases may add fields, and never rename or remove one.
edges: []
noGos:
  - subject: Changing the output of other commands
    reason: each command's fields are a separate promise to scripts
    kind: outside-scope
    unless: all commands, every command, each command, any command, global
consider:
  - Which fields does the first script need?
question: Once scripts depend on these fields, how will you ever rename one?
