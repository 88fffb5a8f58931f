package io.pinback.digest.mailserver;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.smtp.Problem;
import io.pinback.smtp.SendResult;
import io.pinback.smtp.Step;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 100)
class AttemptJudgeTest {

    private static final Duration A_MONTH = Duration.ofDays(30);
    private static final SendResult ACCEPTED = new SendResult.Accepted();
    private static final SendResult QUOTA = new SendResult.Refused(Problem.of(Step.MESSAGE, "550 5.4.5"));
    private static final SendResult BAD_CONTENT = new SendResult.Refused(Problem.of(Step.MESSAGE, "554 5.6.0"));

    @Property(seed = "31")
    void anOutageOfAnyKindAndLengthLosesNothingThoughItBeginsInMidDrain(
            @ForAll("failures") SendResult failure,
            @ForAll @IntRange(max = 20) int acceptedFirst,
            @ForAll @IntRange(min = 2, max = 8) int waiting,
            @ForAll @IntRange(min = 1, max = 100) int hours,
            @ForAll @IntRange(min = 1, max = 32) int connections,
            @ForAll Random random) {
        Simulation delivery = new Simulation(connections, random);
        delivery.seal(acceptedFirst + waiting, Duration.ZERO, false);
        AtomicInteger quota = new AtomicInteger(acceptedFirst);
        Instant end = Simulation.START.plus(Duration.ofHours(hours));

        delivery.run(A_MONTH, (batch, now) -> quota.getAndDecrement() > 0 || now.isAfter(end) ? ACCEPTED : failure);

        assertThat(delivery.batches).allMatch(Simulation.Batch::sent);
        assertThat(delivery.paused()).isFalse();
    }

    @Property(seed = "32")
    void aRateLimitThatAnswers550LosesNothing(
            @ForAll @IntRange(min = 1, max = 20) int perSecond,
            @ForAll @IntRange(min = 2, max = 150) int batches,
            @ForAll @IntRange(min = 1, max = 32) int connections,
            @ForAll Random random) {
        Simulation delivery = new Simulation(connections, random);
        delivery.seal(batches, Duration.ZERO, false);
        Map<Long, Integer> seen = new HashMap<>();

        delivery.run(
                A_MONTH,
                (batch, now) -> seen.merge(now.getEpochSecond(), 1, Integer::sum) <= perSecond ? ACCEPTED : QUOTA);

        assertThat(delivery.batches).allMatch(Simulation.Batch::sent);
    }

    @Property(seed = "33")
    void refusedMailsFailOnlyAfterOtherMailWasAcceptedAndNeverHoldItUpForLong(
            @ForAll @IntRange(min = 1, max = 12) int poison,
            @ForAll @IntRange(min = 1, max = 70) int hoursAlone,
            @ForAll @IntRange(min = 1, max = 32) int connections,
            @ForAll Random random) {
        Simulation delivery = new Simulation(connections, random);
        Duration alone = Duration.ofHours(hoursAlone);
        delivery.seal(poison, Duration.ZERO, true);
        delivery.run(alone, AttemptJudgeTest::refusingPoison);
        assertThat(delivery.batches).noneMatch(Simulation.Batch::failed);
        assertThat(delivery.paused()).isEqualTo(poison >= 3);

        delivery.seal(1, alone, false);
        delivery.run(alone.plusMinutes(16), AttemptJudgeTest::refusingPoison);
        assertThat(delivery.batches).allMatch(batch -> batch.poison || batch.sent());
        assertThat(delivery.paused()).isFalse();

        delivery.run(alone.plusHours(1), AttemptJudgeTest::refusingPoison);
        assertThat(delivery.batches).allMatch(batch -> batch.failed() == batch.poison);
    }

    @Property(seed = "34")
    void aRefusedMailAmongGoodOnesFailsSoonWithoutLaterMailIfAnyOfThemWasAcceptedAfterIt(
            @ForAll @IntRange(min = 1, max = 40) int good,
            @ForAll @IntRange(min = 1, max = 32) int connections,
            @ForAll Random random) {
        Simulation delivery = new Simulation(connections, random);
        delivery.seal(1, Duration.ZERO, true);
        Simulation.Batch refused = delivery.batches.get(0);
        delivery.seal(good, Duration.ZERO, false);

        delivery.run(Duration.ofMinutes(2), AttemptJudgeTest::refusingPoison);

        boolean anyAcceptedAfterIt = delivery.recorded.indexOf(refused) < good;
        assertThat(refused.failed()).isEqualTo(anyAcceptedAfterIt);
        assertThat(delivery.batches).allMatch(batch -> batch.poison || batch.sent());
    }

