package io.pinback.system.faults;

import io.pinback.local.api.ApiClient;
import io.pinback.system.audit.Ledger;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Crowd;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.util.List;

/** One scenario's work, all done through the API, and the ledger of what the API acknowledged. */
final class Review {
    /** An annotation's creation, and its resolution. */
    static final long RECORDS_FOR_AN_ITEM = 2;

    private static final Crowd CLIENTS = new Crowd(8);

    private final Ledger ledger = new Ledger();
    private final ApiClient admin;
    private final Project project;

    record Item(Person author, String marker, Annotation annotation) {}

    Review(Stack stack) {
        admin = stack.admin();
        project = Project.create(Person.create(admin, Samples.OWNER), Samples.PROJECT);
    }

    Ledger ledger() {
        return ledger;
    }

    Project project() {
        return project;
    }

    List<Person> authors(int count) {
        return CLIENTS.make(count, n -> {
            Person author = Person.create(admin, Samples.REVIEWER + " " + n);
            project.add(author);
            return author;
        });
    }

    Item annotate(Person author) {
        String marker = Ledger.newMarker();
        return new Item(author, marker, project.annotate(author.api(), marker));
    }

    void resolve(Item item) {
        resolve(item, project.agent());
    }

    /** Safe to call again after a call that got no answer. */
    void resolve(Item item, ApiClient agent) {
        item.annotation().resolve(agent);
        ledger.expect(item.marker(), item.author().email());
    }

    /** The same for three recipients: the author, someone who follows the thread, and someone whom the note names. */
    void resolveForThree(Item item, Person follower, Person mentioned) {
        item.annotation().follow(follower);
        item.annotation().resolve(project.agent(), "Please check, @" + mentioned.email());
        List.of(item.author(), follower, mentioned).forEach(person -> ledger.expect(item.marker(), person.email()));
    }

    List<Person> watchers(int count) {
        List<Person> watchers = authors(count);
        CLIENTS.forEach(watchers, watcher -> project.watch(watcher.withWindowHeldOpen()));
        return watchers;
    }

    /** New feedback that stays open, so that each watcher hears of it once. */
    void annotateFor(List<Person> watchers, Person author) {
        Item item = annotate(author);
        watchers.forEach(watcher -> ledger.expect(item.marker(), watcher.email()));
    }

    void resolveOneEach(List<Person> authors) {
        CLIENTS.forEach(authors, author -> resolve(annotate(author)));
    }
}
