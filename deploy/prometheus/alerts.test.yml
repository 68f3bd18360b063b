# promtool test rules deploy/prometheus/alerts.test.yml
# Each alert is looked at twice: when it must be quiet, and when it must fire. A series has one value a minute.
rule_files: [alerts.yml]
tests:
  - name: InvigilServiceMissing fires for the service that has gone, and not for the others
    interval: 1m
    input_series:
      - { series: "invigil_ingest_sentinels", values: 0x10 }
      - { series: "invigil_archive_free_bytes", values: 9x10 }
      - { series: "invigil_edge_proctors", values: 0x3 stale }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilServiceMissing", alertstate="firing"}
        eval_time: 5m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilServiceMissing", alertstate="firing"}
        eval_time: 7m
        exp_samples:
          - labels: ALERTS{alertname="InvigilServiceMissing", alertstate="firing", severity="critical", service="edge"}
            value: 1

  - name: InvigilNatsUnreachable sits out a reconnect
    interval: 1m
    input_series:
      - { series: 'invigil_nats_up{instance="a"}', values: 1 0 1 1 0 0 0 }
      - { series: 'invigil_nats_up{instance="b"}', values: 1x6 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilNatsUnreachable", alertstate="firing"}
        eval_time: 1m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilNatsUnreachable", alertstate="firing"}
        eval_time: 6m
        exp_samples:
          - labels: ALERTS{alertname="InvigilNatsUnreachable", alertstate="firing", severity="critical", instance="a"}
            value: 1

  - name: InvigilRedisUnreachable sits out a restart
    interval: 1m
    input_series:
      - { series: 'invigil_redis_up{instance="a"}', values: 1 0x10 }
      - { series: 'invigil_redis_up{instance="b"}', values: 1x11 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilRedisUnreachable", alertstate="firing"}
        eval_time: 4m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilRedisUnreachable", alertstate="firing"}
        eval_time: 7m
        exp_samples:
          - labels: ALERTS{alertname="InvigilRedisUnreachable", alertstate="firing", severity="warning", instance="a"}
            value: 1

  - name: InvigilShardDown sits out an upgrade, and fires once however many processes report it
    interval: 1m
    input_series:
      - { series: 'invigil_shards_down{instance="a"}', values: 0 1 1 0 1x10 }
      - { series: 'invigil_shards_down{instance="b"}', values: 0 1 1 0 1x10 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilShardDown", alertstate="firing"}
        eval_time: 7m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilShardDown", alertstate="firing"}
        eval_time: 10m
        exp_samples:
          - labels: ALERTS{alertname="InvigilShardDown", alertstate="firing", severity="critical"}
            value: 1

  - name: InvigilRecordingStalled ignores the wait for a batch to fill
    interval: 1m
    input_series:
      - { series: 'invigil_ingest_recording_lag_seconds{instance="a"}', values: 3x5 60+60x5 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilRecordingStalled", alertstate="firing"}
        eval_time: 5m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilRecordingStalled", alertstate="firing"}
        eval_time: 8m
        exp_samples:
          - labels: ALERTS{alertname="InvigilRecordingStalled", alertstate="firing", severity="critical", instance="a"}
            value: 1

  - name: InvigilJetStreamFull fires once however many ingests report it
    interval: 1m
    input_series:
      - { series: 'invigil_jetstream_full{instance="a"}', values: 0 0 1x5 }
      - { series: 'invigil_jetstream_full{instance="b"}', values: 0 0 1x5 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilJetStreamFull", alertstate="firing"}
        eval_time: 1m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilJetStreamFull", alertstate="firing"}
        eval_time: 4m
        exp_samples:
          - labels: ALERTS{alertname="InvigilJetStreamFull", alertstate="firing", severity="critical"}
            value: 1

  - name: InvigilArchiveBehind lets an archive catch up after a restart
    interval: 1m
    input_series:
      - { series: 'invigil_archive_lag_seconds{instance="a"}', values: 200 100 1x5 90x10 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilArchiveBehind", alertstate="firing"}
        eval_time: 6m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilArchiveBehind", alertstate="firing"}
        eval_time: 15m
        exp_samples:
          - labels: ALERTS{alertname="InvigilArchiveBehind", alertstate="firing", severity="warning", instance="a"}
            value: 1

  - name: InvigilDiskLow goes by the share of each archive's own disk
    interval: 1m
    input_series:
      - { series: 'invigil_archive_free_bytes{instance="a"}', values: 200x15 100x15 }
      - { series: 'invigil_archive_size_bytes{instance="a"}', values: 1000x31 }
      - { series: 'invigil_archive_free_bytes{instance="b"}', values: 100x31 }
      - { series: 'invigil_archive_size_bytes{instance="b"}', values: 200x31 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilDiskLow", alertstate="firing"}
        eval_time: 15m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilDiskLow", alertstate="firing"}
        eval_time: 30m
        exp_samples:
          - labels: ALERTS{alertname="InvigilDiskLow", alertstate="firing", severity="warning", instance="a"}
            value: 1

  - name: InvigilDiskFillingUp fires for a disk with under an hour left, and not for one with three
    interval: 1m
    input_series:
      - { series: 'invigil_archive_free_bytes{instance="a"}', values: 900-10x45 }
      - { series: 'invigil_archive_free_bytes{instance="b"}', values: 2300-10x45 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilDiskFillingUp", alertstate="firing"}
        eval_time: 25m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilDiskFillingUp", alertstate="firing"}
        eval_time: 40m
        exp_samples:
          - labels: ALERTS{alertname="InvigilDiskFillingUp", alertstate="firing", severity="critical", instance="a"}
            value: 1

  - name: InvigilSlowJoins fires when one join in ten is slow, and not at one in fifty
    interval: 1m
    input_series:
      - { series: 'invigil_edge_join_seconds_bucket{le="1"}', values: 0+98x20 2050+90x19 }
      - { series: 'invigil_edge_join_seconds_bucket{le="2.5"}', values: 0+100x40 }
      - { series: 'invigil_edge_join_seconds_bucket{le="+Inf"}', values: 0+100x40 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilSlowJoins", alertstate="firing"}
        eval_time: 20m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilSlowJoins", alertstate="firing"}
        eval_time: 40m
        exp_samples:
          - labels: ALERTS{alertname="InvigilSlowJoins", alertstate="firing", severity="warning"}
            value: 1

  - name: InvigilSlowDelivery fires when one fragment in fifty is late
    interval: 1m
    input_series:
      - { series: 'invigil_edge_delivery_seconds_bucket{le="1"}', values: 0+100x20 2098+98x19 }
      - { series: 'invigil_edge_delivery_seconds_bucket{le="2.5"}', values: 0+100x40 }
      - { series: 'invigil_edge_delivery_seconds_bucket{le="+Inf"}', values: 0+100x40 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilSlowDelivery", alertstate="firing"}
        eval_time: 20m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilSlowDelivery", alertstate="firing"}
        eval_time: 40m
        exp_samples:
          - labels: ALERTS{alertname="InvigilSlowDelivery", alertstate="firing", severity="warning"}
            value: 1

  - name: InvigilProctorsSkipping ignores the odd skip
    interval: 1m
    input_series:
      - { series: "invigil_edge_skips_total", values: 0+5x20 160+60x19 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilProctorsSkipping", alertstate="firing"}
        eval_time: 20m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilProctorsSkipping", alertstate="firing"}
        eval_time: 40m
        exp_samples:
          - labels: ALERTS{alertname="InvigilProctorsSkipping", alertstate="firing", severity="warning"}
            value: 1

  - name: InvigilProcessBusy ignores other programs
    interval: 1m
    input_series:
      - { series: 'process_cpu_seconds_total{instance="a"}', values: 0+30x20 655+55x19 }
      - { series: 'process_cpu_seconds_total{instance="other"}', values: 0+55x40 }
      - { series: 'invigil_edge_rooms{instance="a"}', values: 0x40 }
      - { series: 'invigil_edge_proctors{instance="a"}', values: 0x40 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilProcessBusy", alertstate="firing"}
        eval_time: 20m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilProcessBusy", alertstate="firing"}
        eval_time: 40m
        exp_samples:
          - labels: ALERTS{alertname="InvigilProcessBusy", alertstate="firing", severity="warning", instance="a"}
            value: 1

  - name: InvigilProcessRestarting ignores one restart, and other programs
    interval: 1m
    input_series:
      - { series: 'process_start_time_seconds{instance="a"}', values: 1 2x5 3 4 5 }
      - { series: 'process_start_time_seconds{instance="other"}', values: 1+1x9 }
      - { series: 'invigil_shards_down{instance="a"}', values: 0x9 }
    promql_expr_test:
      - expr: ALERTS{alertname="InvigilProcessRestarting", alertstate="firing"}
        eval_time: 6m
        exp_samples: []
      - expr: ALERTS{alertname="InvigilProcessRestarting", alertstate="firing"}
        eval_time: 9m
        exp_samples:
          - labels: ALERTS{alertname="InvigilProcessRestarting", alertstate="firing", severity="warning", instance="a"}
            value: 1
