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
        text: The system processes anything with only part of the patterns applied.
rules:
  - keyword: must
    text: An item that matches both an include and an exclude pattern is excluded.
  - keyword: must
    text: The documentation states the pattern syntax, whether case matters and what a pattern is matched against.
  - keyword: must
    text: The user can find out which items were skipped and by which pattern.
  - keyword: must
    text: The system skips an excluded folder without reading its contents.
    if: folder, directory, directories
edges:
  - situation: An item processed earlier now matches an exclude pattern
    handling: The system skips it from now on and deletes nothing
  - situation: The user adds patterns where built-in exclusions exist
    handling: The user's patterns add to the built-in ones
  - situation: The same pattern is used on Windows and on Linux
    handling: A forward slash matches the path separator on both
    if: path, file, folder, directory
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
