# Folding several pitches into one.

topic:
  fold:
    name: Fold
    explain: A fold moves the stories of several pitches into one, without changing a word of them, and retires the originals. Where two of them speak of the same thing, you choose what stays.

q:
  fold.overlap:
    title: These two overlap. Which stays?
    why: "{why}"
    hint: give the number of the one that stays, or say **both**.
    example: "**1**, **2**, or **both** if they are about different cases. Nothing on record says which is right, so I won't guess."
  fold.input:
    title: Both pitches define this input. Which row stays?
    why: A pitch has one row for each field.
    hint: give the number of the one that stays.
    example: "**1** or **2**. Nothing on record says which is right, so I won't guess."
  fold.nogo:
    title: Drop this from what is out of scope?
    why: It rules out what “{title}” provides, and both will now be one pitch.
    hint: say **no** to keep it.
    "yes": Yes, drop it.

fold:
  how:
    same: Both pitches have this rule, word for word.
    alike: They say much the same thing.
    at-odds: They seem to disagree, and they will now stand in one pitch.
  keep_once: Keep it once, in the first story.
  keep_both: Keep both, which changes nothing.
  both_kept: Both stay.
  one_kept: "Only this one stays: {line}"
  no_go_kept: It stays out of scope.
  no_go_dropped: It is no longer listed as out of scope.
  one_row: A field can have only one row. Give the number of the one that stays.
  done: Folded {count} pitches into “{title}”. You can still change its title, background and story headings.
  title: "{first} and {second}"
  flag_scope: "This flag switches: {stories}."
  needs_two: A fold needs two or more different pitches. Name them, as in `fold <file> <file>`.
  domains_differ: "Those pitches are in different domains ({domains}), and a pitch can supersede only its own domain's. Pick pitches of one domain."
  too_large: "Together they would be too large for one pitch (L3: {stories} stories, {rules} rules). Fold fewer of them, or leave them apart."
  too_long: Together they would be {bytes} bytes, over the limit of {limit}. Fold fewer of them, or leave them apart.
  audit_failed: I cannot fold those without losing or repeating something, so nothing is written. Fold them by hand, or choose again.
  no_change: A fold moves promises without changing them, so only its title, background and story headings can be edited. To change anything else, open an issue to update the pitch once this is merged.
  needs_background: A pitch needs its background. Reword that line instead.
  unresolved: Nothing in a fold can be left undecided. Write the line without that.
  old_validator: "{file} pins the validator to {version}, which crashes on a pitch that supersedes several. Raise the pin to 0.17 or later before merging, or CI will fail on this and every later pull request."
  unknown_validator: If this repository's CI runs the immutable plugin's validator, it has to be 0.17 or later. Older ones crash on a pitch that supersedes several.
  outcome: "{count} pitches become one, with no rule reworded."

pitch:
  audit:
    moved: "This line would leave its place in its story: {text}"
