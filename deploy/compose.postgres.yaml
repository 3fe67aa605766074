# Adds PostgreSQL. Set POSTGRES_PASSWORD in .env, then:
# docker compose -f compose.yaml -f compose.postgres.yaml up -d --build
services:
  bot:
    environment:
      LABMATCH_DATABASE_URL: postgresql://labmatch:${POSTGRES_PASSWORD:?set it in .env}@postgres/labmatch
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:16-alpine
    environment:
      POSTGRES_USER: labmatch
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "labmatch"]
      interval: 5s
      retries: 24
    restart: unless-stopped
    logging:
      driver: local

volumes:
  postgres:
