name: Copy to clipboard
words: clipboard, copy to clipboard, to the clipboard, to clipboard, copy button, click to copy, copy link, copy as, copy code, copy url, copy text
hints: clipboard, copy, paste, select the text
unless: paste from clipboard, clipboard history
on: [screen]
failures: []
rules:
  - keyword: must
    text: The system confirms the copy with a brief message that needs no dismissing.
    on: [screen]
  - keyword: must
    text: The system copies the full value, even when it is shortened or folded on screen.
    on: [screen]
    if: long, truncated, shortened, cut off, id, hash, address, path, log
  - keyword: must_not
    text: The copied text includes labels, line numbers or added whitespace.
    if: code, snippet, command
  - keyword: must
    text: A masked secret is copied without being revealed on screen.
    on: [screen]
    if: password, secret, token, api key
edges:
  - situation: Formatted content is pasted into a plain text field
    handling: It arrives as readable plain text
    if: format, rich, table, html, markdown
noGos: []
consider:
  - Exactly what text is copied?
prompts:
  alternate: What if the value is empty, or still loading?
question: Where will the user paste this, and does it work there without editing?
