name: Duplicating and templates
words: duplicate, duplicate a, duplicate an, duplicate button, ability to duplicate, option to duplicate, make a copy, save as template, create from template, clone a, clone an, copy an existing, duplicate existing, reusable template
ambiguous: copy, clone
hints: duplicate, clone, copy, template, from scratch, reuse, identical, same data, previous, variation
unless: git clone, duplicate detection, remove duplicate, find duplicate, deduplicate, duplicate entries, clipboard, template engine, clone a repo, duplicate ticket, repository, paste
on: [screen, api, command]
namesItem: true
failures: []
rules:
  - keyword: must
    text: The copy is independent, so that changing or deleting either one leaves the other as it was.
  - keyword: must
    text: The copy takes the original's name with “copy” added, and today's date as its creation date.
    if: name, title, project, list, document, note, template, profile, dashboard
  - keyword: must_not
    text: The copy inherits the original's history, activity or public links.
    if: history, comment, activity, share, link, public
  - keyword: must
    text: A copy of anything that runs or publishes starts inactive.
    if: workflow, schedule, publish, campaign, job, rule, automation, monitor
  - keyword: must
    text: The system opens the new copy for editing.
    on: [screen]
edges:
  - situation: A template is edited after use
    handling: Items already made from it stay unchanged
    if: template
  - situation: The original holds items of its own
    handling: They are copied too, in the same order
    if: folder, project, list, board, playlist, album, group, dashboard, workout, recipe, course
  - situation: A field must be unique
    handling: The system clears or regenerates it in the copy
    if: unique, code, sku, number, slug
noGos: []
consider:
  - Which fields are copied and which are reset?
  - Where does the copy go?
question: Does the user want a one-off copy, or a template that someone keeps up to date?
