package io.pinback.system.browser;

import static io.pinback.testing.Samples.TEXT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Mail;
import io.pinback.local.api.ApiClient;
import io.pinback.local.demo.DemoDeck;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Types text that is not ASCII into every form that takes free text, and reads it back through the API or in mail. */
@ExtendWith({Chromium.class, SharedStack.class})
class TypedTextIT {
    private static final String NEW_PASSWORD = "Password " + TEXT;

    private final Stack stack;
    private final Review review;
    private final ApiClient api;
    private final String project;

    TypedTextIT(Stack stack) {
        this.stack = stack;
        review = Review.on(stack);
        api = review.reviewer().api();
        project = review.home().getPath();
    }

    @Test
    void aThreadReachesTheAgentAndTheDigestAsTyped(Tab tab) {
        Person watcher = Person.create(stack.admin(), "Watcher").withWindowHeldOpen();
        review.project().add(watcher);
        review.project().watch(watcher);
        tab.openAs(review.reviewer(), review.workspace());

        tab.click(".sheet");
        tab.type("#composer textarea", "Pin " + TEXT);
        tab.click("#composer .primary");
        tab.awaitText(".thread", "Pin " + TEXT);
        var annotation = new Annotation(review.newest().required("id").asLong());
        edit(tab, ".message", "Pin " + TEXT);
        tab.type(".reply textarea", "Reply " + TEXT);
        tab.click(".reply .primary");
        edit(tab, ".message + .message", "Reply " + TEXT);
        tab.type(".reply textarea", "Done " + TEXT);
        tab.click("[formaction$=resolve]");
        awaitValue(tab, annotation.path(), "status", "resolved");
        tab.find("[formaction$=reopen]");
        tab.type(".reply textarea", "Not yet " + TEXT);
        tab.click("[formaction$=reopen]");

        awaitValue(tab, annotation.path(), "body", "Not yet " + TEXT);
        assertThat(review.newest().required("comment").asText()).isEqualTo("Pin " + TEXT + " ñ");
        assertThat(api.get(annotation.path()).findValuesAsText("body"))
                .containsSubsequence("Reply " + TEXT + " ñ", "Done " + TEXT);
        stack.awaitIntake();
        stack.ops().flush(watcher);
        Mail digest = stack.awaitMail(watcher, "Pin " + TEXT + " ñ");
        assertThat(Jsoup.parse(digest.html()).text()).contains("Pin " + TEXT + " ñ");
    }

    @Test
    @Tag("deployment")
    void namesAndTitlesAreStoredAsTyped(Tab tab, @TempDir Path folder) throws IOException {
        tab.openAs(review.reviewer(), review.site());

        tab.click("[data-open=new-project]");
        submit(tab, "#new-project [name=name]", "New " + TEXT);
        awaitValue(tab, "/projects", "name", "New " + TEXT);
        tab.open(review.home() + "/settings");
        submit(tab, "[name=name]", "Project " + TEXT);
        awaitValue(tab, project, "name", "Project " + TEXT);
        tab.open(review.home() + "/keys");
        submit(tab, "[name=name]", "Key " + TEXT);
        awaitValue(tab, project + "/agent_keys", "name", "Key " + TEXT);
        tab.open(review.site() + "/settings/tokens");
        submit(tab, "[name=name]", "Token " + TEXT);
        awaitValue(tab, "/me/tokens", "name", "Token " + TEXT);
        tab.open(review.site() + "/settings");
        submit(tab, "[name=name]", "Person " + TEXT);
        awaitValue(tab, "/me", "name", "Person " + TEXT);

        tab.open(review.workspace());
        tab.click("[aria-label='More about this version']");
        tab.click("[data-open=rename]");
        submit(tab, "#rename input", "Version " + TEXT);
        awaitValue(tab, project + "/screenshots", "title", "Version " + TEXT);
        tab.open(review.site() + "/pages/" + api.get(project + "/pages").requiredAt("/pages/0/id"));
        tab.click("[aria-label='More about this page']");
        tab.click("[data-open=rename]");
        submit(tab, "#rename input", "Page " + TEXT);
        awaitValue(tab, project + "/pages", "name", "Page " + TEXT);
        tab.open(review.home());
        tab.click("[data-open=upload]");
        tab.choose(Files.write(folder.resolve("cart.png"), Project.image()));
        tab.type("#upload [name=title]", "Title " + TEXT);
        submit(tab, "#upload [name=page]", "Upload " + TEXT);
        awaitValue(tab, project + "/pages", "name", "Upload " + TEXT);
        awaitValue(tab, project + "/screenshots", "title", "Title " + TEXT);
    }

