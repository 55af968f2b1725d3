name: Grouping a list
words: group by, grouping by, grouped by, grouping
hints: group, section, heading, together
unless: sql, query, notification, tab
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must
    text: Grouping is a choice that is remembered, and the list starts ungrouped as it is today.
  - keyword: must
    text: The chosen sort applies within each group.
edges:
  - situation: An entry has no value to group by
    handling: It goes in a last group of its own
  - situation: A filter leaves a group empty
    handling: The group is hidden
noGos: []
consider:
  - In what order do the groups come?
  - Can an entry belong to two groups?
prompts:
  alternate: What if nearly every entry lands in a group of its own?
question: What will someone do with a whole group once they can see it?
