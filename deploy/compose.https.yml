# Adds HTTPS on every address of the host. Caddy gets the certificate, so DOMAIN must lead to ports 80 and 443 here.
#   DOMAIN=exams.example.edu docker compose -f docker-compose.yml -f deploy/compose.https.yml up -d
services:
  caddy:
    environment:
      # The health check and the demo still use port 8080.
      INVIGIL_SITE: "${DOMAIN:?Set DOMAIN to the public name of this host} :8080"
    ports:
      - "80:80"
      - "443:443"
