package io.pinback.smtp;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The mail client writes a line, and waits until it has left before it writes the next: a packet and a system call for
 * each. Here a line counts as written at once, and the lines leave together when no other follows.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failure reaches the mail client as that of the socket.
final class GatheredWrites extends ChannelOutboundHandlerAdapter {

    private static final int USUAL_MAIL_BYTES = 16 * 1024;

    private final BooleanSupplier allowed;
    private @Nullable ByteBuf gathered;
    private long lines;

    /** Once writing is no longer allowed, what was gathered is dropped and the socket is closed. */
    GatheredWrites(BooleanSupplier allowed) {
        this.allowed = allowed;
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise done) {
        ByteBuf line = (ByteBuf) message;
        if (gathered == null) {
            gathered = context.alloc().ioBuffer(USUAL_MAIL_BYTES);
        }
        gathered.writeBytes(line);
        line.release();
        long mine = ++lines;
        // In a task of its own, or the client's callbacks would nest as deep as the mail is long.
        context.executor().execute(() -> {
            done.trySuccess();
            if (lines == mine) {
                send(context);
            }
        });
    }

    @Override
    public void flush(ChannelHandlerContext context) {}

    private void send(ChannelHandlerContext context) {
        ByteBuf all = gathered;
        gathered = null;
        if (all == null) {
            return;
        }
        if (context.channel().isActive() && allowed.getAsBoolean()) {
            context.writeAndFlush(all, context.voidPromise());
        } else {
            all.release();
            context.close();
        }
    }
}
