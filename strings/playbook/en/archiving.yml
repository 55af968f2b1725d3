name: Archiving
words: archiving, unarchive, archived, archive old, archive a, archive instead, archive completed, archive project, auto-archive, ability to archive, option to archive
ambiguous: archive
hints: archive, inactive, clutter, hide, no longer, keep history, delete, old, finished, done
unless: zip, tar archive, tarball, web archive, archive.org, wayback, compressed
on: [screen, api, command]
namesItem: true
failures:
  - title: An archived item is changed
    given: the item is archived
    when: the user tries to change it
    outcome: the system refuses and says it must be unarchived first
    rules:
      - keyword: must
        text: The item stays readable.
rules:
  - keyword: must
    text: Archived items leave default lists and pickers, and can be found in a list of their own.
  - keyword: must
    text: Unarchiving returns the item to its place with its content, history and relations intact.
  - keyword: must
    text: Existing links to an archived item still work and show that it is archived.
  - keyword: must_not
    text: An archived item goes on triggering reminders or scheduled actions.
  - keyword: must_not
    if: report, statistic, total, budget, history
    text: Archiving changes past totals or reports.
edges:
  - situation: An active item refers to an archived one
    handling: The reference stays and is marked as archived
  - situation: The item contains other items
    handling: They are hidden with it, and unarchiving brings back only those that were active before
    if: folder, project, board, group, category
noGos:
  - subject: Archiving automatically after inactivity
    reason: items vanishing unprompted need a warning and a threshold
    kind: deferred
    unless: automatic, automatically, auto-archive, inactive, inactivity, after
consider:
  - Who may archive and unarchive?
  - Does search include archived items?
  - Do they keep their names reserved?
question: Does archived mean only hidden, or also frozen, and is it so for everyone or just this user?
