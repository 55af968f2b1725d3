name: Notes on an item
words: memo, personal comment, private comment, personal note, private note, internal note, note field, notes field, comment field, description field, notes to, note to, notes for, sticky note
hints: note, text, write, remember, comment
unless: voice memo, release notes, default, export, import, convert, move, share, send, pin, sync, note to self, link
on: [screen, api]
has: [attachment]
failures:
  - title: The note is too long
    given: the text is over the length limit
    when: the user saves it
    outcome: the system refuses it, states the limit and keeps the text for editing
    rules:
      - keyword: must
        text: A note is plain text of up to 1,000 characters, and keeps its line breaks.
rules:
  - keyword: must
    text: The note is optional, and can be changed or cleared later.
  - keyword: must
    text: Only the person who wrote the note can see it.
    needs: people
    if: personal, private
  - keyword: must
    text: Lists mark the entries that have a note.
    on: [screen]
    unless: print, invoice
edges:
  - situation: What the note belongs to is deleted
    handling: The note is deleted with it
    unless: invoice, order
noGos:
  - subject: Formatting and attachments in a note
    reason: plain text covers a short remark
    kind: deferred
    unless: markdown, rich text, image, attach
consider:
  - One note for each item, or several with dates?
  - Where is it shown besides where it is written?
question: Who else can end up reading the note, in an export or a printout?
