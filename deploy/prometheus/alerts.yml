# docs/reference/metrics.md lists these. They assume no job name: a standard metric, such as CPU time, counts as
# Invigil's if its process also has one that starts with invigil_.
groups:
  - name: invigil
    rules:
      - alert: InvigilServiceMissing
        expr: |
          label_replace(absent(invigil_ingest_sentinels), "service", "ingest", "", "")
          or label_replace(absent(invigil_edge_proctors), "service", "edge", "", "")
          or label_replace(absent(invigil_archive_free_bytes), "service", "archive", "", "")
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No {{ $labels.service }} answers Prometheus.
          description: Check that it runs, and that Prometheus may reach its port.

      - alert: InvigilNatsUnreachable
        expr: invigil_nats_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot reach NATS."
          description: It carries no video until it can. Its log has the reason.

      - alert: InvigilRedisUnreachable
        expr: invigil_redis_up == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} cannot reach Redis."
          description: Live view and recording go on, but admins cannot list or delete rooms.

      - alert: InvigilShardDown
        expr: max(invigil_shards_down) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "Archives that are down: {{ $value }}."
          description: Their rooms wait in JetStream, and recordings cannot be listed. "invigil shards" names them.

      - alert: InvigilRecordingStalled
        expr: invigil_ingest_recording_lag_seconds > 30
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot get fragments synced."
          description: Nothing is acknowledged meanwhile. Check that every archive runs and has free space on its disk.

      - alert: InvigilJetStreamFull
        expr: max(invigil_jetstream_full) > 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: JetStream takes no more recordings.
          description: They now wait at the ingests and on students' machines. Bring back the archive that is away.

      - alert: InvigilArchiveBehind
        expr: invigil_archive_lag_seconds > 60
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} is over a minute behind its queue."
          description: Its disk is too slow or failing. Another archive would take a share of new rooms.

      - alert: InvigilDiskLow
        expr: invigil_archive_free_bytes / invigil_archive_size_bytes < 0.15
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The disk of {{ $labels.instance }} has less than 15% free.
          description: Enlarge it, or delete old rooms.

      - alert: InvigilDiskFillingUp
        expr: predict_linear(invigil_archive_free_bytes[15m], 3600) < 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The disk of {{ $labels.instance }} will be full within an hour.
          description: Enlarge it, or delete old rooms. Another archive would not take over its rooms.

      - alert: InvigilSlowJoins
        expr: histogram_quantile(0.95, sum by (le) (rate(invigil_edge_join_seconds_bucket[5m]))) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: One join in twenty takes over a second.
          description: Check the edges' CPU and the Proctors' network.

      - alert: InvigilSlowDelivery
        expr: histogram_quantile(0.99, sum by (le) (rate(invigil_edge_delivery_seconds_bucket[5m]))) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: One fragment in a hundred is sent on over a second late.
          description: Check the CPU of edges and NATS, the Proctors' network, and that the servers' clocks agree.

      - alert: InvigilProctorsSkipping
        expr: sum(rate(invigil_edge_skips_total[5m])) > 0.5
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Proctors keep missing video.
          description: Their network is too slow for what they watch. Recordings are not affected.

      - alert: InvigilProcessBusy
        expr: rate(process_cpu_seconds_total[5m]) > 0.8 and on (job, instance) {__name__=~"invigil_.+"}
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} uses most of a core."
          description: A process can use little more than one. Add replicas.

      - alert: InvigilProcessRestarting
        expr: changes(process_start_time_seconds[15m]) > 2 and on (job, instance) {__name__=~"invigil_.+"}
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} keeps restarting."
          description: Read its last log, and check its memory limit.
