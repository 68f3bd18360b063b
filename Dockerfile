# Debian, because fs-native-extensions has no build for Alpine's musl.
# RUN steps use relative paths only, so that tests/deploy/image.test.ts can run them in a scratch folder.
ARG BASE=node:26-trixie-slim

FROM ${BASE} AS build
WORKDIR /source
COPY . .
RUN npm run build

FROM ${BASE} AS runtime-files
WORKDIR /app
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
RUN npx --yes "$(node -p 'require("./package.json").packageManager')" install --prod --frozen-lockfile --ignore-scripts
RUN mkdir -p bin volumes/data volumes/secret volumes/signing && ln -s ../dist/invigil.js bin/invigil

FROM ${BASE}
WORKDIR /app
COPY --from=runtime-files /app/package.json ./
COPY --from=runtime-files /app/node_modules node_modules
COPY --from=runtime-files /app/bin bin
# A new Docker volume takes its owner from the folder that it is mounted on.
COPY --from=runtime-files --chown=1000:1000 /app/volumes /var/lib/invigil
COPY --from=build /source/dist dist
ENV PATH=/app/bin:$PATH \
    NODE_ENV=production \
    INVIGIL_HOST=0.0.0.0 \
    INVIGIL_PORT=8080 \
    INVIGIL_DATA=/var/lib/invigil/data
# A number, so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080
ENTRYPOINT ["invigil"]
# The welcome holds tokens, and a container's output is a log.
CMD ["serve", "--no-welcome"]
