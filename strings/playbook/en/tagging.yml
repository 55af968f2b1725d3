name: Tags and folders
words: tags, tagging, add tags, custom tags, tags for, tag support, tag management, custom labels, labels for, organize into folders, organise into folders, subfolders, nested folders, folder support, categorize
ambiguous: labels, folders, categories, category
hints: tag, label, folder, category, organize, group, organise, categorise, collection, organized, filter, belong
unless: git tag, image tag, docker tag, html tag, meta tag, release tag, axis label, aria-label, struct tag, output folder, download folder, id3
on: [screen, api, command]
failures:
  - title: The name is already taken
    given: another one has that name
    when: the user creates or renames one with it
    outcome: the system refuses the name and points to the existing one
    rules:
      - keyword: must
        text: Names that differ only in case or surrounding spaces count as the same.
rules:
  - keyword: must
    text: An item can carry several tags, or none.
    if: tag, label
  - keyword: must
    text: An item is in one folder or category at most, and existing items start in none.
    unless: tag, label
  - keyword: must_not
    text: Deleting a tag deletes the items that carry it.
    if: tag, label
  - keyword: must
    text: The system suggests existing tags as the user types, before offering to create one.
    on: [screen]
    if: tag, label
  - keyword: must
    text: The user can list the items under one name, and those under none.
edges:
  - situation: A folder or category that holds items is deleted
    handling: The items stay, unfiled
    unless: tag, label
noGos:
  - subject: Nesting one inside another
    reason: a hierarchy changes how moving, counting and filtering work
    kind: deferred
    unless: nest, hierarchy, subfolder, sub-folder, tree, parent
consider:
  - Who may create, rename and delete them?
question: Are these personal or shared, and who cleans up when near-duplicates pile up?
