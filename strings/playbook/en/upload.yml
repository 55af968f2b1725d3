name: Uploads and attachments
words: upload, file upload, upload file, image upload, upload image, upload photo, attachment, attach file, attach image, uploading, upload a, upload multiple, video upload
ambiguous: attach
hints: upload, attach, file size, photo, drop, file type, picture, image
on: [screen, api, command]
failures:
  - title: The file is not accepted
    given: the file is over the size limit or of a disallowed type
    when: the user uploads it
    outcome: the system refuses the file and states the limit or the allowed types
    rules:
      - keyword: must
        text: Other files and anything already entered are kept.
rules:
  - keyword: must
    text: The system checks size and type on the server, judging type by content as well as by extension.
  - keyword: must
    if: private, permission, team, member, role, admin, account, customer, shared
    text: A file can be fetched only by people who can see the item it belongs to.
  - keyword: must
    on: [screen, command]
    text: The user sees each file's progress and can cancel it.
  - keyword: must_not
    text: The system presents a partly uploaded file as complete.
  - keyword: must
    if: photo, image, picture
    unless: exif, backup, original, metadata
    text: The system removes location data from photos before others can see them.
candidates:
  network: The system marks the interrupted file as failed and lets the user retry it without resending finished files
edges:
  - situation: The user submits while an upload is still running
    handling: The system waits for the upload instead of submitting without the file
    on: [screen]
  - situation: A file has the same name as an existing one
    handling: The system keeps both unless the user chooses to replace it
    if: file, document, attachment
  - situation: The user abandons the item after uploading
    handling: The system deletes the files that were never attached
    if: attach
noGos:
  - subject: Editing files after upload
    reason: the user can replace a file with an edited one
    kind: outside-scope
    unless: edit, crop, annotate, annotation
    if: photo, image, picture
  - subject: Resuming an interrupted upload from where it stopped
    reason: it requires the server to keep and expire partial files
    kind: deferred
    unless: resume, resumable, chunk, large
consider:
  - Which types and what size are allowed?
  - How many files at a time?
  - What happens to a file when its item is deleted?
question: Who pays for the storage, and what happens when it runs out?
