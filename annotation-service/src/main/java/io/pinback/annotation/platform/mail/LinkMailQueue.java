package io.pinback.annotation.platform.mail;

import io.pinback.annotation.platform.jobs.JobQueue;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;

/** Takes mails, which are sent only if the caller's transaction commits. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class LinkMailQueue {
    private final JobQueue jobs;

    LinkMailQueue(JobQueue jobs) {
        this.jobs = jobs;
    }

    /** Mails the link that was made with this token. */
    public void add(String kind, String token, String recipient, Duration keepTryingFor) {
        jobs.add(
                LinkMailSender.KIND,
                new LinkMail(kind, Secrets.hash(token), null, recipient, keepTryingFor.toSeconds()));
    }

    /** Mails a notice about the thing with this id. */
    public void addNotice(String kind, long aboutId, String recipient, Duration keepTryingFor) {
        jobs.add(LinkMailSender.KIND, new LinkMail(kind, null, aboutId, recipient, keepTryingFor.toSeconds()));
    }
}
