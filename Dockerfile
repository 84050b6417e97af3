FROM node:22-bookworm-slim AS build
WORKDIR /app
# Prisma's command line looks for OpenSSL. Nothing at run time does.
RUN apt-get update && apt-get install -y --no-install-recommends openssl
COPY package.json package-lock.json .npmrc ./
COPY tools/workspace tools/workspace
RUN npm ci
COPY . .
RUN npm run build && npm prune --omit=dev

FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 TANDIAN_DATA_DIR=/data
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build /app/dist dist
RUN install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["node", "dist/cli.js"]
CMD ["start"]
