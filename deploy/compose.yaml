# In this folder: cp labmatch.env.example .env, set the token, then: docker compose up -d --build
name: labmatch

services:
  bot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: .env
    environment:
      LABMATCH_WEBHOOK_LISTEN: 0.0.0.0:8080
      LABMATCH_HEALTH_LISTEN: 127.0.0.1:8081
    # For webhook mode, behind a proxy on this host:
    # ports: ["127.0.0.1:8080:8080"]
    volumes:
      - data:/data
    restart: unless-stopped
    init: true
    stop_grace_period: 30s
    read_only: true
    tmpfs:
      - /tmp
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    logging:
      driver: local

volumes:
  data:
