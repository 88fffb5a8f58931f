# promtool test rules alerts.test.yml
# A check with no exp_alerts expects silence.
rule_files: [alerts.yml]
tests:
  - name: annotation-service is down only once its last replica is gone
    interval: 1m
    input_series:
      - {series: 'pinback_outbox_size{pod="a"}', values: 0x5 stale}
      - {series: 'pinback_outbox_size{pod="b"}', values: 0x20 stale}
    alert_rule_test:
      - {alertname: PinbackAnnotationServiceDown, eval_time: 20m}
      - {alertname: PinbackAnnotationServiceDown, eval_time: 24m}
      - alertname: PinbackAnnotationServiceDown
        eval_time: 27m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No replica of annotation-service is being scraped."}

  - name: its database is down only if no replica reaches it
    interval: 1m
    input_series:
      - {series: 'pinback_outbox_size{pod="a"}', values: NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN}
      - {series: 'pinback_outbox_size{pod="b"}', values: 0x4 NaN NaN NaN NaN NaN}
    alert_rule_test:
      - {alertname: PinbackAnnotationDatabaseDown, eval_time: 4m}
      - {alertname: PinbackAnnotationDatabaseDown, eval_time: 6m}
      - alertname: PinbackAnnotationDatabaseDown
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No replica of annotation-service reaches its database."}
      - {alertname: PinbackAnnotationDatabaseDown, eval_time: 30m}

  - name: only annotation-service's own server errors count, and only above 5%
    interval: 1m
    input_series:
      - {series: 'http_server_requests_seconds_count{job="annotation-service", status="200"}', values: 0+100x50}
      - {series: 'http_server_requests_seconds_count{job="annotation-service", status="404"}', values: 0+50x50}
      - {series: 'http_server_requests_seconds_count{job="annotation-service", status="503"}', values: 0+1x20 40+20x29}
      - {series: 'http_server_requests_seconds_count{job="digest-service", status="503"}', values: 0+100x50}
    alert_rule_test:
      - {alertname: PinbackRequestsFailing, eval_time: 20m}
      - alertname: PinbackRequestsFailing
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "More than 5% of requests end in a server error."}

  - name: the outbox is stuck, whatever a replica without the database says
    interval: 1m
    input_series:
      - {series: 'pinback_outbox_oldest_seconds{pod="a"}', values: 0+60x10 0x5}
      - {series: 'pinback_outbox_oldest_seconds{pod="b"}', values: NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN}
    alert_rule_test:
      - {alertname: PinbackOutboxStuck, eval_time: 5m}
      - alertname: PinbackOutboxStuck
        eval_time: 9m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "An event has waited more than five minutes for Kafka."}
      - {alertname: PinbackOutboxStuck, eval_time: 12m}

  - name: a page waits for its pins to be placed
    interval: 1m
    input_series:
      - {series: 'pinback_jobs_oldest_seconds{kind="placement"}', values: 0+60x10 0x5}
      - {series: 'pinback_jobs_oldest_seconds{kind="object_deletion"}', values: 86400x15}
    alert_rule_test:
      - {alertname: PinbackPlacementStuck, eval_time: 5m}
      - alertname: PinbackPlacementStuck
        eval_time: 9m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A page has waited more than five minutes for its pins to be placed."}
      - {alertname: PinbackPlacementStuck, eval_time: 12m}

  - name: digest-service is down only once its last replica is gone
    interval: 1m
    input_series:
      - {series: 'pinback_digest_database_up{pod="a"}', values: 1x5 stale}
      - {series: 'pinback_digest_database_up{pod="b"}', values: 0x20 stale}
    alert_rule_test:
      - {alertname: PinbackDigestServiceDown, eval_time: 20m}
      - alertname: PinbackDigestServiceDown
        eval_time: 27m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No replica of digest-service is being scraped."}

  - name: the digest database is down only if no replica reaches it
    interval: 1m
    input_series:
      - {series: 'pinback_digest_database_up{pod="a"}', values: 0x20}
      - {series: 'pinback_digest_database_up{pod="b"}', values: 1x9 0x10}
    alert_rule_test:
      - {alertname: PinbackDigestDatabaseDown, eval_time: 9m}
      - {alertname: PinbackDigestDatabaseDown, eval_time: 12m}
      - alertname: PinbackDigestDatabaseDown
        eval_time: 16m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No replica of digest-service reaches its database."}

  - name: an unknown lag means that the topic is out of reach
    interval: 5m
    input_series:
      - {series: 'pinback_digest_consumer_lag', values: 0 0 0 NaN NaN NaN NaN 0}
    alert_rule_test:
      - {alertname: PinbackTopicUnreachable, eval_time: 10m}
      - {alertname: PinbackTopicUnreachable, eval_time: 20m}
      - alertname: PinbackTopicUnreachable
        eval_time: 26m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "No replica of digest-service reaches the topic."}
      - {alertname: PinbackTopicUnreachable, eval_time: 35m}

  - name: a small lag is a problem only while intake stands still
    interval: 1m
    input_series:
      - {series: 'pinback_digest_consumer_lag', values: 5x60}
      - {series: 'pinback_digest_events_total{outcome="stored"}', values: 0+10x30 300x29}
    alert_rule_test:
      - {alertname: PinbackIntakeBehind, eval_time: 30m}
      - alertname: PinbackIntakeBehind
        eval_time: 55m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Intake is far behind the topic, or stands still."}

  - name: an idle intake is no problem, and a large lag is one even while it moves
    interval: 1m
    input_series:
      - {series: 'pinback_digest_consumer_lag', values: 0x30 20000x29}
      - {series: 'pinback_digest_events_total{outcome="stored"}', values: 0x30 10+10x29}
    alert_rule_test:
      - {alertname: PinbackIntakeBehind, eval_time: 30m}
      - {alertname: PinbackIntakeBehind, eval_time: 40m}
      - alertname: PinbackIntakeBehind
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Intake is far behind the topic, or stands still."}

  - name: the quarantine alerts until it is emptied
    interval: 1m
    input_series:
      - {series: 'pinback_digest_quarantined_records', values: 0x9 1x9 0x9}
    alert_rule_test:
      - {alertname: PinbackRecordsQuarantined, eval_time: 9m}
      - alertname: PinbackRecordsQuarantined
        eval_time: 16m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Some records could not be stored."}
      - {alertname: PinbackRecordsQuarantined, eval_time: 21m}

  - name: expired records alert for a day, and again when there are more
    interval: 5m
    input_series:
      - {series: 'pinback_digest_expired_records', values: 0x11 25x599 30x11}
    alert_rule_test:
      - {alertname: PinbackRecordsExpired, eval_time: 55m}
      - alertname: PinbackRecordsExpired
        eval_time: 24h
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Kafka dropped records before they were read, so their mail is lost."}
      - {alertname: PinbackRecordsExpired, eval_time: 26h}
      - alertname: PinbackRecordsExpired
        eval_time: 51h30m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Kafka dropped records before they were read, so their mail is lost."}

  - name: after two days without digest-service, only a higher count of expired records alerts
    interval: 5m
    input_series:
      - {series: 'pinback_digest_expired_records', values: 25x11 NaN _x575 25x11 30x11}
    alert_rule_test:
      - {alertname: PinbackRecordsExpired, eval_time: 49h30m}
      - alertname: PinbackRecordsExpired
        eval_time: 50h30m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Kafka dropped records before they were read, so their mail is lost."}

  - name: one mail that is retried every 15 minutes keeps the alert up until a send succeeds
    interval: 1m
    input_series:
      - {series: 'pinback_digest_sends_total{outcome="outage"}', values: 0x4 1x14 2x14 3x14 4x20}
      - {series: 'pinback_digest_sends_total{outcome="sent"}', values: 0x59 1x10}
    alert_rule_test:
      - {alertname: PinbackMailServerDown, eval_time: 10m}
      - alertname: PinbackMailServerDown
        eval_time: 16m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "The mail server does not answer, or refuses Pinback."}
      - alertname: PinbackMailServerDown
        eval_time: 34m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "The mail server does not answer, or refuses Pinback."}
      - alertname: PinbackMailServerDown
        eval_time: 49m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "The mail server does not answer, or refuses Pinback."}
      - {alertname: PinbackMailServerDown, eval_time: 61m}

  - name: neither a deferred recipient nor a broken connection among good sends is an outage
    interval: 1m
    input_series:
      - {series: 'pinback_digest_sends_total{outcome="deferred"}', values: 0+1x90}
      - {series: 'pinback_digest_sends_total{outcome="unanswered"}', values: 0+1x30 30x59}
      - {series: 'pinback_digest_sends_total{outcome="sent"}', values: 0+5x30 150x59}
    alert_rule_test:
      - {alertname: PinbackMailServerDown, eval_time: 30m}
      - {alertname: PinbackMailServerDown, eval_time: 90m}

  - name: a server that only throttles is down, and one that also accepts is not
    interval: 1m
    input_series:
      - {series: 'pinback_digest_sends_total{outcome="throttled"}', values: 0+4x70}
      - {series: 'pinback_digest_sends_total{outcome="sent"}', values: 0+50x30 1500x39}
    alert_rule_test:
      - {alertname: PinbackMailServerDown, eval_time: 30m}
      - alertname: PinbackMailServerDown
        eval_time: 65m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "The mail server does not answer, or refuses Pinback."}

  - name: a pause counts once it has held mail up for five minutes
    interval: 1m
    input_series:
      - {series: 'pinback_digest_paused', values: 0 1x2 0x5 1x30}
      - {series: 'pinback_digest_unsent_batches', values: 30x25 0x14}
    alert_rule_test:
      - {alertname: PinbackSendingPaused, eval_time: 3m}
      - {alertname: PinbackSendingPaused, eval_time: 14m}
      - alertname: PinbackSendingPaused
        eval_time: 16m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Sending is paused, because the mail server refuses every digest."}
      - {alertname: PinbackSendingPaused, eval_time: 27m}

  - name: a batch is late after an hour
    interval: 1m
    input_series:
      - {series: 'pinback_digest_oldest_unsent_seconds', values: 0+60x70 0x5}
    alert_rule_test:
      - {alertname: PinbackMailDelayed, eval_time: 60m}
      - alertname: PinbackMailDelayed
        eval_time: 67m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A digest has waited more than an hour to be sent."}
      - {alertname: PinbackMailDelayed, eval_time: 72m}

  - name: a daily digest's wait is no alert, and a longer one is
    interval: 5m
    input_series:
      - {series: 'pinback_digest_pending_items', values: 3x340}
      - {series: 'pinback_digest_last_success_timestamp_seconds', values: 0x340}
    alert_rule_test:
      - {alertname: PinbackNothingMailed, eval_time: 25h}
      - alertname: PinbackNothingMailed
        eval_time: 27h
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Items have been pending for more than a day, and no mail has gone out."}

  - name: items may be pending at all times while mail goes out
    interval: 5m
    input_series:
      - {series: 'pinback_digest_pending_items', values: 3x340}
      - {series: 'pinback_digest_last_success_timestamp_seconds', values: 0x143 43200x196}
    alert_rule_test:
      - {alertname: PinbackNothingMailed, eval_time: 27h}

  - name: only a newly failed batch alerts
    interval: 5m
    input_series:
      - {series: 'pinback_digest_failed_batches', values: 2x17 3x17}
    alert_rule_test:
      - {alertname: PinbackBatchesFailed, eval_time: 80m}
      - alertname: PinbackBatchesFailed
        eval_time: 95m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A digest was refused or given up in the last hour."}
      - {alertname: PinbackBatchesFailed, eval_time: 160m}

  - name: a takeover may have repeated a mail
    interval: 5m
    input_series:
      - {series: 'pinback_digest_takeovers_total', values: 0x3 4x20}
      - {series: 'pinback_digest_fenced_marks_total', values: 0x24}
    alert_rule_test:
      - {alertname: PinbackMailMayHaveRepeated, eval_time: 15m}
      - alertname: PinbackMailMayHaveRepeated
        eval_time: 25m
        exp_alerts:
          - exp_labels: {severity: info}
            exp_annotations: {summary: "A replica died or stalled while it held batches."}
      - {alertname: PinbackMailMayHaveRepeated, eval_time: 90m}

  - name: so may a mark that came too late
    interval: 5m
    input_series:
      - {series: 'pinback_digest_takeovers_total', values: 0x12}
      - {series: 'pinback_digest_fenced_marks_total', values: 0x3 1x8}
    alert_rule_test:
      - {alertname: PinbackMailMayHaveRepeated, eval_time: 15m}
      - alertname: PinbackMailMayHaveRepeated
        eval_time: 25m
        exp_alerts:
          - exp_labels: {severity: info}
            exp_annotations: {summary: "A replica died or stalled while it held batches."}
