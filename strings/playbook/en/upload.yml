name: Uploads and attachments
words: upload, file upload, upload file, image upload, upload image, upload photo, attachment, attach file, attach image, uploading, upload a, upload multiple, video upload, add photo, add picture, add image, add a photo, add a picture, adding pictures, adding photos, photos for, pictures to, images to
ambiguous: attach
hints: upload, attach, file size, photo, drop, file type, picture, image
unless: convert, resize, readme, sync
on: [screen, api, command]
has: [attachment]
failures:
  - title: The file is not accepted
    given: the file is over the size limit or of a disallowed type
    when: the user uploads it
    outcome: the system refuses the file and states the limit or the allowed types
    on: [screen]
    rules:
      - keyword: must
        text: The limit on size and the accepted types are stated before the user picks a file.
  - title: The file is not accepted
    given: the file is over the size limit or of a disallowed type
    when: the user uploads it
    outcome: the system refuses the file and states the limit or the allowed types
    rules:
      - keyword: must
        text: The type is judged by the file's content, not by its extension.
rules:
  - keyword: must
    text: The user can replace or remove a file later, and it is deleted with the item that it belongs to.
  - keyword: must
    text: Large pictures are scaled down for display and keep their orientation.
    if: photo, image, picture
  - keyword: must
    text: A file can be fetched only by people who can see the item it belongs to.
    needs: people
  - keyword: must
    text: The user sees each file's progress and can cancel it.
    on: [screen, command]
    if: large file, video, multiple, several
  - keyword: must
    text: The system removes location data from photos before others can see them.
    needs: people
    if: photo, image, picture
    unless: exif, backup, original, metadata
candidates:
  network:
    handling: The system marks the interrupted file as failed and lets the user retry it without resending finished files
    needs: server
edges:
  - situation: The user submits while an upload is still running
    handling: The system waits for the upload instead of submitting without the file
    on: [screen]
    if: form, post, comment, message, submit
  - situation: A file has the same name as an existing one
    handling: The system keeps both unless the user chooses to replace it
    if: folder, drive, library
noGos:
  - subject: Cropping and editing pictures
    reason: the user can do that before adding one
    kind: deferred
    if: photo, image, picture
    unless: edit, crop, annotate, annotation
consider:
  - Which types and what size are allowed?
  - How many files at a time?
question: Who pays for the storage, and what happens when it runs out?
