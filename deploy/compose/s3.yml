# Keeps images and decks in an S3 server on this host. Give it after docker-compose.yml; docs/operators/storage.md shows how.

services:
  annotation-service:
    environment:
      PINBACK_STORAGE: ${PINBACK_STORAGE:-s3}
      PINBACK_S3_BUCKET: pinback
      PINBACK_S3_ENDPOINT: http://s3
      PINBACK_S3_ACCESS_KEY: pinback
      PINBACK_S3_SECRET_KEY: ${PINBACK_S3_SECRET_KEY:?set it in .env}
    depends_on:
      s3: {condition: service_started}

  s3:
    image: andrewgaul/s3proxy:4.1.1
    restart: unless-stopped
    environment:
      S3PROXY_IDENTITY: pinback
      S3PROXY_CREDENTIAL: ${PINBACK_S3_SECRET_KEY:?set it in .env}
    # Each folder in /data is a bucket.
    volumes: ["s3:/data/pinback"]

volumes:
  s3:
