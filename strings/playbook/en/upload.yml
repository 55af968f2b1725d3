name: Upload
words: upload, attach, attachment, import, drag and drop, choose a file
failure:
  title: The file is refused
  given: a user with a file that is too large or in an unsupported format
  when: they upload the file
  outcome: the upload fails and the system shows the accepted formats and size
  rules:
    - keyword: must
      text: The system refuses a file over 10 MB before the upload starts.
    - keyword: must_not
      text: The system keeps any part of a refused file.
rules:
  - keyword: must
    text: The system shows progress and a cancel button during an upload.
  - keyword: must
    text: The system scans each file for malware before anyone else can open it.
candidates:
  network: The system discards the partial file, keeps the selection and shows a retry button
edges:
  - situation: The file is empty or damaged
    handling: The system refuses it and says that it cannot be read
  - situation: A file of the same name exists
    handling: The system asks whether to replace it or keep both
noGos:
  - subject: Editing a file after upload
    reason: an editor is a feature of its own
    kind: deferred
    unless: edit, crop
  - subject: Picking files from cloud drives
    reason: each drive needs its own connection
    kind: deferred
    unless: cloud, drive, dropbox
question: Who can see an uploaded file, and when is it erased?
