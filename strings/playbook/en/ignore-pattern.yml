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
    rules:
      - keyword: must_not
        text: The system goes ahead with only the valid patterns.
rules:
  - keyword: must
    text: Patterns follow the rules of a gitignore file, relative to the top folder.
    if: pattern, glob, wildcard, ignore, skip
    unless: regex, regular expression
  - keyword: must
    text: Excluding a folder excludes everything under it.
    if: folder, directory, directories
  - keyword: must
    text: The user can find out which items were skipped and by which pattern.
  - keyword: must
    text: An item that matches both an include and an exclude pattern is excluded.
    if: include
edges:
  - situation: An item processed earlier now matches an exclude pattern
    handling: The system skips it from now on and deletes nothing
  - situation: The user adds patterns where built-in exclusions exist
    handling: The user's patterns add to the built-in ones
noGos:
  - subject: Excluding by size, age or content
    reason: patterns match names, which needs no item to be opened
    kind: not-provided
    unless: size, older, content
consider:
  - Globs or regular expressions?
  - Is an explicitly named item still excluded?
  - Can a pattern be negated?
question: How would the user notice that a broad pattern is skipping something important?
