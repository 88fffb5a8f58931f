# For one installation. docs/operators/operations.md says what to do for each alert.
# Every replica reports the same gauges, and NaN while their source is away. max() skips NaN, and NaN >= 0 is false.
groups:
  - name: pinback-annotation-service
    rules:
      - alert: PinbackAnnotationServiceDown
        expr: absent(pinback_outbox_size)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No replica of annotation-service is being scraped.

      - alert: PinbackAnnotationDatabaseDown
        expr: count(pinback_outbox_size) unless count(pinback_outbox_size >= 0)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No replica of annotation-service reaches its database.

      - alert: PinbackRequestsFailing
        expr: |
          sum(rate(http_server_requests_seconds_count{job="annotation-service", status=~"5.."}[5m]))
            / sum(rate(http_server_requests_seconds_count{job="annotation-service"}[5m])) > 0.05
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: More than 5% of requests end in a server error.

      - alert: PinbackOutboxStuck
        expr: max(pinback_outbox_oldest_seconds) > 300
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: An event has waited more than five minutes for Kafka.

      - alert: PinbackPlacementStuck
        expr: max(pinback_jobs_oldest_seconds{kind="placement"}) > 300
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: A page has waited more than five minutes for its pins to be placed.

  - name: pinback-digest-service
    rules:
      - alert: PinbackDigestServiceDown
        expr: absent(pinback_digest_database_up)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No replica of digest-service is being scraped.

      - alert: PinbackDigestDatabaseDown
        expr: max(pinback_digest_database_up) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No replica of digest-service reaches its database.

      - alert: PinbackTopicUnreachable
        expr: count(pinback_digest_consumer_lag) unless count(pinback_digest_consumer_lag >= 0)
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: No replica of digest-service reaches the topic.

      - alert: PinbackIntakeBehind
        expr: |
          max(pinback_digest_consumer_lag) > 10000
            or (max(pinback_digest_consumer_lag) > 0 and sum(increase(pinback_digest_events_total[5m])) == 0)
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Intake is far behind the topic, or stands still.

      - alert: PinbackRecordsQuarantined
        expr: max(pinback_digest_quarantined_records) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Some records could not be stored.

      # The count never falls, so this compares it with the day before. The long range bridges the outage in which
      # the records expired, and `>= 0` drops NaN.
      - alert: PinbackRecordsExpired
        expr: |
          max(pinback_digest_expired_records)
            > (max(max_over_time(pinback_digest_expired_records[30d] offset 1d) >= 0) or vector(0))
        labels: {severity: critical}
        annotations:
          summary: Kafka dropped records before they were read, so their mail is lost.

      # The range is longer than the longest wait between two attempts.
      - alert: PinbackMailServerDown
        expr: |
          sum(increase(pinback_digest_sends_total{outcome=~"outage|unanswered|throttled"}[20m])) > 0
            unless sum(increase(pinback_digest_sends_total{outcome="sent"}[20m])) > 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: The mail server does not answer, or refuses Pinback.

      # Only a success ends a pause, so one can outlast the batches that caused it.
      - alert: PinbackSendingPaused
        expr: max(pinback_digest_paused) == 1 and max(pinback_digest_unsent_batches) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Sending is paused, because the mail server refuses every digest.

      - alert: PinbackMailDelayed
        expr: max(pinback_digest_oldest_unsent_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A digest has waited more than an hour to be sent.

      # A daily digest's items wait for up to 25 hours, on the day that the clocks go back.
      - alert: PinbackNothingMailed
        expr: |
          max(pinback_digest_pending_items) > 0
            and time() - max(pinback_digest_last_success_timestamp_seconds) > 300
        for: 26h
        labels: {severity: warning}
        annotations:
          summary: Items have been pending for more than a day, and no mail has gone out.

      # A failed batch stays on record for 30 days, so only new ones count.
      - alert: PinbackBatchesFailed
        expr: max(pinback_digest_failed_batches) > max(pinback_digest_failed_batches offset 1h)
        labels: {severity: warning}
        annotations:
          summary: A digest was refused or given up in the last hour.

      - alert: PinbackMailMayHaveRepeated
        expr: sum(increase(pinback_digest_takeovers_total[1h])) + sum(increase(pinback_digest_fenced_marks_total[1h])) > 0
        labels: {severity: info}
        annotations:
          summary: A replica died or stalled while it held batches.
