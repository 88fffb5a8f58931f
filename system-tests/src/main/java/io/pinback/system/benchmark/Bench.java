package io.pinback.system.benchmark;

import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Repository;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The servers that all rows share. Each row starts the services that it needs. */
final class Bench implements AutoCloseable {

    private final Stack stack = new Stack("benchmark");
    private final SmtpSink smtp;
    private final double scale;
    private final List<String> javaOptions;
    private @Nullable ServiceProcess annotationService;

    Bench(double scale, List<String> javaOptions) {
        this.smtp = new SmtpSink();
        this.scale = scale;
        this.javaOptions = javaOptions;
    }

    Stack stack() {
        return stack;
    }

    SmtpSink smtp() {
        return smtp;
    }

    Sql digestSql() {
        return new Sql(stack.servers().digestDatabase());
    }

    Sql annotationSql() {
        return new Sql(stack.servers().annotationDatabase());
    }

    int scaled(int count) {
        return Math.max(1, (int) Math.round(count * scale));
    }

    void startDigestServices(int replicas, Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.put("QUARKUS_MAILER_PORT", String.valueOf(smtp.port()));
        Stream.generate(() -> stack.addDigestService(all, jvm("-Xmx256m", "digest-service")))
                .limit(replicas)
                .toList()
                .forEach(ServiceProcess::awaitReady);
    }

    /** One digest-service, whose window does not close during the run. */
    void startIntakeOnly() {
        startDigestServices(1, Map.of("PINBACK_DIGEST_WINDOW", "P3650D"));
    }

    /** Always the first replica, which is the one that has the stack's address. */
    ServiceProcess startAnnotationService() {
        if (annotationService == null) {
            annotationService = stack.addAnnotationService(Map.of(), jvm("-Xmx512m", "annotation-service"));
        } else {
            annotationService.start();
        }
        annotationService.awaitReady();
        return annotationService;
    }

    /** Stops the services, and empties the tables that the next row would otherwise work beside. */
    void reset() {
        boolean digestRan = !stack.digestServices().isEmpty();
        stopServices();
        if (digestRan) {
            digestSql().run("truncate item, batch, recipient");
        }
    }

    @Override
    public void close() {
        stopServices();
        stack.close();
        smtp.close();
    }

    /** In good order, so that a profiler writes its recording. */
    private void stopServices() {
        stack.annotationServices().forEach(ServiceProcess::close);
        stack.digestServices().forEach(ServiceProcess::askToStop);
        stack.digestServices().forEach(ServiceProcess::close);
    }

    private List<String> jvm(String heap, String service) {
        return Stream.concat(
                        Stack.deployedJvm(heap, List.of(Repository.jvmOptionsOf(service))).stream(),
                        javaOptions.stream())
                .toList();
    }
}
