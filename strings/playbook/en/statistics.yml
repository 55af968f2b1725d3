name: Statistics and dashboards
words: stats, analytics, statistics, stats page, usage stats, analytics dashboard, dashboard for, dashboard widget, chart of, charts for, graph of, bar chart, pie chart, line chart, usage report
hints: stats, dashboard, chart, graph, total, trend, average, over time
unless: helm chart, dependency graph, graphql
on: [screen, api, command]
failures:
  - title: A figure cannot be calculated
    given: the data for one figure is unavailable
    when: the user asks for the statistics
    outcome: the system reports that figure as failed instead of giving zero
    rules:
      - keyword: must
        text: The remaining figures are still given.
rules:
  - keyword: must
    text: Each figure states what it counts, its unit and the period it covers.
  - keyword: must
    text: A total matches the underlying records for the same period and filters.
  - keyword: must
    text: The system says when the figures were last updated.
  - keyword: must
    if: daily, day, week, month, over time, period
    text: Days, weeks and months are cut in one stated time zone.
  - keyword: must
    on: [screen]
    if: chart, graph, plot
    text: Exact values can be read from a chart, and its series can be told apart without colour.
candidates:
  empty: The system says there is no data for the period, distinctly from a measured zero
edges:
  - situation: The current period is not over
    handling: The system marks it as partial so that it is not read as a drop
    if: daily, weekly, monthly, day, week, month, period, trend
  - situation: A rate or percentage change has a base of zero
    handling: The system gives it as not available
    if: percent, rate, average, ratio, compare, comparison
  - situation: The period begins before data was collected
    handling: The system says when collection began and leaves the earlier part blank
noGos:
  - subject: Building custom reports
    reason: a fixed set of figures shows first which ones get used
    kind: deferred
    unless: custom, builder, configure, configurable
consider:
  - What period is shown by default?
  - Do deleted items still count?
  - How old may the figures be?
question: What decision will someone make differently after seeing these figures?
