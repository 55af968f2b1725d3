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
    rules:
      - keyword: must
        text: The success message appears only after a copy has really been made.
rules:
  - keyword: must
    text: The system copies the full value, even when it is shortened or folded on screen.
    on: [screen]
  - keyword: must_not
    text: The copied text includes labels, line numbers or added whitespace.
  - keyword: must
    text: The system briefly confirms the copy, both visibly and to screen readers.
    on: [screen]
  - keyword: must
    text: The copy control works by keyboard and touch, without hovering.
  - keyword: must
    if: password, secret, token, api key
    text: A masked secret is copied without being revealed on screen.
    on: [screen]
edges:
  - situation: The content has line breaks, indentation or non-Latin text
    handling: It pastes exactly as in the source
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
question: Where will the user paste this, and does it work there without editing?
