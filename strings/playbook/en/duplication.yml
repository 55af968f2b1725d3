name: Duplicating and templates
words: duplicate, duplicate a, duplicate an, duplicate button, ability to duplicate, option to duplicate, make a copy, save as template, create from template, clone a, clone an, copy an existing, duplicate existing, reusable template
ambiguous: copy, clone
hints: duplicate, clone, copy, template, from scratch, reuse, identical, same data, previous, variation
unless: git clone, duplicate detection, remove duplicate, find duplicate, deduplicate, duplicate entries, clipboard, template engine, clone a repo, duplicate ticket, repository, paste
on: [screen, api, command]
namesItem: true
failures:
  - title: Part of the original cannot be copied
    given: one part of the original is unreadable or over a limit
    when: the user makes a copy
    outcome: the system reports that copying failed and names that part
    rules:
      - keyword: must
        text: The system removes the half-made copy.
rules:
  - keyword: must
    text: The copy is independent, so that changing or deleting either one leaves the other as it was.
  - keyword: must
    text: The copy gets its own identity, creation date and a name that tells it from the original.
  - keyword: must_not
    if: history, comment, activity, share, link, public
    text: The copy inherits the original's history, activity or public links.
  - keyword: must
    on: [screen]
    text: The system opens the new copy, so that the user never edits the original by mistake.
  - keyword: must
    if: workflow, schedule, publish, campaign, job, rule, automation, monitor
    text: A copy of anything that runs or publishes starts inactive.
edges:
  - situation: The copy's name is already taken
    handling: The system adds the next free number
  - situation: A template is edited after use
    handling: Items already made from it stay unchanged
    if: template
  - situation: A field must be unique
    handling: The system clears or regenerates it in the copy
  - situation: Parts of the original refer to each other
    handling: In the copy they refer to the copied parts, and outside references stay as they were
    if: workflow, project, board, nested
noGos:
  - subject: Copying many items in one action
    reason: it needs naming and partial-failure rules of its own
    kind: deferred
    unless: bulk, multiple, batch
  - subject: Passing later changes on to copies
    reason: linked copies need rules for local edits
    kind: not-provided
    unless: sync, linked, inherit, propagate
consider:
  - Which fields are copied and which are reset?
  - Are children and attachments included?
  - Where does the copy go, and who owns it?
question: Does the user want a one-off copy, or a template that someone keeps up to date?
