# Example Prometheus rules. The gauges are read from the database, so every process reports the same
# figure: hence max().
groups:
  - name: tandian
    rules:
      - alert: BooksDoNotReconcile
        expr: max(tandian_reconciliation_discrepancies) > 0
        labels: { severity: page }
        annotations:
          { summary: See GET /ledger/reconciliations. Approve no withdrawal until it is explained. }
      - alert: ReconciliationHasNotRun
        expr: time() - max(tandian_reconciliation_timestamp_seconds) > 26 * 3600
        for: 1h
        labels: { severity: ticket }
        annotations: { summary: See GET /nightly-runs and whether a worker is running. }
      - alert: PaymentIncidentOpen
        expr: max(tandian_payment_incidents_open) > 0
        for: 4h
        labels: { severity: ticket }
        annotations:
          { summary: Finance has a refund or a chargeback or an odd notification to look at. }
      - alert: DeadLetters
        expr: max(tandian_events_dead) > 0
        labels: { severity: page }
        annotations: { summary: A subscriber gave up on an event. Mend the cause and replay it. }
      - alert: EventsAreStuck
        expr: max(tandian_events_oldest_pending_seconds) > 120
        for: 2m
        labels: { severity: page }
        annotations:
          { summary: Offers are not opening and rewards are not paid. Check the workers and Redis. }
      - alert: EventsAreLate
        expr: histogram_quantile(0.99, sum by (le) (rate(tandian_event_lag_seconds_bucket[5m]))) > 5
        for: 15m
        labels: { severity: ticket }
        annotations: { summary: The workers are falling behind. Add one. }
      - alert: ReviewQueueIsSlow
        expr: max by (queue) (tandian_review_queue_longest_wait_seconds) > 48 * 3600
        labels: { severity: ticket }
        annotations: { summary: 'An item has waited two days in {{ $labels.queue }}.' }
      - alert: RequestsFail
        expr: >
          sum(rate(tandian_http_request_duration_seconds_count{status=~"5.."}[5m]))
          / sum(rate(tandian_http_request_duration_seconds_count[5m])) > 0.02
        for: 5m
        labels: { severity: page }
        annotations: { summary: More than 2% of requests fail. }
      - alert: RouteIsSlow
        expr: >
          histogram_quantile(0.99,
            sum by (le, route) (rate(tandian_http_request_duration_seconds_bucket{route!~"/api/admin/.*|.*/exports/.*|.*/import"}[5m]))) > 2
        for: 15m
        labels: { severity: ticket }
        annotations: { summary: '{{ $labels.route }} is slow.' }
