package io.pinback.smtp;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows what is said on one socket, and pairs each reply with its step. The mail client's own errors will not do: it
 * reports a refused EHLO, STARTTLS or pipelined command as a closed socket when the server hangs up after its reply, and
 * never says how far a broken send had come.
 */
final class Dialogue {

    private static final Pattern REPLY_LINE = Pattern.compile("(?s)[2-5]\\d\\d([ -].*)?");
    private static final Pattern SIZE_LIMIT = Pattern.compile("(?m)^250[ -]SIZE ([1-9]\\d{0,17})");
    private static final Map<String, Step> COMMANDS = Map.of(
            "EHLO", Step.HELLO,
            "HELO", Step.HELLO,
            "STARTTLS", Step.START_TLS,
            "AUTH", Step.LOGIN,
            "RSET", Step.RESET,
            "MAIL", Step.SENDER,
            "RCPT", Step.RECIPIENT,
            "DATA", Step.DATA);

    private final Queue<Step> unanswered = new ArrayDeque<>();
    private final StringBuilder reply = new StringBuilder();
    private final Set<Step> stillRequired;
    private Step step = Step.GREETING;
    private long sizeLimit = Long.MAX_VALUE;
    private boolean challenged;
    private boolean clientQuit;
    private boolean inMessage;
    private boolean messageEnded;
    private boolean accepted;
    private @Nullable Refusal refusal;

    /** Takes the steps without which the settings let no mail be sent. */
    Dialogue(Set<Step> required) {
        stillRequired = new HashSet<>(required);
        unanswered.add(Step.GREETING);
    }

    /** Forgets the last mail, and whatever the server has said since. */
    synchronized void beginMail() {
        messageEnded = false;
        accepted = false;
        refusal = null;
    }

    synchronized boolean awaitsEndOfMessage() {
        return inMessage;
    }

    synchronized void clientEndedMessage() {
        inMessage = false;
        messageEnded = true;
        unanswered.add(Step.MESSAGE);
    }

    synchronized void clientSaid(String line) {
        if (line.equals("QUIT")) {
            clientQuit = unanswered.isEmpty();
            return;
        }
        Step command = challenged ? Step.LOGIN : COMMANDS.get(line.split(" ", 2)[0]);
        challenged = false;
        if (command != null) {
            unanswered.add(command);
        }
    }

    synchronized void serverSaid(String line) {
        if (!REPLY_LINE.matcher(line).matches()) {
            return;
        }
        reply.append(line);
        if (line.startsWith("-", 3)) {
            reply.append('\n');
            return;
        }
        Step answered = unanswered.poll();
        step = Objects.requireNonNullElse(answered, step);
        int code = Integer.parseInt(line, 0, 3, 10);
        if (code >= 400) {
            refused(new Refusal(step, code, reply.toString()));
        } else if (answered != null) {
            agreed(code);
        }
        reply.setLength(0);
    }

    /** Whether to hang up: the client would wait in vain for TLS, or go on after the server has said to try later. */
    synchronized boolean isOver() {
        return refusal != null && (!refusal.isPermanent() || refusal.step() == Step.START_TLS);
    }

    /** Empty if the dialogue broke off before either side had decided. */
    synchronized Optional<SendResult> verdict(Message message) {
        if (accepted) {
            return Optional.of(new SendResult.Accepted());
        }
        if (refusal != null) {
            return Optional.of(refusal.meaning());
        }
        return clientQuit ? reasonToQuit(message) : Optional.empty();
    }

    synchronized Step step() {
        return Objects.requireNonNullElse(unanswered.peek(), step);
    }

    synchronized boolean messageEnded() {
        return messageEnded;
    }

    /** The server has refused nothing, so the point at which the client left tells what it could not do. */
    private Optional<SendResult> reasonToQuit(Message message) {
        if (challenged) {
            return loginRefused(Step.LOGIN, Step.LOGIN.failure());
        }
        if (step == Step.HELLO && stillRequired.contains(Step.START_TLS)) {
            return loginRefused(
                    Step.START_TLS,
                    "the server offers no STARTTLS. To send in the clear, with any login,"
                            + " set QUARKUS_MAILER_START_TLS=OPTIONAL");
        }
        if (step == Step.HELLO && stillRequired.contains(Step.LOGIN)) {
            return loginRefused(
                    Step.LOGIN,
                    "QUARKUS_MAILER_LOGIN is REQUIRED, but the server offers none of QUARKUS_MAILER_AUTH_METHODS."
                            + " It may offer a login only with TLS");
        }
        boolean senderWasNext = step == Step.HELLO || step == Step.LOGIN || step == Step.RESET;
        return senderWasNext && message.mostBytes() > sizeLimit
                ? Optional.of(new SendResult.Refused(Problem.of(Step.MESSAGE, "message exceeds allowed size limit")))
                : Optional.empty();
    }

    private static Optional<SendResult> loginRefused(Step step, String text) {
        return Optional.of(new SendResult.LoginRefused(Problem.of(step, text)));
    }

    /** The first refusal is the cause of those that follow, unless the client has a fallback for that step. */
    private void refused(Refusal latest) {
        if (refusal == null || (hasFallback(refusal.step()) && !isOver() && !latest.isPermanent())) {
            refusal = latest;
        }
    }

    private void agreed(int code) {
        if (code == 334) {
            challenged = true;
        } else if (step == Step.DATA) {
            step = Step.MESSAGE;
            inMessage = true;
        } else if (step == Step.MESSAGE) {
            accepted = true;
        } else if (step == Step.HELLO) {
            refusal = null;
            Matcher size = SIZE_LIMIT.matcher(reply);
            sizeLimit = size.find() ? Long.parseLong(size.group(1)) : Long.MAX_VALUE;
        } else if (step == Step.START_TLS || step == Step.LOGIN) {
            refusal = null;
            stillRequired.remove(step);
        }
    }

    /** HELO follows a refused EHLO, and one login mechanism another. */
    private static boolean hasFallback(Step step) {
        return step == Step.HELLO || step == Step.LOGIN;
    }
}
