# Clearfall on one machine, with one broker and one database. There is no default secret:
#   npm run --silent secrets -- compose > .env
#   docker compose up --build --wait
name: clearfall

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  stop_grace_period: 30s
  depends_on:
    kafka: { condition: service_healthy }
    postgres: { condition: service_healthy }

x-settings: &settings
  CLEARFALL_KAFKA_BROKERS: kafka:9092

services:
  coordinator:
    <<: *service
    build: { context: ., args: { SERVICE: coordinator } }
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://coordinator:${COORDINATOR_ROLE_PASSWORD:?}@postgres:5432/clearfall

  default-management:
    <<: *service
    build: { context: ., args: { SERVICE: default-management } }
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://default_management:${DEFAULT_MANAGEMENT_ROLE_PASSWORD:?}@postgres:5432/clearfall

  feeds:
    <<: *service
    build: { context: ., args: { SERVICE: feeds } }
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://feeds:${FEEDS_ROLE_PASSWORD:?}@postgres:5432/clearfall

  gateway:
    <<: *service
    build: { context: ., args: { SERVICE: gateway } }
    ports: ['127.0.0.1:${CLEARFALL_PORT:-8080}:8080']
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://gateway:${GATEWAY_ROLE_PASSWORD:?}@postgres:5432/clearfall
      CLEARFALL_TOKEN: ${CLEARFALL_TOKEN:?}

  recovery:
    <<: *service
    build: { context: ., args: { SERVICE: recovery } }
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://recovery:${RECOVERY_ROLE_PASSWORD:?}@postgres:5432/clearfall

  settlement:
    <<: *service
    build: { context: ., args: { SERVICE: settlement } }
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://settlement:${SETTLEMENT_ROLE_PASSWORD:?}@postgres:5432/clearfall

  sweep:
    <<: *service
    build: { context: ., args: { SERVICE: sweep } }
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://sweep:${SWEEP_ROLE_PASSWORD:?}@postgres:5432/clearfall

  tear-up:
    <<: *service
    build: { context: ., args: { SERVICE: tear-up } }
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://tear_up:${TEAR_UP_ROLE_PASSWORD:?}@postgres:5432/clearfall

  waterfall:
    <<: *service
    build: { context: ., args: { SERVICE: waterfall } }
    environment:
      <<: *settings
      CLEARFALL_DATABASE_URL: postgres://waterfall:${WATERFALL_ROLE_PASSWORD:?}@postgres:5432/clearfall

  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    env_file: k8s/overlays/trial/kafka.env
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, '9092']
      interval: 5s
      start_period: 120s

  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    command: [postgres, --max_connections=300]
    environment:
      POSTGRES_DB: clearfall
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      COORDINATOR_ROLE_PASSWORD: ${COORDINATOR_ROLE_PASSWORD:?}
      DEFAULT_MANAGEMENT_ROLE_PASSWORD: ${DEFAULT_MANAGEMENT_ROLE_PASSWORD:?}
      FEEDS_ROLE_PASSWORD: ${FEEDS_ROLE_PASSWORD:?}
      GATEWAY_ROLE_PASSWORD: ${GATEWAY_ROLE_PASSWORD:?}
      RECOVERY_ROLE_PASSWORD: ${RECOVERY_ROLE_PASSWORD:?}
      SETTLEMENT_ROLE_PASSWORD: ${SETTLEMENT_ROLE_PASSWORD:?}
      SWEEP_ROLE_PASSWORD: ${SWEEP_ROLE_PASSWORD:?}
      TEAR_UP_ROLE_PASSWORD: ${TEAR_UP_ROLE_PASSWORD:?}
      WATERFALL_ROLE_PASSWORD: ${WATERFALL_ROLE_PASSWORD:?}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./k8s/overlays/trial/create-roles.sh:/docker-entrypoint-initdb.d/create-roles.sh:ro
    healthcheck:
      # Over TCP, which opens only once the roles exist.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      start_period: 120s

volumes:
  kafka:
  postgres:
