# Start:    docker compose up                 (with simulated students: docker compose --profile demo up)
# Sign in:  docker compose exec edge invigil link --url http://localhost:8080
# The rest is in docs/guide/deploy.md.

x-invigil: &invigil
  build: .
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-service: &service
  <<: *invigil
  restart: unless-stopped
  environment: &settings
    INVIGIL_SECRET_FILE: /var/lib/invigil/secret/key
    NATS_URL: nats://nats:4222
    REDIS_URL: redis://redis:6379
    # Only Caddy reaches the services, and it replaces the X-Forwarded-For of its clients.
    INVIGIL_TRUSTED_PROXIES: uniquelocal
  volumes:
    - secret:/var/lib/invigil/secret:ro
  networks: [default, brokers]
  depends_on:
    setup: { condition: service_completed_successfully }
    nats: { condition: service_healthy }
    redis: { condition: service_healthy }
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:8080/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 5s
    timeout: 5s
    start_period: 30s
  # 3 s to send clients away, and at worst 30 s to store what was accepted.
  stop_grace_period: 40s

services:
  # Makes both keys on the first start. A link holds a token, so this log names only the command that prints one.
  setup:
    <<: *invigil
    entrypoint: [sh, -c]
    command:
      - >-
        invigil secret /var/lib/invigil/secret/key &&
        invigil secret /var/lib/invigil/signing/key &&
        echo "To sign in, run: docker compose exec edge invigil link --url http://localhost:${HTTP_PORT:-8080}"
    volumes:
      - secret:/var/lib/invigil/secret
      - signing:/var/lib/invigil/signing
    network_mode: none

  ingest:
    <<: *service
    command: [ingest]

  edge:
    <<: *service
    command: [edge]
    deploy:
      replicas: 2

  # Each replica is a shard with its own folder in the volume, so their number may grow but must not shrink.
  archive:
    <<: *service
    command: [archive, --pick-folder]
    deploy:
      replicas: ${ARCHIVES:-1}
    environment:
      <<: *settings
      INVIGIL_SIGNING_KEY_FILE: /var/lib/invigil/signing/key
    volumes:
      - secret:/var/lib/invigil/secret:ro
      - signing:/var/lib/invigil/signing:ro
      - recordings:/var/lib/invigil/data

  caddy:
    image: caddy:2-alpine
    restart: unless-stopped
    ports:
      - "${HTTP_ADDRESS:-127.0.0.1}:${HTTP_PORT:-8080}:8080"
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - caddy:/data
    depends_on:
      ingest: { condition: service_healthy }
      edge: { condition: service_healthy }
      archive: { condition: service_healthy }
    healthcheck:
      test: [CMD, wget, -qO, /dev/null, "http://127.0.0.1:8080/healthz"]
      interval: 5s
      timeout: 5s
      start_period: 30s

  nats:
    image: nats:2.11-alpine
    restart: unless-stopped
    command: [nats-server, --addr, 0.0.0.0, --port, "4222", --http_port, "8222", --jetstream, --store_dir, /data]
    volumes:
      - nats:/data
    networks: [brokers]
    healthcheck:
      test: [CMD, wget, -qO, /dev/null, "http://127.0.0.1:8222/healthz"]
      interval: 5s
      timeout: 5s
      start_period: 60s

  # It saves nothing, because the services fill an empty Redis again.
  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: [redis-server, --bind, 0.0.0.0, --port, "6379", --protected-mode, "no", --save, ""]
    tmpfs: [/data]
    networks: [brokers]
    healthcheck:
      test: [CMD, redis-cli, -e, -p, "6379", ping]
      interval: 5s
      timeout: 5s

  demo:
    <<: *invigil
    profiles: [demo]
    command: [demo, --url, "http://caddy:8080"]
    environment:
      INVIGIL_SECRET_FILE: /var/lib/invigil/secret/key
    volumes:
      - secret:/var/lib/invigil/secret:ro
    depends_on:
      caddy: { condition: service_healthy }

networks:
  # NATS and Redis have no passwords here, so only the three services share a network with them.
  brokers:
    internal: true

volumes:
  secret:
  signing:
  recordings:
  nats:
  caddy:
