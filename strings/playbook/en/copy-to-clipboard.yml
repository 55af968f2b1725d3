name: Copy to clipboard
words: clipboard, copy to clipboard, to the clipboard, to clipboard, copy button, click to copy, copy link, copy as, copy code, copy url, copy text
hints: clipboard, copy, paste, select the text
unless: paste from clipboard, clipboard history
on: [screen]
failures:
  - title: The clipboard is unavailable
    given: the browser or device denies clipboard access
    when: the user copies
    outcome: the system says that copying failed and offers the text for manual selection
    if: browser, web, website, page
    rules:
      - keyword: must
        text: The success message appears only after a copy has really been made.
rules:
  - keyword: must
    text: The system confirms the copy with a brief message that needs no dismissing.
    on: [screen]
  - keyword: must
    text: The system copies the full value, even when it is shortened or folded on screen.
    on: [screen]
  - keyword: must_not
    text: The copied text includes labels, line numbers or added whitespace.
    if: code, snippet, command
  - keyword: must
    text: A masked secret is copied without being revealed on screen.
    on: [screen]
    if: password, secret, token, api key
edges:
  - situation: The content has line breaks, indentation or non-Latin text
    handling: It pastes exactly as in the source
    if: code, snippet, log, message, note
  - situation: There is nothing to copy
    handling: The copy control is unavailable, and the clipboard keeps what it held
  - situation: Formatted content is pasted into a plain text field
    handling: It arrives as readable plain text
    if: format, rich, table, html, markdown
noGos:
  - subject: A choice of copy formats
    reason: one format keeps copying to a single action
    kind: deferred
    unless: format, copy as, markdown, html
consider:
  - Exactly what text is copied?
  - Plain text or formatted?
  - Is the control always visible?
prompts:
  alternate: What if the value is empty, or still loading?
question: Where will the user paste this, and does it work there without editing?
