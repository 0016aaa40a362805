# The image of any one service:
#   docker build --build-arg SERVICE=waterfall --tag clearfall/waterfall .
ARG NODE_VERSION=20.20

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /src
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund
COPY . .
ARG SERVICE
RUN npm run build -- "${SERVICE}"

FROM node:${NODE_VERSION}-bookworm-slim
ARG SERVICE
WORKDIR /app
COPY --from=build /src/dist/${SERVICE} .
ENV NODE_ENV=production CLEARFALL_HOST=0.0.0.0 CLEARFALL_PORT=8080
# By number, so that Kubernetes can tell that it is not root. The files stay root's, and read-only.
USER 1000:1000
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=120s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.CLEARFALL_PORT}/health/ready`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["node", "main.cjs"]
