package io.pinback.annotation.platform.mail;

import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The mails that wait, which all replicas share. */
@ApplicationScoped
public class LinkMailQueue {
    private static final String CLAIM = """
            update link_mail set due_at = now() + ?::interval
            where id = (select id from link_mail where due_at <= now() order by due_at limit 1 for update skip locked)
            returning id, kind, link_hash, about_id, recipient, give_up_at <= now() as overdue
            """;

    private static final String POSTPONE = """
            update link_mail
            set last_error = ?,
                due_at = now() + least(greatest((now() - created_at) / 10, interval '2 seconds'), interval '30 minutes')
            where id = ?
            """;

    private final Jdbi jdbi;

    LinkMailQueue(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Mails the link that was made with this token, if the transaction commits. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(String kind, String token, String recipient, Duration keepTryingFor) {
        jdbi.useHandle(db -> db.execute(
                "insert into link_mail (kind, link_hash, recipient, give_up_at) values (?, ?, ?, now() + ?::interval)",
                kind,
                Secrets.hash(token),
                recipient,
                keepTryingFor.toString()));
    }

    /** Mails a notice about the thing with this id, if the transaction commits. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void addNotice(String kind, long aboutId, String recipient, Duration keepTryingFor) {
        jdbi.useHandle(db -> db.execute(
                "insert into link_mail (kind, about_id, recipient, give_up_at) values (?, ?, ?, now() + ?::interval)",
                kind,
                aboutId,
                recipient,
                keepTryingFor.toString()));
    }

    /** The mail that has been due longest. It is due again after the lease, in case this replica dies. */
    Optional<LinkMail> claim(Duration lease) {
        return jdbi.withHandle(
                db -> db.select(CLAIM, lease.toString()).mapTo(LinkMail.class).findOne());
    }

    /** By a tenth of its age, so that a short outage costs little delay and a long one few attempts. */
    void postpone(LinkMail mail, String error) {
        jdbi.useHandle(db -> db.execute(POSTPONE, error, mail.id()));
    }

    void remove(LinkMail mail) {
        jdbi.useHandle(db -> db.execute("delete from link_mail where id = ?", mail.id()));
    }
}
