name: Text size
words: font size, text size, font scaling, text scaling
hints: small, large, read, size
unless: too small, too big, too large, maximum, minimum, pdf, export, print
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must
    text: The size starts as it is today, and the user's choice is kept on that device.
  - keyword: must
    text: A change shows at once, and keeps the user's place in the text.
edges:
  - situation: The text no longer fits
    handling: It wraps, and nothing is cut off or overlaps
  - situation: The device has its own text size setting
    handling: The chosen size scales on top of it
    if: android, ios, phone, mobile, system
noGos:
  - subject: Choosing the typeface
    reason: each one has to be checked in every language
    kind: deferred
    unless: typeface, font family, font type, font style
consider:
  - Does it change only the content, or menus too?
  - A few steps, or any size in a range?
question: Which screen breaks first at the largest size?
