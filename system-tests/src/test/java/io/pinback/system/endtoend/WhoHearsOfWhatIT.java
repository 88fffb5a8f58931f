package io.pinback.system.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Mail;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Sql;
import io.pinback.testing.Samples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WhoHearsOfWhatIT extends OneWindow {
    @Test
    void eachPersonGetsOneMailWithWhatConcernsThem() {
        Person watcher = member();
        Person asker = member();
        Person mentioned = member();
        Person reader = member();
        Person bystander = member();
        shop.watch(watcher);
        shop.watch(reader);

        Annotation annotation = shop.annotate(author.api(), "Too faint");
        annotation.reply(asker.api(), "Which state?");
        annotation.reply(author.api(), "Hover. Can you look, @" + mentioned.email());
        long mistake = annotation.reply(author.api(), "The password is hunter2");
        author.api().delete(annotation.path() + "/comments/" + mistake);
        reader.api().post(annotation.path() + "/seen", Map.of());

        assertThat(onlyMailTo(watcher).text())
                .containsSubsequence("Too faint", "Which state?", "Hover", "You are watching")
                .doesNotContain("hunter2");
        assertThat(onlyMailTo(asker).text()).contains("Hover", "participant").doesNotContain("Which state?");
        assertThat(onlyMailTo(mentioned).subject())
                .isEqualTo("[Pinback] " + Samples.REVIEWER + " mentioned you in " + Samples.PROJECT);
        assertThat(List.of(author, reader, bystander))
                .allSatisfy(person -> assertThat(closeWindowOf(person)).isEmpty());
        assertThat(new Sql(stack.servers().digestDatabase()).run("select item::text from item"))
                .noneMatch(row -> row.contains("hunter2"));
    }

    private Person member() {
        Person member = newAuthor();
        shop.add(member);
        return member;
    }

    private Mail onlyMailTo(Person person) {
        List<Mail> mails = closeWindowOf(person);
        assertThat(mails).hasSize(1);
        return mails.get(0);
    }
}
