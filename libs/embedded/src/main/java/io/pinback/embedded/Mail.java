package io.pinback.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/**
 * A received mail, decoded as a mail program would show it. Whatever it lacks is the empty string.
 *
 * @param recipient from the SMTP envelope
 * @param headers unfolded and decoded, under names in any letter case
 * @param text the plain text, with LF line ends
 * @param raw the mail as it was sent
 */
public record Mail(String recipient, Map<String, List<String>> headers, String text, String html, String raw) {
    private static final Session SESSION = Session.getInstance(new Properties());

    public static Mail parse(String recipient, byte[] bytes) {
        try {
            var message = new MimeMessage(SESSION, new ByteArrayInputStream(bytes));
            Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (var header : Collections.list(message.getAllHeaders())) {
                headers.computeIfAbsent(header.getName(), name -> new ArrayList<>())
                        .add(MimeUtility.decodeText(MimeUtility.unfold(header.getValue())));
            }
            return new Mail(
                    recipient,
                    Collections.unmodifiableMap(headers),
                    body(message, "text/plain"),
                    body(message, "text/html"),
                    new String(bytes, UTF_8));
        } catch (MessagingException | IOException e) {
            throw new IllegalArgumentException("This is not a well-formed mail: " + e.getMessage(), e);
        }
    }

    public String subject() {
        return header("Subject");
    }

    /** The first header of that name. */
    public String header(String name) {
        return headers.getOrDefault(name, List.of("")).get(0);
    }

    @Override
    public String toString() {
        return "mail to " + recipient + ": " + subject();
    }

    private static String body(Part part, String type) throws MessagingException, IOException {
        if (part.isMimeType(type) && part.getContent() instanceof String text) {
            return text.replace("\r\n", "\n");
        }
        var bodies = new StringBuilder();
        if (part.isMimeType("multipart/*") && part.getContent() instanceof Multipart parts) {
            for (int i = 0; i < parts.getCount(); i++) {
                bodies.append(body(parts.getBodyPart(i), type));
            }
        }
        return bodies.toString();
    }
}
