package io.pinback.system.audit;

import static java.util.stream.Collectors.toSet;

import io.pinback.embedded.Mail;
import io.pinback.system.audit.Finding.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The one checker of every fault scenario. */
public final class Audit {
    private static final String KEY = "X-Idempotency-Key";

    private final Set<Ledger.Item> expected;
    private final Set<String> acknowledged;
    private final Map<String, Mail> batches = new HashMap<>();
    private final Map<Ledger.Item, String> batchOfItem = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    private Audit(Ledger ledger) {
        expected = ledger.items();
        acknowledged = expected.stream().map(Ledger.Item::marker).collect(toSet());
    }

    /** Empty when each item reached each of its recipients exactly once, and nothing else was sent. */
    public static List<Finding> of(Ledger ledger, Iterable<Mail> mails) {
        var audit = new Audit(ledger);
        mails.forEach(audit::checkMail);
        for (Ledger.Item item : audit.expected) {
            if (!audit.batchOfItem.containsKey(item)) {
                audit.report(Kind.LOST, item.marker() + " never reached " + item.recipient());
            }
        }
        return List.copyOf(audit.findings);
    }

    private void checkMail(Mail mail) {
        String key = mail.header(KEY);
        Mail first = batches.putIfAbsent(key, mail);
        if (key.isEmpty()) {
            report(Kind.UNEXPECTED, mail + " has no key");
        } else if (first == null) {
            checkBatch(key, mail);
        } else {
            report(content(first).equals(content(mail)) ? Kind.REPEATED : Kind.CHANGED, key + ", " + mail);
        }
    }

    private void checkBatch(String key, Mail mail) {
        List<String> markers = Ledger.markersIn(mail.text());
        if (markers.isEmpty()) {
            report(Kind.UNEXPECTED, mail + " lists no item");
        }
        for (String marker : markers) {
            var item = new Ledger.Item(marker, mail.recipient());
            String earlierBatch = batchOfItem.putIfAbsent(item, key);
            if (earlierBatch != null) {
                report(Kind.LISTED_TWICE, marker + " is in " + earlierBatch + " and in " + key);
            }
            if (!acknowledged.contains(marker)) {
                report(Kind.UNEXPECTED, marker + " was never acknowledged, and is in " + mail);
            } else if (!expected.contains(item)) {
                report(Kind.MISDIRECTED, marker + " is for others, and is in " + mail);
            }
        }
    }

    /** All that a reader can see. The boundary between the MIME parts is drawn anew for each attempt. */
    private static List<Object> content(Mail mail) {
        var headers = new TreeMap<String, List<String>>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(mail.headers());
        headers.remove("Content-Type");
        return List.of(mail.recipient(), headers, mail.text(), mail.html());
    }

    private void report(Kind kind, String detail) {
        findings.add(new Finding(kind, detail));
    }
}
