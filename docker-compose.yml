# Settings come from .env, which must set POSTGRES_PASSWORD and REDIS_PASSWORD. See docs/deploying.md.

x-tandian: &tandian
  build: .
  image: tandian
  init: true
  env_file: .env
  environment:
    DATABASE_URL: postgresql://tandian:${POSTGRES_PASSWORD:?set it in .env}@postgres/tandian
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis
    HOST: 0.0.0.0
    PORT: 3000
    TANDIAN_DATA_DIR: /data
  volumes:
    - files:/data

x-app: &app
  <<: *tandian
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }
  healthcheck:
    test:
      [
        'CMD',
        'node',
        '-e',
        "fetch('http://127.0.0.1:' + process.env.PORT + '/readyz').then((it) => process.exit(it.ok ? 0 : 1))",
      ]
    interval: 10s
    timeout: 5s
    start_period: 20s

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    command: ['postgres', '-c', 'max_connections=200', '-c', 'jit=off']
    environment:
      POSTGRES_USER: tandian
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: ['CMD', 'pg_isready', '-h', '127.0.0.1', '-U', 'tandian']
      interval: 5s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    command:
      [
        'redis-server',
        '--appendonly',
        'yes',
        '--maxmemory-policy',
        'noeviction',
        '--requirepass',
        '${REDIS_PASSWORD:?set it in .env}',
      ]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes:
      - redis:/data
    healthcheck:
      test: ['CMD-SHELL', 'redis-cli ping | grep -q PONG']
      interval: 5s
      retries: 20

  migrate:
    <<: *tandian
    command: ['migrate']
    depends_on:
      postgres: { condition: service_healthy }

  merchant-api:
    <<: *app
    command: ['serve', 'merchant-api']
    ports: ['127.0.0.1:3001:3000']

  influencer-api:
    <<: *app
    command: ['serve', 'influencer-api']
    ports: ['127.0.0.1:3002:3000']

  admin-api:
    <<: *app
    command: ['serve', 'admin-api']
    ports: ['127.0.0.1:3003:3000']

  worker:
    <<: *app
    command: ['serve', 'worker']

volumes:
  postgres:
  redis:
  files:
