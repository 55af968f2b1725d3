name: Printing
words: printing, printable, print button, print view, print-friendly, printer-friendly
ambiguous: print
hints: paper, printer, pdf, a4, page, printout
unless: 3d, stdout, console, terminal, pretty print, thermal, label printer
on: [screen]
failures: []
rules:
  - keyword: must
    text: The printout holds the whole content, without menus or buttons.
  - keyword: must
    text: The printout is dark text on white, and fits both A4 and Letter paper.
edges:
  - situation: The content runs over several pages
    handling: Pages are numbered, and no row or picture is split
noGos:
  - subject: Editing the print layout
    reason: one layout covers the request
    kind: deferred
    unless: template, layout, customize
consider:
  - What is on the paper that is not on screen, and the reverse?
prompts:
  alternate: What if the content is wider than the paper?
question: Who reads the paper, and what must not be on it?
