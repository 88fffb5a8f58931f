# Build from the repository's root: docker build -f annotation-service/Dockerfile .
FROM eclipse-temurin:17-jdk-noble AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    ./mvnw --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip -pl annotation-service -am package

FROM eclipse-temurin:17-jre-noble
# curl is for Compose's health check.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home pinback
WORKDIR /app
# The libraries change least often, so they get a layer of their own.
COPY --from=build /source/annotation-service/target/quarkus-app/lib/ lib/
COPY --from=build /source/annotation-service/target/quarkus-app/app/ app/
COPY --from=build /source/annotation-service/target/quarkus-app/quarkus/ quarkus/
COPY --from=build /source/annotation-service/target/quarkus-app/quarkus-run.jar ./
COPY --from=build /source/annotation-service/src/main/jvm.options ./
USER 10001
EXPOSE 8080 9000
# By default the heap would start at 16 MB in a container of 1 GB, and could use only a quarter of it.
ENTRYPOINT ["java", "-XX:InitialRAMPercentage=25", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", \
    "@jvm.options", "-jar", "quarkus-run.jar"]
