package io.pinback.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import java.io.ByteArrayOutputStream;

/** Tells a {@link Dialogue} what passes on a socket, above TLS, and closes the socket once the dialogue is over. */
@SuppressWarnings("FutureReturnValueIgnored") // A failure reaches the mail client as that of the socket.
final class DialogueRecorder extends ChannelDuplexHandler {

    private static final String END_OF_MESSAGE = ".\r\n";

    private final Dialogue dialogue;
    private final Runnable closedBeforeGreeting;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    DialogueRecorder(Dialogue dialogue, Runnable closedBeforeGreeting) {
        this.closedBeforeGreeting = closedBeforeGreeting;
        this.dialogue = dialogue;
    }

    /** The mail client writes whole lines, and the dot that ends a message by itself. */
    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise done) {
        ByteBuf lines = (ByteBuf) message;
        if (!dialogue.awaitsEndOfMessage()) {
            lines.toString(UTF_8).lines().forEach(dialogue::clientSaid);
        } else if (lines.readableBytes() == END_OF_MESSAGE.length()
                && lines.toString(UTF_8).equals(END_OF_MESSAGE)) {
            dialogue.clientEndedMessage();
        }
        context.write(message, done);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        for (byte b : ByteBufUtil.getBytes((ByteBuf) message)) {
            if (b == '\n') {
                dialogue.serverSaid(line.toString(UTF_8));
                line.reset();
            } else if (b != '\r') {
                line.write(b);
            }
        }
        context.fireChannelRead(message);
        if (dialogue.isOver()) {
            context.close();
        }
    }

    /** Until it has been greeted, the mail client does not notice that its socket has closed. */
    @Override
    public void channelInactive(ChannelHandlerContext context) {
        if (dialogue.step() == Step.GREETING) {
            closedBeforeGreeting.run();
        }
        context.fireChannelInactive();
    }
}
