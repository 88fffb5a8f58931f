package io.pinback.system.soak;

import io.pinback.embedded.ServiceProcess;
import io.pinback.system.audit.Finding.Kind;
import io.pinback.system.harness.Ops;
import io.pinback.system.harness.Patience;
import io.pinback.system.harness.Progress;
import io.pinback.system.harness.Repository;
import io.pinback.system.harness.Stack;
import io.pinback.system.smtp.FastMailServer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command. It ends with 0 if every item was mailed once, but for the repeats that its faults may cause. */
@Command(name = "soak", description = "Runs events through digest-service amid faults, and accounts for every one.")
public final class Soak implements Callable<Integer> {
    static final int REPLICAS = 2;
    static final int CONNECTIONS = 16;
    static final Duration LEASE = Duration.ofSeconds(30);

    private static final int MOST_EVENTS = 100_000_000;

    @Option(names = "--events", description = "By default, ${DEFAULT-VALUE}.")
    private int events = 10_000_000;

    @Option(names = "--rounds", description = "How often each kind of fault strikes. By default, ${DEFAULT-VALUE}.")
    private int rounds = 3;

    @Option(names = "--seed", description = "Fixes the audiences and the faults. By default, ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Soak()).execute(arguments));
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        if (events < 1 || events > MOST_EVENTS || rounds < 0) {
            System.err.printf("--events must be from 1 to %d, and --rounds not negative.%n", MOST_EVENTS);
            return CommandLine.ExitCode.USAGE;
        }
        var traffic = new Traffic(events, seed);
        var audit = new SoakAudit(traffic);
        Progress.say("Starting Postgres, Kafka and digest-service");
        try (var stack = new Stack("soak");
                var smtp = new FastMailServer(audit)) {
            smtp.start();
            startReplicas(stack, smtp.port());
            long start = System.nanoTime();
            List<FaultDeck.Timed> faults = deal(new FaultDeck(stack, smtp, new Random(seed)));
            try {
                run(stack, traffic, audit, faults);
            } catch (IllegalStateException stuck) {
                Progress.say("The soak ends early: " + stuck.getMessage());
                report(audit.finish(), faults, start);
                return 1;
            }
            Ops.Status left = stack.ops().status();
            System.out.printf("Failed batches: %d. Quarantined records: %d.%n", left.failed(), left.quarantined());
            return report(audit.finish(), faults, start) && left.failed() + left.quarantined() == 0 ? 0 : 1;
        }
    }

    private List<FaultDeck.Timed> deal(FaultDeck deck) {
        List<FaultDeck.Timed> faults = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            faults.addAll(deck.shuffled());
        }
        return faults;
    }

    /** The faults are spread by progress and not by time, so that each meets traffic on a machine of any speed. */
    private void run(Stack stack, Traffic traffic, SoakAudit audit, List<FaultDeck.Timed> faults)
            throws InterruptedException, ExecutionException {
        var publishing =
                new FutureTask<>(new Publisher(traffic, stack.servers().kafka().bootstrapServers(), audit));
        Thread publisher = new Thread(publishing, "publisher");
        publisher.setDaemon(true);
        publisher.start();
        long items = traffic.items();
        for (int dealt = 0; dealt < faults.size(); dealt++) {
            FaultDeck.Timed next = faults.get(dealt);
            new Progress("Items before the next fault", items * (dealt + 1) / (faults.size() + 1)).follow(audit::items);
            Progress.say("Fault %d of %d: %s for %s"
                    .formatted(dealt + 1, faults.size(), next.fault().name(), next.length()));
            next.fault().strike().run();
            Thread.sleep(next.length().toMillis());
            next.fault().recover().run();
        }
        new Progress("Items", items).follow(audit::items);
        publishing.get();
        Patience.await("no consumer lag").until(() -> stack.topic().lag() == 0);
        stack.ops().awaitIdle();
        if (stack.digestServices().size() < REPLICAS) {
            throw new IllegalStateException("A replica has died by itself");
        }
    }

    private static void startReplicas(Stack stack, int smtpPort) {
        Map<String, String> settings = Map.of(
                "QUARKUS_MAILER_PORT", String.valueOf(smtpPort),
                "PINBACK_DIGEST_CONNECTIONS", String.valueOf(CONNECTIONS),
                "PINBACK_DIGEST_WINDOW", "PT10S",
                "PINBACK_DIGEST_SEND_TIMEOUT", "PT20S",
                "PINBACK_DIGEST_LEASE", LEASE.toString(),
                "PINBACK_DIGEST_RETRY_MIN", "PT1S",
                "PINBACK_DIGEST_RETRY_MAX", "PT4S");
        Stream.generate(() -> stack.addDigestService(
                        settings, Stack.deployedJvm("-Xmx256m", List.of(Repository.jvmOptionsOf("digest-service")))))
                .limit(REPLICAS)
                .toList()
                .forEach(ServiceProcess::awaitReady);
    }

    /** True if all was as promised. */
    private boolean report(SoakAudit.Result result, List<FaultDeck.Timed> faults, long start) {
        int bound = faults.stream().mapToInt(each -> each.fault().mayRepeat()).sum();
        System.out.printf(
                Locale.ROOT,
                "Seed %d: %,d events and %d faults in %.0f minutes. %,d items were mailed in %,d digests.%n",
                seed,
                events,
                faults.size(),
                Progress.secondsSince(start) / 60,
                result.items(),
                result.digests());
        for (Kind kind : Kind.values()) {
            System.out.printf(
                    Locale.ROOT,
                    "%-13s %,d%s%n",
                    kind,
                    result.count(kind),
                    kind == Kind.REPEATED ? ", of at most " + bound : "");
        }
        result.examples().forEach(System.out::println);
        return result.examples().isEmpty() && result.count(Kind.REPEATED) <= bound;
    }
}
