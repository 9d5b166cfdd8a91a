# LSL finds streams by multicast and then connects to ports of the sender's choosing, so it needs the host's network:
#   docker build -t rolandic .
#   docker run --network host -v rolandic-data:/data rolandic serve --subject P01
FROM maven:3.9-eclipse-temurin-17 AS build
RUN apt-get update && apt-get install -y --no-install-recommends python3-pip
WORKDIR /source
COPY . .
RUN mvn -B -Dquick -Dmaven.test.skip -pl server -am package \
    && test -f src/target/liblsl/liblsl.so \
    && mkdir /opt/rolandic \
    && tar -xzf server/target/rolandic-*.tar.gz --strip-components 1 -C /opt/rolandic

# The packed liblsl needs glibc 2.35 or later on x86-64.
FROM eclipse-temurin:17-jre-noble
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home rolandic \
    && install -d -o rolandic /data
COPY --from=build /opt/rolandic /opt/rolandic
USER rolandic
WORKDIR /data
VOLUME /data
EXPOSE 8470
ENV HEALTH_URL=http://127.0.0.1:8470/health
HEALTHCHECK --interval=10s --timeout=3s CMD curl -fsk "$HEALTH_URL" || exit 1
ENTRYPOINT ["/opt/rolandic/rolandic"]
CMD ["serve"]
