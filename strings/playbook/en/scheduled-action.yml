name: Scheduled and recurring actions
words: send later, schedule send, schedule post, schedule message, publish later, recurring, cron
ambiguous: schedule, scheduled
hints: schedule, repeat, time zone, future, weekly, later, daily, monthly, every day, automatically, specific time
unless: recurring payment, recurring billing
on: [screen, job, api, command, mail]
failures:
  - title: The time has passed
    given: the chosen time is in the past
    when: the user saves the schedule
    outcome: the system refuses it and asks for a time in the future
    rules:
      - keyword: must
        text: Everything else the user entered is kept.
rules:
  - keyword: must
    text: The system stores a schedule with its time zone and states the next run in that zone.
  - keyword: must
    text: The user can list, change and cancel a scheduled action until it starts.
  - keyword: must
    text: Each occurrence runs once, even after a restart.
  - keyword: must
    if: send, post, publish, run, job, cron, backup, report
    text: The system tells the owner when a scheduled action fails, with the reason.
edges:
  - situation: The system is down at the scheduled time
    on: [screen, job, api, mail]
    handling: It runs the action once on return and records it as late
  - situation: A monthly schedule falls on a day the month lacks
    handling: It runs on that month's last day
    if: monthly, recurring, repeat
  - situation: The owner loses permission or the target is deleted before the time
    handling: The system skips the action and records why
  - situation: A clock change skips or repeats the chosen time
    handling: The action runs once, at the first valid time
noGos:
  - subject: Skipping public holidays
    reason: holidays differ by country and organisation
    kind: deferred
    unless: holiday, business day, working day
    if: recurring, repeat, daily, weekly
  - subject: Schedules that repeat
    reason: a series needs its own editing rules
    kind: deferred
    unless: recurring, repeat, daily, weekly, monthly, every, cron, periodic
consider:
  - Whose time zone applies?
  - Is late better than never?
  - Does an edit change one occurrence or all?
question: What could change between scheduling and running that should stop the action?
