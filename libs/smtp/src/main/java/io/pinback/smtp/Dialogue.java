package io.pinback.smtp;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows what is said on one socket, and pairs each reply with its step. The mail client's own errors will not do: it
 * reports a refused EHLO, STARTTLS or pipelined command as a closed socket when the server hangs up after its reply, and
 * never says how far a broken send had come.
 */
final class Dialogue {

    private static final Pattern REPLY_LINE = Pattern.compile("(?s)[2-5]\\d\\d([ -].*)?");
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
    private Step step = Step.GREETING;
    private boolean challenged;
    private boolean inMessage;
    private boolean messageEnded;
    private boolean accepted;
    private @Nullable Refusal refusal;

    Dialogue() {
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

    /** Whether the client would only wait in vain, or press a server that has asked to be left alone. */
    synchronized boolean isOver() {
        return refusal != null && (!refusal.isPermanent() || refusal.step() == Step.START_TLS);
    }

    /** Empty if the server has neither accepted nor refused the mail. */
    synchronized Optional<SendResult> verdict() {
        return accepted
                ? Optional.of(new SendResult.Accepted())
                : Optional.ofNullable(refusal).map(Refusal::meaning);
    }

    synchronized Step step() {
        return Objects.requireNonNullElse(unanswered.peek(), step);
    }

    synchronized boolean messageEnded() {
        return messageEnded;
    }

    /** The first refusal is the cause of those that follow, except where the client has another way to try. */
    private void refused(Refusal latest) {
        if (refusal == null || (hasOtherWays(refusal.step()) && !isOver() && !latest.isPermanent())) {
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
        } else if (hasOtherWays(step)) {
            refusal = null;
        }
    }

    /** HELO follows a refused EHLO, and one login mechanism another. */
    private static boolean hasOtherWays(Step step) {
        return step == Step.HELLO || step == Step.LOGIN;
    }
}
