package io.pinback.smtp;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Who the mail is from.
 *
 * @param name as a reader should see it; may be empty
 */
public record Sender(String name, String address) {

    /** SendGrid's events name no sender. They repeat a mail's arguments, so every mail has the sender in this argument. */
    public static final String SENDGRID_ARGUMENT = "pinback_sender";

    private static final Pattern NAME_FIRST = Pattern.compile("(?<name>.*)<(?<address>[^<>]*)>");
    private static final Pattern NAME_LAST = Pattern.compile("(?<address>[^\\s(]+) *\\((?<name>.*)\\)");
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"");

    /** Reads {@code QUARKUS_MAILER_FROM}, in which the name may be quoted or not. */
    static Sender parse(String setting) {
        String text = setting.strip();
        Matcher parts = (text.endsWith(">") ? NAME_FIRST : NAME_LAST).matcher(text);
        boolean named = parts.matches();
        String name = named ? unquoted(parts.group("name").strip()) : "";
        return Addresses.forSmtp(named ? parts.group("address").strip() : text)
                .filter(HeaderText::isPrintable)
                .map(address -> new Sender(name, address))
                .orElseThrow(() -> new ConfigurationException("QUARKUS_MAILER_FROM must be an address, as in"
                        + " pinback@example.com or Pinback <pinback@example.com>."));
    }

    public String domain() {
        return address.substring(address.lastIndexOf('@') + 1);
    }

    private static String unquoted(String name) {
        Matcher quoted = QUOTED.matcher(name);
        return quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : name;
    }
}
