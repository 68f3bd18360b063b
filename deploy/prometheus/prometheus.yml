# For a Prometheus on the default network of docker-compose.yml, where a service's name resolves to all its replicas.
global:
  scrape_interval: 15s
  evaluation_interval: 15s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: invigil
    dns_sd_configs:
      - names: [ingest, edge, archive]
        type: A
        port: 8080
