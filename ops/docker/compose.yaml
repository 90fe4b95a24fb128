# A lab with the metro sample. Set MCFLEET_STORE_PASSWORD and MCFLEET_ADMIN_TOKEN, and then:
#   docker compose run --rm provision
#   docker compose up -d serve
name: mcfleet

x-mcfleet: &mcfleet
  build: {context: ../.., dockerfile: ops/docker/Dockerfile}
  environment:
    MCFLEET_STORE: jdbc:postgresql://postgres/fleet?user=mcfleet
    MCFLEET_STORE_PASSWORD: ${MCFLEET_STORE_PASSWORD:?}
    MCFLEET_ADMIN_TOKEN: ${MCFLEET_ADMIN_TOKEN:?}
  volumes: ["../../samples/metro:/fleet:ro"]
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    postgres: {condition: service_healthy}

services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_DB: fleet
      POSTGRES_USER: mcfleet
      POSTGRES_PASSWORD: ${MCFLEET_STORE_PASSWORD:?}
    volumes: ["store:/var/lib/postgresql/data"]
    healthcheck:
      # Asks over TCP. The image's temporary server, which sets the database up, has only a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=mcfleet, --dbname=fleet]
      interval: 2s
      retries: 30
    restart: unless-stopped

  provision:
    <<: *mcfleet
    profiles: [run]
    command: [provision, /fleet/inventory.csv, --settings, /fleet/fleet.yaml, --prune, --max-changes=10%, --wait=900]

  serve:
    <<: *mcfleet
    # Plain HTTP, which only this host can reach. To serve other machines, put a TLS proxy in front.
    command: [serve, --settings, /fleet/fleet.yaml, --host, 0.0.0.0, --behind-proxy, --require-scope, --user-devices, own]
    ports: ["127.0.0.1:8080:8080"]
    restart: unless-stopped

volumes:
  store:
