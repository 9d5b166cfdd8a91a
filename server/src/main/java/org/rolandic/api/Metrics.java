package org.rolandic.api;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.rolandic.net.Hub;
import org.rolandic.session.Operator;

/** The server's Micrometer meters. */
final class Metrics {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    final Counter samples = registry.counter("rolandic.samples");
    final Counter lostSamples = registry.counter("rolandic.samples.lost");
    final Counter windows = registry.counter("rolandic.windows");
    final Counter badWindows = registry.counter("rolandic.windows.bad");
    final Counter trials = registry.counter("rolandic.trials");
    final Timer features = stage("features");
    final Timer decoding = stage("decoding");
    final Timer publishing = stage("publishing");
    final Timer recording = stage("recording");
    final Timer latency = Timer.builder("rolandic.latency")
            .description("From the time stamp of a window's newest sample to the write on the sockets")
            .publishPercentiles(0.5, 0.99)
            .percentilePrecision(2)
            .register(registry);

    void watch(Hub hub, Operator operator) {
        Gauge.builder("rolandic.clients", hub::clients).register(registry);
        Gauge.builder(
                        "rolandic.accuracy",
                        () -> operator.station().session().scores().accuracy())
                .register(registry);
        Gauge.builder("rolandic.engine.idle", operator.engine()::idleSeconds)
                .description("The time since the engine's thread last took a step")
                .baseUnit("seconds")
                .register(registry);
    }

    private Timer stage(String name) {
        return registry.timer("rolandic.stage", "stage", name);
    }

    /** The median and the 99th percentile of the last minutes. */
    List<Double> latencyMilliseconds() {
        return Arrays.stream(latency.takeSnapshot().percentileValues())
                .map(value -> value.value(TimeUnit.MILLISECONDS))
                .toList();
    }

    String scrape() {
        return registry.scrape();
    }
}
