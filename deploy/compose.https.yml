# Adds HTTPS on every address of the host. Caddy gets the certificate, so DOMAIN must lead to ports 80 and 443 here.
# Name it in .env and not with -f, or the next "docker compose up" would switch HTTPS off:
#   DOMAIN=exams.example.edu
#   COMPOSE_FILE=docker-compose.yml:deploy/compose.https.yml
services:
  caddy:
    environment:
      # The health check and the demo still use port 8080.
      INVIGIL_SITE: "${DOMAIN:?Set DOMAIN to the public name of this host} :8080"
    ports:
      - "80:80"
      - "443:443"
