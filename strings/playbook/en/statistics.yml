name: Statistics and dashboards
words: stats, analytics, statistics, stats page, usage stats, analytics dashboard, dashboard for, dashboard widget, chart of, charts for, graph of, bar chart, pie chart, line chart, usage report
hints: stats, dashboard, chart, graph, total, trend, average, over time
unless: helm chart, dependency graph, graphql
on: [screen, api, command]
failures:
  - title: There is no data
    given: nothing was recorded in the chosen period
    when: the user opens the statistics
    outcome: the system says that it cannot show figures for that period
    on: [screen]
    rules:
      - keyword: must_not
        text: The system shows a period with no data as a measured zero.
rules:
  - keyword: must
    text: The user can choose the period, which starts as the last 30 days.
    unless: year, yearly, month, monthly, week, all time
  - keyword: must
    text: Figures include data from before this feature, and leave out what was deleted.
  - keyword: must
    text: The user can read the exact value of any point on a chart.
    on: [screen]
    if: chart, graph, plot
edges:
  - situation: The current period is not over
    handling: The system marks it as partial so that it is not read as a drop
    if: daily, weekly, monthly, day, week, month, period, trend
  - situation: A rate or percentage change has a base of zero
    handling: The system gives it as not available
    if: percent, rate, average, ratio, compare, comparison
noGos:
  - subject: Building custom reports
    reason: a fixed set of figures shows first which ones get used
    kind: deferred
    unless: custom, builder, configure, configurable
consider: []
question: What decision will someone make differently after seeing these figures?
