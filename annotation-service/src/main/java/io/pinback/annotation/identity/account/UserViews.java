package io.pinback.annotation.identity.account;

import io.pinback.annotation.identity.block.MailBlock;
import io.pinback.annotation.identity.block.MailBlocks;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Shows people together with any block on their present address. */
@ApplicationScoped
class UserViews {
    private final MailBlocks blocks;

    UserViews(MailBlocks blocks) {
        this.blocks = blocks;
    }

    UserView of(Person person) {
        return of(List.of(person)).get(0);
    }

    List<UserView> of(List<Person> people) {
        Map<String, MailBlock> blocked =
                blocks.among(people.stream().map(Person::email).toList());
        return people.stream()
                .map(person -> person.view(blocked.get(person.email())))
                .toList();
    }
}
