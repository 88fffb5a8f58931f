package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Sql;
import io.pinback.system.smtp.Reaction;
import io.pinback.system.smtp.Script;
import io.pinback.system.smtp.Stage;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The mail server, or annotation-service itself, fails while invitations and password links wait. */
class LinkMailFaultsIT extends Scenario {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final String invited = newAddress();
    private Sql database;

    @BeforeEach
    void connect() {
        database = new Sql(stack.servers().annotationDatabase());
    }

    @Test
    void mailsOutliveAKillAndAnHoursOutageAndNoTokenIsStored() {
        Person forgetful = Person.create(stack.admin(), "Forgetful");
        smtp.close();
        String shown = invite(invited).required("private_link").asText();
        askForReset(forgetful);
        await("an attempt at each")
                .until(() -> database.number("select count(*) from link_mail where last_error is not null") == 2);

        ServiceProcess service = stack.annotationServices().get(0);
        service.kill();
        assertThat(everythingStored()).contains(invited).doesNotContain("pbi_", "pbr_");
        database.run("""
                update link_mail set created_at = created_at - interval '61 minutes', due_at = now();
                update password_link set expires_at = expires_at - interval '61 minutes'""");
        smtp.start();
        service.start();
        service.awaitReady();
        awaitEmptyQueue();

        assertThat(linksTo(forgetful.email())).singleElement().matches(LinkMailFaultsIT::opens);
        assertThat(linksTo(invited)).singleElement().matches(LinkMailFaultsIT::opens);
        assertThat(shown).matches(LinkMailFaultsIT::opens, "opens");
        assertThat(everythingStored()).doesNotContain("pbi_", "pbr_");
    }

    @Test
    void aQuotaLosesNoMailAndALinkThatEndedMeanwhileIsNotMailed() {
        smtp.follow(Script.always(Stage.CONTENT, new Reaction.Refuse(550, "5.4.5 Daily user sending limit exceeded")));
        String cancelled = newAddress();
        invite(invited);
        long id = invite(cancelled).requiredAt("/invitation/id").asLong();
        await("two rounds of refusals").until(() -> smtp.arrivalsAt(Stage.CONTENT) >= 4);

        review.project().owner().delete(invitations() + "/" + id);
        invite(invited);
        await("the end of the outdated mails").until(() -> database.number("select count(*) from link_mail") == 1);
        smtp.follow(Script.WELL_BEHAVED);
        awaitEmptyQueue();

        assertThat(linksTo(invited)).singleElement().matches(LinkMailFaultsIT::opens);
        assertThat(linksTo(cancelled)).isEmpty();
    }

    @Test
    void aRefusedRecipientIsTriedOnce() {
        smtp.follow(Script.always(Stage.RECIPIENT, new Reaction.Refuse(550, "5.1.1 No such user")));
        invite(invited);
        awaitEmptyQueue();

        assertThat(smtp.arrivalsAt(Stage.RECIPIENT)).isOne();
    }

    @Test
    void ifAnAcceptanceIsLostTheLinksOfBothMailsWork() {
        var first = new AtomicBoolean(true);
        smtp.follow((stage, recipient) ->
                stage == Stage.ACCEPTED && first.getAndSet(false) ? Reaction.DROP : Reaction.PROCEED);
        invite(invited);
        awaitEmptyQueue();

        assertThat(linksTo(invited)).hasSize(2).allMatch(LinkMailFaultsIT::opens);
    }

    private JsonNode invite(String address) {
        return review.project().owner().post(invitations(), Map.of("email", address));
    }

    private String invitations() {
        return "/projects/" + review.project().id() + "/invitations";
    }

    private void askForReset(Person person) {
        assertThat(status(HttpRequest.newBuilder(stack.appUrl().resolve("/password"))
                        .header("Origin", stack.appUrl().toString())
                        .header("Sec-Fetch-Site", "same-origin")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofString("email=" + person.email()))))
                .isEqualTo(200);
    }

    private void awaitEmptyQueue() {
        await("an empty queue").until(() -> database.number("select count(*) from link_mail") == 0);
    }

    private List<String> linksTo(String address) {
        return smtp.mailTo(address).stream()
                .map(mail -> mail.text().replaceFirst("(?s).*?(http://\\S+).*", "$1"))
                .toList();
    }

    private String everythingStored() {
        return String.join("", database.run("select schema_to_xml('public', false, false, '')"));
    }

    private static boolean opens(String link) {
        return status(HttpRequest.newBuilder(URI.create(link))) == 200;
    }

    private static int status(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), BodyHandlers.discarding()).join().statusCode();
    }

    private static String newAddress() {
        return UUID.randomUUID() + "@example.test";
    }
}
