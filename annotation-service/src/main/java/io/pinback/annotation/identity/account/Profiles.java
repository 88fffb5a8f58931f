package io.pinback.annotation.identity.account;

import io.pinback.annotation.identity.block.MailBlocks;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.function.Consumer;

/** People's own names and digest settings.  */
@ApplicationScoped
@Transactional
public class Profiles {
    /** Fired inside the transaction that changes what digests depend on. */
    public record Changed(long personId, Author author) {}

    private final Links links;
    private final UserViews views;
    private final MailBlocks blocks;
    private final Event<Changed> changed;

    Profiles(Links links, UserViews views, MailBlocks blocks, Event<Changed> changed) {
        this.links = links;
        this.views = views;
        this.blocks = blocks;
        this.changed = changed;
    }

    public UserView of(Caller caller) {
        return views.of(Person.<Person>findById(caller.self()));
    }

    public UserView update(Caller caller, ProfileChange change) {
        return change(caller.self(), person -> person.apply(change));
    }

    /** Has mail go to the caller's address again, after a bounce or a complaint. */
    public void liftMailBlock(Caller caller) {
        blocks.lift(Person.<Person>findById(caller.self()).email());
    }

    /** The person whose unsubscribe link this is. It changes nothing. */
    public UserView subscriber(String token) {
        return views.of(withUnsubscribeToken(token));
    }

    /** The token is the whole permission: mail clients send this with no sign-in. */
    public UserView unsubscribe(String token) {
        return change(withUnsubscribeToken(token).id(), Person::unsubscribe);
    }

    public UserView resubscribe(String token) {
        return change(withUnsubscribeToken(token).id(), Person::resubscribe);
    }

    UserView change(long personId, Consumer<Person> change) {
        Person person = Person.locked(personId);
        Author before = person.asAuthor(links);
        change.accept(person);
        if (!person.asAuthor(links).equals(before)) {
            changed.fire(new Changed(personId, person.nextVersion(links)));
        }
        return views.of(person);
    }

    private static Person withUnsubscribeToken(String token) {
        return Secrets.asUuid(token)
                .flatMap(uuid -> Person.find("unsubscribeToken", uuid).<Person>firstResultOptional())
                .orElseThrow(() ->
                        Refusal.notFound("This unsubscribe link is not valid. Use the one in your latest digest."));
    }
}
