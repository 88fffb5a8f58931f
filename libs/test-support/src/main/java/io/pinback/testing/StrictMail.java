package io.pinback.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.james.mime4j.codec.DecodeMonitor;
import org.apache.james.mime4j.dom.Entity;
import org.apache.james.mime4j.dom.Message;
import org.apache.james.mime4j.dom.Multipart;
import org.apache.james.mime4j.dom.address.Mailbox;
import org.apache.james.mime4j.dom.field.ParsedField;
import org.apache.james.mime4j.field.DefaultFieldParser;
import org.apache.james.mime4j.message.DefaultMessageBuilder;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;

/** A mail as Apache James's parser reads it at its strictest. It shares no code with what wrote the mail. */
public record StrictMail(Mailbox from, Mailbox to, String subject) {
    private static final List<String> EXACTLY_ONCE =
            List.of("From", "To", "Subject", "Date", "Message-ID", "MIME-Version");

    /** Throws an {@link AssertionError} unless every line, and every header of every part, is well formed. */
    public static StrictMail parse(String raw) {
        // The parser forgives a bare LF, which a strict server does not.
        for (String line : raw.split("\r\n", -1)) {
            require(line.matches("[\\t -~]{0,998}"), "A line is too long, or has a bare CR or LF or no ASCII", raw);
        }
        Message mail = read(raw);
        checkHeaders(mail, raw);
        for (String name : EXACTLY_ONCE) {
            require(mail.getHeader().getFields(name).size() == 1, name + " is missing or repeated", raw);
        }
        require(mail.getFrom().size() == 1 && mail.getTo().size() == 1, "From or To is not one address", raw);
        require(mail.getMessageId().matches("<[\\w.-]+@[\\w.-]+>"), "Message-ID is malformed", raw);
        return new StrictMail(mail.getFrom().get(0), mail.getTo().flatten().get(0), mail.getSubject());
    }

    private static Message read(String raw) {
        var builder = new DefaultMessageBuilder();
        builder.setMimeEntityConfig(
                MimeConfig.copy(MimeConfig.STRICT).setMaxHeaderLen(-1).build());
        builder.setDecodeMonitor(DecodeMonitor.STRICT);
        builder.setFieldParser(DefaultFieldParser.getParser());
        try {
            return builder.parseMessage(new ByteArrayInputStream(raw.getBytes(UTF_8)));
        } catch (IOException e) {
            throw new AssertionError("Not a well-formed mail:\n" + raw, e);
        }
    }

    private static void checkHeaders(Entity part, String raw) {
        for (Field field : part.getHeader()) {
            require(((ParsedField) field).isValidField(), field.getName() + " is malformed", raw);
        }
        if (part.getBody() instanceof Multipart parts) {
            parts.getBodyParts().forEach(inner -> checkHeaders(inner, raw));
        }
    }

    private static void require(boolean holds, String otherwise, String raw) {
        if (!holds) {
            throw new AssertionError(otherwise + " in:\n" + raw);
        }
    }
}
