name: Metrics, health checks and alerts
words: prometheus, health check, healthcheck, health endpoint, monitoring, alerting, readiness, liveness, opentelemetry
ambiguous: metrics
hints: grafana, uptime, threshold, probe, alert
unless: font metrics
on: [api, job, command, screen]
failures:
  - title: A dependency is down
    given: something the system needs to serve requests is unreachable
    when: the health check runs
    outcome: the check fails within its time limit and names the dependency
    if: health, readiness, probe
    rules:
      - keyword: must
        text: The check answers 503 while it fails, and passes again on recovery without a restart.
  - title: A value cannot be measured
    given: the source of one measurement is unavailable
    when: the system collects measurements
    outcome: the system reports that measurement as failed and still delivers the others
    if: metric, prometheus
    rules:
      - keyword: must_not
        text: The system reports zero or an old value in its place.
rules:
  - keyword: must
    text: The check needs no sign-in, and reveals nothing but the status.
    if: health, healthcheck, readiness, liveness
  - keyword: must
    text: Metrics are off until an operator turns them on.
    if: metric, prometheus
  - keyword: must
    text: An alert is sent once when a problem starts and once when it ends.
    if: alert, notify
  - keyword: must
    text: Each metric has a documented name, unit and meaning that stay stable across releases.
    if: metric, prometheus
  - keyword: must_not
    text: Metric labels hold unbounded values such as user identifiers or full URLs.
    if: prometheus, label, opentelemetry
edges:
  - situation: The system is still starting
    handling: It reports itself as alive but not ready
    if: health, readiness, liveness, probe
  - situation: A value hovers around the threshold
    handling: The alert fires only after the condition has held for a set time
    if: alert, threshold
  - situation: The system restarts
    handling: Counters restart from zero in a way the collector can detect
    if: metric, prometheus
noGos:
  - subject: Long-term storage and charts
    reason: monitoring tools already provide them
    kind: outside-scope
    if: metric, prometheus
    unless: dashboard, history, chart, graph
consider:
  - What counts as unhealthy?
  - Who may read it?
  - How often is it collected?
question: Which past incident would this have caught, and who would have acted?
