name: Tags and folders
words: tags, tagging, add tags, custom tags, tags for, tag support, tag management, custom labels, labels for, organize into folders, organise into folders, subfolders, nested folders, folder support, categorize
ambiguous: labels, folders, categories
hints: tag, label, folder, category, organize, group, organise, categorise, collection
unless: git tag, image tag, docker tag, html tag, meta tag, release tag, axis label, aria-label, struct tag, output folder, download folder, id3
on: [screen, api, command]
failures:
  - title: The name is already taken
    given: another one at the same level has that name
    when: the user creates or renames one with it
    outcome: the system refuses the name and points to the existing one
    rules:
      - keyword: must
        text: Items keep their current assignments.
rules:
  - keyword: must_not
    text: Deleting a tag or folder deletes the items in it without a separate, explicit choice.
  - keyword: must
    text: Renaming a tag or folder updates it on every item that uses it.
  - keyword: must
    text: Names that differ only in case or surrounding spaces count as the same name.
  - keyword: must
    on: [screen]
    if: tag, label
    text: The system suggests existing tags as the user types, before offering to create one.
  - keyword: must
    text: The user can list the items under one tag or folder, and the items under none.
edges:
  - situation: The user adds a tag that the item already has
    handling: The system keeps one and reports no error
    if: tag, label
  - situation: A folder is moved into its own subfolder
    handling: The system refuses the move
    if: folder, nested, hierarchy
  - situation: The last item leaves a tag or folder
    handling: It stays available until the user deletes it
noGos:
  - subject: Nested tags or folders
    reason: a hierarchy changes how moving, counting and filtering work
    kind: deferred
    unless: nest, hierarchy, subfolder, sub-folder, tree, parent
  - subject: Assigning automatically by rule
    reason: rules need ordering and a way to handle existing items
    kind: deferred
    unless: automate, automatic, automatically, rule, smart
consider:
  - Can an item have more than one?
  - Who may create, rename and delete them?
  - Do existing items start with none?
question: Are these personal or shared, and who cleans up when near-duplicates pile up?
