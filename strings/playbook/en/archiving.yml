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
    needs: people
    rules:
      - keyword: must
        text: Unarchiving needs the same permission as archiving.
rules:
  - keyword: must
    text: Archived items leave default lists and pickers, and can be found in a list of their own.
  - keyword: must
    text: Unarchiving returns the item to its place with its content, history and relations intact.
  - keyword: must_not
    text: Archiving changes past totals or reports.
    if: report, statistic, total, budget, history
  - keyword: must_not
    text: An archived item goes on triggering reminders or scheduled actions.
    if: reminder, notification, schedule, recurring, due
edges:
  - situation: The user searches for an archived item
    handling: It is left out unless they ask to include the archive
  - situation: The item contains other items
    handling: They are hidden with it, and unarchiving brings back only those that were active before
    if: folder, project, board, group, category
  - situation: An active item refers to an archived one
    handling: The reference stays and is marked as archived
    if: link, refer, related, category, account, tag
noGos:
  - subject: Archiving automatically after inactivity
    reason: items vanishing unprompted need a warning and a threshold
    kind: deferred
    unless: automatic, automatically, auto-archive, inactive, inactivity, after
consider:
  - Who may archive and unarchive?
  - Does search include archived items?
question: Does archived mean only hidden, or also frozen, and is it so for everyone or just this user?