    @Property(seed = "35")
    void theOneMailTooManyForAMinutesLimitIsNotLost(
            @ForAll @IntRange(min = 1, max = 15) int limit, @ForAll Random random) {
        Simulation delivery = new Simulation(16, random);
        delivery.seal(limit + 1, Duration.ZERO, false);
        AtomicInteger left = new AtomicInteger(limit);
        Instant end = Simulation.START.plusSeconds(60);

        delivery.run(A_MONTH, (batch, now) -> left.getAndDecrement() > 0 || now.isAfter(end) ? ACCEPTED : QUOTA);

        assertThat(delivery.batches).allMatch(Simulation.Batch::sent);
    }

    @Property(seed = "36", tries = 20)
    void aQueueThatTakesAWeekOfDailyQuotasLosesNothing(
            @ForAll @IntRange(min = 2, max = 5) int perDay,
            @ForAll boolean throttles,
            @ForAll @IntRange(min = 1, max = 32) int connections,
            @ForAll Random random) {
        Simulation delivery = new Simulation(connections, random);
        delivery.seal(7 * perDay, Duration.ZERO, false);
        SendResult usedUp = throttles ? new SendResult.Throttled(Problem.of(Step.MESSAGE, "454")) : QUOTA;
        Map<Long, Integer> seen = new HashMap<>();

        delivery.run(
                A_MONTH,
                (batch, now) ->
                        seen.merge(Duration.between(Simulation.START, now).toDays(), 1, Integer::sum) <= perDay
                                ? ACCEPTED
                                : usedUp);

        assertThat(delivery.batches).allMatch(Simulation.Batch::sent);
    }

    @Example
    void oneBatchAlonePausesNothingAndIsRetriedFor72Hours() {
        Simulation delivery = new Simulation(16, new Random(1));
        delivery.seal(1, Duration.ZERO, false);

        delivery.run(A_MONTH, (batch, now) -> QUOTA);

        assertThat(delivery.probes).isEmpty();
        assertThat(delivery.batches.get(0).failed()).isTrue();
        assertThat(Duration.between(Simulation.START, delivery.batches.get(0).attemptedAt))
                .isBetween(Duration.ofDays(3), Duration.ofHours(73));
    }

    @Example
    void probesBackOffAndTakeTheBatchesInTurn() {
        Simulation delivery = new Simulation(16, new Random(1));
        delivery.seal(10, Duration.ZERO, false);

        delivery.run(Duration.ofHours(2), (batch, now) -> QUOTA);

        assertThat(delivery.probes).hasSizeBetween(12, 20);
        assertThat(delivery.probes.subList(0, 10)).doesNotHaveDuplicates();
    }

    @Example
    void theTimeOfALongOutageIsNotHeldAgainstABatchThatIsDeferredAfterIt() {
        Simulation delivery = new Simulation(1, new Random(1));
        delivery.seal(4, Duration.ZERO, false);
        delivery.seal(1, Duration.ZERO, true);
        SendResult deferred = new SendResult.Deferred(Problem.of(Step.MESSAGE, "451"));
        Instant end = Simulation.START.plus(Duration.ofHours(100));

        delivery.run(
                A_MONTH, (batch, now) -> now.isAfter(end.plusSeconds(batch.poison ? 86_400 : 0)) ? ACCEPTED : deferred);

        assertThat(delivery.batches).allMatch(Simulation.Batch::sent);
    }

    @Provide
    Arbitrary<SendResult> failures() {
        Arbitrary<Function<Problem, SendResult>> kinds = Arbitraries.of(
                SendResult.Refused::new,
                SendResult.Deferred::new,
                SendResult.Throttled::new,
                SendResult.LoginRefused::new,
                problem -> new SendResult.Unanswered(problem, false));
        return Combinators.combine(kinds, Arbitraries.of(Step.class))
                .as((kind, step) -> kind.apply(Problem.of(step, "Not now")));
    }

    private static SendResult refusingPoison(Simulation.Batch batch, Instant now) {
        return batch.poison ? BAD_CONTENT : ACCEPTED;
    }
}
