# Pinback on one host. The secrets come from .env; docs/operators/operations.md shows how to make it.

x-service: &service
  restart: unless-stopped
  read_only: true
  # Uploads and exports pass through it, and a tmpfs would hold them in memory.
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://localhost:9000/q/health/ready"]
    interval: 10s
    timeout: 10s
    start_period: 2m
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_healthy}

# A setting with no value is passed on only if .env or the shell has it.
x-shared-settings: &shared-settings
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  # For an outbound proxy; see docs/agents/oauth.md.
  JAVA_TOOL_OPTIONS:
  PINBACK_MAIL_TOPIC:
  PINBACK_BASE_URL: ${PINBACK_BASE_URL:-http://localhost:8080}
  # Mailpit delivers nothing, so while this is "unset" the services start only with a base URL on localhost.
  PINBACK_COMPOSE_MAIL_HOST: ${QUARKUS_MAILER_HOST:-unset}
  QUARKUS_MAILER_HOST: ${QUARKUS_MAILER_HOST:-mailpit}
  QUARKUS_MAILER_PORT: ${QUARKUS_MAILER_PORT:-1025}
  QUARKUS_MAILER_FROM: ${QUARKUS_MAILER_FROM:-Pinback <pinback@example.test>}
  QUARKUS_MAILER_TLS:
  QUARKUS_MAILER_START_TLS:
  QUARKUS_MAILER_USERNAME:
  QUARKUS_MAILER_PASSWORD:
  PINBACK_MAIL_OAUTH_TOKEN_URL:
  PINBACK_MAIL_OAUTH_CLIENT_ID:
  PINBACK_MAIL_OAUTH_CLIENT_SECRET:
  PINBACK_MAIL_OAUTH_SCOPE:

services:
  annotation-service:
    <<: *service
    build:
      context: .
      dockerfile: annotation-service/Dockerfile
    environment:
      <<: *shared-settings
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/pinback_annotation
      QUARKUS_DATASOURCE_USERNAME: pinback_annotation
      QUARKUS_DATASOURCE_PASSWORD: ${ANNOTATION_DB_PASSWORD:?set it in .env}
      PINBACK_ADMIN_EMAIL: ${PINBACK_ADMIN_EMAIL:?set it in .env}
      PINBACK_ADMIN_PASSWORD: ${PINBACK_ADMIN_PASSWORD:?set it in .env}
      PINBACK_ADMIN_TOKEN:
      PINBACK_MAIL_HOOK_SECRET:
      PINBACK_MAIL_HOOK_SENDGRID_KEY:
      PINBACK_MAIL_HOOK_RESEND_SECRET:
      PINBACK_WEBHOOK_ALLOWED_HOSTS:
      PINBACK_OIDC_ISSUER:
      PINBACK_OIDC_CLIENT_ID:
      PINBACK_OIDC_CLIENT_SECRET:
      PINBACK_OIDC_ALLOWED_DOMAINS:
      PINBACK_OIDC_ONLY:
      PINBACK_PROJECT_QUOTA:
      PINBACK_SPOOL_LIMIT:
      PINBACK_STORAGE:
      PINBACK_S3_BUCKET:
      PINBACK_S3_ENDPOINT:
      PINBACK_S3_REGION:
      PINBACK_S3_PATH_STYLE:
      PINBACK_S3_ACCESS_KEY:
      PINBACK_S3_SECRET_KEY:
      PINBACK_S3_KEEP_DELETED:
      PINBACK_SKIP_IDS_AFTER_RESTART:
    ports: ["127.0.0.1:8080:8080"]
    stop_grace_period: 30s

  digest-service:
    <<: *service
    build:
      context: .
      dockerfile: digest-service/Dockerfile
    environment:
      <<: *shared-settings
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/pinback_digest
      QUARKUS_DATASOURCE_USERNAME: pinback_digest
      QUARKUS_DATASOURCE_PASSWORD: ${DIGEST_DB_PASSWORD:?set it in .env}
      PINBACK_OPS_TOKEN: ${PINBACK_OPS_TOKEN:?set it in .env}
      PINBACK_DIGEST_WINDOW:
      PINBACK_DIGEST_CONNECTIONS:
      PINBACK_DIGEST_MAX_PER_SECOND:
    # Any free port, so that replicas do not collide: docker compose port digest-service 8080
    ports: ["127.0.0.1::8080"]
    # Longer than a lease, so that every mail in flight is marked before the process is killed.
    stop_grace_period: 140s

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    shm_size: 256m
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      ANNOTATION_DB_PASSWORD: ${ANNOTATION_DB_PASSWORD:?set it in .env}
      DIGEST_DB_PASSWORD: ${DIGEST_DB_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/compose/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      # Over TCP, because the server that runs the first-time script listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      start_period: 1m

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_NODE_ID: 1
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # The services create the topics, with their partitions and retention.
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      # With no replica, only the disk can make an acknowledged record outlive a power cut.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092"]
      interval: 20s
      timeout: 20s
      start_period: 1m

  mailpit:
    image: axllent/mailpit:v1.30
    restart: unless-stopped
    environment:
      MP_DATABASE: /data/mailpit.db
    ports: ["127.0.0.1:8025:8025"]
    volumes: ["mailpit:/data"]
    healthcheck:
      test: [CMD, /mailpit, readyz]
      interval: 10s

volumes:
  postgres:
  kafka:
  mailpit:
