story_issue:
  new: "Story {label} of {pitch}, merged in #{number}."
  changed: "Story {label} of {pitch}, merged in #{number}. It changes a story of {earlier}."
  story: Story
  rules: Rules
  dropped: No longer in the story
  fresh: "**(new)**"
  cut: The rest is too long for an issue. Read it in the pitch.
  receipt: "Issues opened for new or changed stories: {count}"

github:
  partly_read: >-
    I could read only some of this repository's {total} pitches, so I may miss an overlap with another domain.
