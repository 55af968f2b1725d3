name: Scheduled and recurring actions
words: send later, schedule send, schedule post, schedule message, publish later, recurring, cron, repeating, repeat task, recurring task
ambiguous: schedule, scheduled
hints: schedule, repeat, time zone, future, weekly, later, daily, monthly, every day, automatically, specific time
unless: recurring payment, recurring billing
on: [screen, job, api, command, mail]
failures:
  - title: The time has passed
    given: the chosen time is in the past
    when: the user saves the schedule
    outcome: the system refuses it and asks for a time in the future
    unless: recurring, repeat, cron, daily, weekly, every
    rules:
      - keyword: must
        text: A time is read in the user's own time zone.
rules:
  - keyword: must
    text: Changing or ending the series affects only future occurrences.
    if: recurring, repeat
  - keyword: must
    text: The user can skip or change one occurrence without changing the series.
    if: recurring, repeat
  - keyword: must
    text: The user can list, change and cancel a scheduled action until it starts.
    unless: recurring, repeat, cron
  - keyword: must
    text: The system tells the owner when a scheduled action fails, with the reason.
    if: send, post, publish, run, job, cron, backup, report
  - keyword: must
    text: The system shows when the next one is due.
edges:
  - situation: A monthly schedule falls on a day the month lacks
    handling: It runs on that month's last day
    if: monthly, recurring, repeat
  - situation: The previous run has not finished
    handling: The system skips this one and records that
    if: cron, job, backup, sync, scan
  - situation: The system is off at the scheduled time
    handling: It catches up once on return
    on: [screen, job, api, mail]
  - situation: The owner loses permission or the target is deleted before the time
    handling: The system skips the action and records why
    if: send, post, publish
noGos: []
consider: []
prompts:
  alternate: What if the previous occurrence is still open, or has failed?
question: What could change between scheduling and running that should stop the action?
