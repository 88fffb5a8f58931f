package io.pinback.system.endtoend;

import io.pinback.embedded.Mail;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** For tests of what one window yields: an author who owns a project, and whose window stays open until it is closed. */
@ExtendWith(SharedStack.class)
abstract class OneWindow {
    Stack stack;
    Person author;
    Project shop;

    @BeforeEach
    void openWindow(Stack shared) {
        stack = shared;
        author = newAuthor();
        shop = Project.create(author, Samples.PROJECT);
    }

    Person newAuthor() {
        return Person.create(stack.admin(), Samples.REVIEWER).withWindowHeldOpen();
    }

    /** Closes every window, and gives all the mail that this person has had. */
    List<Mail> closeWindowOf(Person recipient) {
        stack.awaitIntake();
        stack.ops().flush();
        stack.ops().awaitIdle();
        return stack.smtp().mailTo(recipient.email());
    }
}
