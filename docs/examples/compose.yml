# Two replicas and their Redis. From the project's root, with the app's credentials in .env:
#
#   docker compose -f docs/examples/compose.yml up --build
#
# Point your HTTPS proxy at ports 3000 and 3001. Either replica takes any webhook while its /ready answers 200.
name: prd-bot

services:
  bot:
    build: ../..
    env_file: ../../.env
    environment:
      HOST: 0.0.0.0
      PORT: 3000
      REDIS_URL: redis://redis:6379
    deploy:
      replicas: 2
    ports:
      - 127.0.0.1:3000-3001:3000
    depends_on:
      redis:
        condition: service_healthy
    stop_grace_period: 30s
    restart: unless-stopped

  redis:
    image: redis:7-alpine
    # No volume: interviews live on GitHub, and the sweep finds again what a lost queue held.
    command: [redis-server, --maxmemory-policy, noeviction, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
    restart: unless-stopped
