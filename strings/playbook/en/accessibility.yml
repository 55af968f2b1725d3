name: Accessibility
words: accessibility, a11y, screen reader, wcag, voiceover, talkback, nvda, aria-label, keyboard navigation, high contrast, color blind, colorblind, colour blind, reduced motion, alt text
hints: accessible, focus, contrast, aria, blind, low vision, assistive
unless: accessibility service, accessibility permission
on: [screen]
failures:
  - title: Input is refused while using assistive technology
    given: the user relies on a screen reader and has entered an invalid value
    when: the user submits it
    outcome: the system refuses it and announces the error with the field's name
    on: [screen]
    if: form, input, field
    rules:
      - keyword: must
        text: The focus moves to the first field in error.
rules:
  - keyword: must
    text: Every control involved can be reached and used by keyboard, in reading order, with a visible focus.
    if: keyboard, accessibility, a11y, wcag
  - keyword: must
    text: Every control, including icon-only ones, gives screen readers its name, role and state.
    on: [screen]
    if: screen reader, talkback, voiceover, nvda, aria, accessibility, a11y, wcag
  - keyword: must_not
    text: The system conveys a state or error by colour alone.
    if: color, colour, colorblind, wcag
  - keyword: must
    text: Text has a contrast ratio of at least 4.5:1, and controls and focus marks at least 3:1.
    if: contrast, color, colour, vision, wcag
  - keyword: must
    text: The system turns off non-essential animation when the device asks for reduced motion.
    if: motion, animation
edges:
  - situation: A dialog or menu closes
    handling: The focus returns to the control that opened it
    if: dialog, modal, menu, keyboard, focus
  - situation: Content updates without the user acting
    handling: The system announces what matters without moving the focus
    if: screen reader, talkback, voiceover, aria
  - situation: Text is enlarged to 200%
    handling: Content reflows with nothing cut off or overlapping
    if: low vision, contrast, zoom, wcag
noGos: []
consider:
  - Which task is impossible today, and for whom?
  - Which screen readers and platforms will be tested?
  - Is WCAG AA the target?
question: Will someone who uses assistive technology daily complete the whole task before this ships?
