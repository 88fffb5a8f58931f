# Both services, for a Postgres, a Kafka and a mail server that exist already. An overlay gives the addresses.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - annotation-service.yaml
  - digest-service.yaml
  - ingress.yaml
  - network-policies.yaml
configMapGenerator:
  - name: pinback-shared
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.com:9092
      - QUARKUS_MAILER_HOST=smtp.example.com
      - QUARKUS_MAILER_PORT=587
      - QUARKUS_MAILER_START_TLS=REQUIRED
      - QUARKUS_MAILER_FROM=Pinback <pinback@example.com>
      # For a login with OAuth, add PINBACK_MAIL_OAUTH_TOKEN_URL and _CLIENT_ID; see docs/operators/mail.md.
      # For an outbound proxy, add JAVA_TOOL_OPTIONS and a rule in the network policy pinback-services; see docs/agents/oauth.md.
  - name: annotation-service
    literals:
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://postgres.example.com:5432/pinback_annotation
      - PINBACK_BASE_URL=https://pinback.example.com
      - PINBACK_ADMIN_EMAIL=admin@example.com
      # Webhook receivers at private addresses. Each also needs a rule in the network policy pinback-webhooks.
      - PINBACK_WEBHOOK_ALLOWED_HOSTS=
      # Single sign-on, with oidc-client-secret in the secret. A provider at a private address needs such a rule too.
      - PINBACK_OIDC_ISSUER=
      - PINBACK_OIDC_CLIENT_ID=
      - PINBACK_OIDC_ALLOWED_DOMAINS=
      - PINBACK_OIDC_ONLY=false
      # The most that each project's files may take.
      - PINBACK_PROJECT_QUOTA=50GB
      # The most that a replica's temporary files may take, in its volume tmp.
      - PINBACK_SPOOL_LIMIT=8GB
      # For s3, see docs/operators/storage.md. A store at a private address needs such a rule too.
      - PINBACK_STORAGE=postgres
      - PINBACK_S3_BUCKET=
      - PINBACK_S3_ENDPOINT=
      - PINBACK_S3_REGION=
      - PINBACK_S3_KEEP_DELETED=
      # Sign-in is throttled by the client's address, which only the ingress controller knows.
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
      - QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED=true
      - QUARKUS_HTTP_PROXY_TRUSTED_PROXIES=10.0.0.0/8,100.64.0.0/10,172.16.0.0/12,192.168.0.0/16
  - name: digest-service
    literals:
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://postgres.example.com:5432/pinback_digest
      - PINBACK_DIGEST_WINDOW=PT1H
      # The Deployment's grace period must stay longer than both.
      - PINBACK_DIGEST_SEND_TIMEOUT=PT60S
      - PINBACK_DIGEST_LEASE=PT2M
