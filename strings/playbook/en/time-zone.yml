name: Time zones and formats
words: time zone, timezone, date format, time format, number format, 24-hour, 12-hour, 24 hour clock, local time, decimal separator, thousands separator, first day of week, first day of the week
hints: utc, locale, daylight saving, dst, am/pm, timestamp, offset
on: [screen, api, command, mail, job]
failures: []
rules:
  - keyword: must
    text: The choice applies wherever such values are shown or entered, so that two conventions never appear side by side.
  - keyword: must
    text: Until the user chooses, the system follows the device's regional settings.
    on: [screen]
  - keyword: must
    text: Time zones are chosen by region name and follow daylight saving for the date in question.
    if: zone, utc, local time
  - keyword: must_not
    text: The display format changes output meant for programs to read.
    if: export, api, json, csv, log
edges:
  - situation: A value is a date with no time
    handling: It stays on the same day in every time zone
    if: zone, utc, local time
noGos:
  - subject: Free-form format patterns
    reason: a fixed list avoids patterns that cannot be read back
    kind: deferred
    if: format
    unless: custom, pattern, strftime
consider:
  - Is it set per user, per device or for the whole installation?
question: When two people in different regions look at the same record, whose date and time is the right one?
