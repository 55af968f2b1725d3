name: Exclude and include patterns
words: ignore pattern, exclude pattern, include pattern, ignore file, exclude files, exclude directories, exclude folders, gitignore, ignore list
ambiguous: exclude
hints: glob, wildcard, pattern, regex, file, folder, directory, path
unless: ignore case, ignore user
on: [command, job, screen]
failures:
  - title: Malformed pattern
    given: one pattern has invalid syntax
    when: the system reads the patterns
    outcome: the system refuses to proceed and quotes the pattern
    if: pattern, glob, wildcard, regex, gitignore
    rules:
      - keyword: must_not
        text: The system goes ahead with only the valid patterns.
rules:
  - keyword: must
    text: Patterns follow the rules of a gitignore file, relative to the top folder.
    if: pattern, glob, wildcard
    unless: regex, regular expression
  - keyword: must
    text: Excluding a folder excludes everything under it.
    if: folder, directory, directories
  - keyword: must
    text: An item that matches both an include and an exclude pattern is excluded.
    if: include
edges:
  - situation: An item that was processed earlier is excluded afterwards
    handling: The system skips it from now on and deletes nothing
noGos: []
consider: []
question: How would the user notice that a broad pattern is skipping something important?
