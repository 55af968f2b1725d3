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
edges:
  - situation: The system is still starting
    handling: It reports itself as alive but not ready
    if: health, readiness, liveness, probe
  - situation: A value hovers around the threshold
    handling: The alert fires only after the condition has held for a set time
    if: alert, threshold
noGos:
  - subject: Long-term storage and charts
    reason: monitoring tools already provide them
    kind: outside-scope
    if: metric, prometheus
    unless: dashboard, history, chart, graph
consider: []
question: Which past incident would this have caught, and who would have acted?
