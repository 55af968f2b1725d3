name: Backup and restore
words: backup, back up, disaster recovery, restore from, backup and restore, backup/restore
hints: restore, snapshot, archive, data loss
unless: backup code
on: [screen, command, job, api]
failures:
  - title: The backup cannot finish
    given: the destination is full or unreachable
    when: a backup runs
    outcome: the system reports the backup as failed and keeps earlier backups intact
    rules:
      - keyword: must_not
        text: An incomplete backup is offered for restore.
rules:
  - keyword: must
    text: A backup leaves out passwords and tokens.
    unless: password, secret, database, encrypt
    if: settings, config, account
  - keyword: must
    text: The system checks that a backup is complete and readable before a restore overwrites anything.
    if: restore, import
  - keyword: must
    text: Old backups are removed only after a newer one has succeeded.
    if: automatic, schedule, daily, retention
  - keyword: must
    text: The user can find the time and result of the last backup.
    if: automatic, automatically, schedule, daily, periodic
edges:
  - situation: A restore targets a place that already holds data
    handling: The system states what will be replaced and requires confirmation
    if: restore
  - situation: The backup comes from a different version
    handling: The system restores an older one and refuses a newer one, naming both versions
  - situation: A backup starts while another is running
    handling: The system skips the second and says so
    if: automatic, schedule, daily, periodic
noGos:
  - subject: Restoring single items
    reason: items depend on others that may have changed since
    kind: deferred
    unless: selective, single, individual, partial
    if: restore
consider:
  - What must a restore bring back?
  - Where are backups kept?
question: Could someone restore onto a new machine with nothing but the backup?
