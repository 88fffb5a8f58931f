package io.pinback.digest.window;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Actor;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.Project;
import io.pinback.digest.testing.ThreadAction;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The events that generated actions give among people of their own. Every text is a word that stands nowhere else. */
final class PlayedWindow {

    private static final class Played {
        final Discussion discussion;
        final Deque<ObjectNode> replies = new ArrayDeque<>();

        /** By comment id, with 0 for the annotation. */
        final Map<Integer, String> texts = new HashMap<>();

        ObjectNode latest;
        boolean resolved;
        boolean deleted;

        Played(Discussion discussion) {
            this.discussion = discussion;
        }
    }

    private final String name;
    private final List<Author> people;
    private final List<ObjectNode> events = new ArrayList<>();
    private final List<String> written = new ArrayList<>();
    private final List<String> erased = new ArrayList<>();
    private boolean replies = true;

    PlayedWindow(String name, List<ThreadAction> actions, Clock clock) {
        this.name = name;
        people = Stream.generate(() -> new Author(clock))
                .limit(ThreadAction.PEOPLE)
                .toList();
        List<Played> threads =
                IntStream.range(0, ThreadAction.THREADS).mapToObj(this::begin).toList();
        for (ThreadAction action : actions) {
            Played thread = threads.get(action.thread());
            if (!thread.deleted) {
                play(action, thread);
            }
        }
    }

    List<Author> people() {
        return people;
    }

    List<ObjectNode> events() {
        return events;
    }

    List<String> written() {
        return written;
    }

    /** The texts that were replaced or deleted. */
    List<String> erased() {
        return erased;
    }

    private Played begin(int number) {
        String text = newText();
        Played thread = new Played(new Discussion(people.get(0), text).watchedBy(people.get(1)));
        thread.discussion.annotation().in(project(number));
        changed(thread, thread.discussion.create(), text);
        return thread;
    }

    private void play(ThreadAction action, Played thread) {
        Discussion discussion = thread.discussion;
        Author person = people.get(action.person());
        Actor actor = action.byAgent() ? Actor.AGENT : person.asActor();
        Author[] mentioned =
                action.mentions() ? new Author[] {people.get((action.person() + 1) % people.size())} : new Author[0];
        String text = newText();
        switch (action.what()) {
            case REPLY -> {
                changed(thread, discussion.reply(actor, text, mentioned), text);
                thread.replies.push(thread.latest);
            }
            case TOGGLE -> {
                changed(
                        thread,
                        thread.resolved ? discussion.reopen(actor) : discussion.resolve(actor, text, mentioned),
                        text);
                thread.resolved = !thread.resolved;
            }
            case EDIT_REPLY -> {
                if (!thread.replies.isEmpty()) {
                    changed(thread, discussion.edit(thread.replies.peek(), text, mentioned), text);
                }
            }
            case DELETE_REPLY -> {
                if (!thread.replies.isEmpty()) {
                    changed(thread, discussion.delete(thread.replies.pop()), text);
                }
            }
            case EDIT_ANNOTATION -> changed(thread, discussion.editAnnotation(text, mentioned), text);
            case SEE -> events.add(person.hasSeen(thread.latest));
            case MUTE -> discussion.mutedBy(person);
            case DELETE -> {
                events.add(discussion.annotation().delete());
                erased.addAll(thread.texts.values());
                thread.deleted = true;
            }
            case TOGGLE_REPLIES -> {
                replies = !replies;
                events.add(person.sets("replies", replies));
            }
            case LEAVE_AND_REJOIN -> {
                events.add(person.leaves(project(action.thread())));
                person.rejoins();
            }
        }
    }

    private void changed(Played thread, ObjectNode event, String text) {
        events.add(event);
        thread.latest = event;
        String replaced = thread.texts.put(event.at("/data/comment/id").asInt(0), text);
        if (replaced != null) {
            erased.add(replaced);
        }
    }

    private String newText() {
        written.add("[" + name + "-" + written.size() + "]");
        return written.get(written.size() - 1);
    }

    private static Project project(int thread) {
        return thread % 2 == 0 ? Project.SHOP : Project.BLOG;
    }
}
