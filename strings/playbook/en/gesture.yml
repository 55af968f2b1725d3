name: Gestures
words: swipe, swiping, gesture, double tap, double-tap, pinch to, shake to
hints: swipe, gesture, finger, tap, shake
unless: disable, turn off, swipe typing, keyboard, sensitivity, customizable, card reader, gesture navigation, navigation bar
on: [screen]
broad: true
failures:
  - title: The gesture is not completed
    given: the user has begun the gesture
    when: the user lets go before the threshold
    outcome: the system cancels it and changes nothing
    if: swipe, swiping
    rules:
      - keyword: must
        text: The system shows what will happen while the gesture is under way.
rules:
  - keyword: must
    text: The action stays available without the gesture.
  - keyword: must
    text: The user can undo the action for 5 seconds.
    if: delete, archive, remove, trash, dismiss
edges:
  - situation: The swipe starts at the edge of the screen
    handling: The device's own back gesture wins
    if: swipe, swiping
noGos:
  - subject: Choosing which action the gesture runs
    reason: one fixed action shows first whether it gets used
    kind: deferred
    unless: customize, configure, choose, option, setting
consider: []
prompts:
  alternate: What if the gesture is made by accident?
question: What is lost when the gesture is made by accident?
