name: Choosing where files go
words: download location, download path, download directory, storage location, save location, destination path, destination folder, custom download folder, change download folder, choose download folder, default download folder
hints: folder, directory, path, drive, sd card
unless: open, show, map, gps
on: [screen]
anywhere: true
failures:
  - title: The folder cannot be written to
    given: the chosen folder is gone, full or read-only
    when: the system saves a file
    outcome: the system says that saving failed, and asks for another folder
    rules:
      - keyword: must_not
        text: The system saves to another place without saying so.
rules:
  - keyword: must
    text: Files go where they do today until the user picks a folder, and that pick is remembered.
  - keyword: must
    text: Files that were saved earlier stay where they are, and can still be opened.
edges:
  - situation: The folder has a file of the same name
    handling: The system keeps both, and numbers the new one
noGos: []
consider:
  - One folder for everything, or asked each time?
question: How does someone find a file after they have changed the folder twice?