    @Test
    @Tag("deployment")
    void aPastedDeckAnApprovalsReasonAndASearchAreReadAsTyped(Tab tab) {
        review.annotate("Pin " + TEXT);
        review.annotate("Another pin");
        tab.openAs(review.reviewer(), review.home() + "/threads");

        tab.type("[name=author]", api.get("/me").requiredAt("/user/name").asText());
        submit(tab, "[name=q]", TEXT);
        tab.await("the one result")
                .untilAsserted(() ->
                        assertThat(tab.find("main").getText()).contains(TEXT).doesNotContain("Another pin"));

        tab.open(review.site() + "/decks/" + demoDeck());
        tab.click(".readiness");
        tab.type("[name=override_reason]", "Reason " + TEXT);
        tab.click("#readiness .primary");
        tab.awaitText(".readiness", "Overridden");
        tab.click(".readiness");
        tab.awaitText("#readiness", "Reason " + TEXT);

        tab.open(review.home() + "/decks");
        tab.click("[data-open=publish]");
        tab.type("[name=html]", "<h1>Deck " + TEXT + "</h1>");
        tab.click("#publish .primary");
        awaitValue(tab, project + "/decks", "title", "Deck " + TEXT);
    }

    @Test
    @Tag("deployment")
    void aShareLinksPasswordAndItsGuestsNameAreReadAsTyped(Tab tab) {
        tab.openAs(review.reviewer(), review.home() + "/share_links?deck_id=" + demoDeck());
        submit(tab, "[name=password]", NEW_PASSWORD);
        String link = tab.find(".copyable code").getText();
        tab.forgetSession();

        tab.open(link + "?to=" + URLEncoder.encode("Client " + TEXT, UTF_8));
        assertThat(tab.valueOf("[name=name]")).isEqualTo("Client " + TEXT);
        submit(tab, "[name=password]", NEW_PASSWORD);
        tab.find("iframe.shown");
        assertThat(tab.run("return new URLSearchParams(location.search).get('to')"))
                .isEqualTo("Client " + TEXT);

        tab.open(review.site() + "/guest");
        assertThat(tab.valueOf("[name=name]")).isEqualTo("Client " + TEXT);
        submit(tab, "[name=name]", "Guest " + TEXT);
        tab.awaitText("#toast", "Name saved");
        tab.reload();
        assertThat(tab.valueOf("[name=name]")).isEqualTo("Guest " + TEXT);
    }

    /** Each password is chosen in one form, and must then pass the sign-in that accepts those made over the API. */
    @Test
    @Tag("deployment")
    void accountsGetTheNamesAndPasswordsThatWereTyped(Tab tab) {
        String invited = "invited-" + UUID.randomUUID() + "@example.test";
        tab.open(api.post(project + "/invitations", Map.of("email", invited))
                .required("private_link")
                .asText());
        tab.type("[name=name]", "Invited " + TEXT);
        submit(tab, "[name=password]", NEW_PASSWORD);
        tab.find("[aria-label='Your account']");
        awaitValue(tab, project + "/members", "name", "Invited " + TEXT);
        tab.open(review.site() + "/settings");
        tab.type("[name=current_password]", NEW_PASSWORD);
        submit(tab, "[name=password]", Tab.PASSWORD);
        tab.awaitText("#toast", "Password changed");
        tab.forgetSession();
        tab.openAs(new Person(0, invited, null), review.site());
        tab.forgetSession();

        stack.admin().patch("/users/" + review.reviewer().id(), Map.of("administrator", true));
        String made = "made-" + UUID.randomUUID() + "@example.test";
        tab.openAs(review.reviewer(), review.site() + "/accounts");
        tab.type("[action='/accounts'] [name=name]", "Made " + TEXT);
        submit(tab, "[action='/accounts'] [name=email]", made);
        String link = tab.find(".copyable code").getText();
        submit(tab, "[type=search]", "Made " + TEXT);
        tab.await("the one account")
                .untilAsserted(() -> assertThat(tab.find(".list").getText())
                        .contains("Made " + TEXT, made)
                        .doesNotContain(Stack.ADMIN_EMAIL));
        tab.forgetSession();
        tab.open(link);
        submit(tab, "[name=password]", Tab.PASSWORD);
        tab.find("[aria-label='Your account']");
        tab.forgetSession();
        tab.openAs(new Person(0, made, null), review.site());
    }

    private long demoDeck() {
        return DemoDeck.publish(api, review.project().id()).required("deck_id").asLong();
    }

    /** Adds a letter to a message, which sends all of its text through a form once more. */
    private static void edit(Tab tab, String message, String text) {
        tab.awaitText(message + " .text", text);
        tab.actions().moveToElement(tab.find(message)).perform();
        tab.click(message + " [data-edit]");
        tab.press(" ñ");
        tab.click(message + " .edit .primary");
        tab.awaitText(message + " .text", text + " ñ");
    }

    private static void submit(Tab tab, String field, String text) {
        tab.find(field).clear();
        tab.type(field, text + Keys.ENTER);
    }

    private void awaitValue(Tab tab, String path, String field, String value) {
        tab.await(field + " at " + path)
                .untilAsserted(
                        () -> assertThat(api.get(path).findValuesAsText(field)).contains(value));
    }
}
