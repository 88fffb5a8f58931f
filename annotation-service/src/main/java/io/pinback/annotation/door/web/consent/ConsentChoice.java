package io.pinback.annotation.door.web.consent;

import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.grant.GrantTerms;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a person answered on a consent form. With no project, it is for all of theirs. */
record ConsentChoice(
        boolean allows,
        boolean onlyReading,
        boolean managesMembers,
        @Nullable Long projectId) {
    private static final Pattern ID = Pattern.compile("\\d{1,18}");

    /** Refuses a malformed project id, which must not be read as "all projects". */
    static ConsentChoice of(
            @Nullable String decision,
            @Nullable String onlyReading,
            @Nullable String manageMembers,
            @Nullable String project) {
        if (project != null && !project.isEmpty() && !ID.matcher(project).matches()) {
            throw Refusal.invalid("project_id must be one of your projects, or empty for all.");
        }
        return new ConsentChoice(
                "allow".equals(decision),
                onlyReading != null,
                "true".equals(manageMembers),
                project == null || project.isEmpty() ? null : Long.valueOf(project));
    }

    /** A person may give less than the app asks for, and never more. */
    GrantTerms termsFor(Scope asked) {
        Scope scope = onlyReading ? Scope.MCP_READ : asked;
        return new GrantTerms(scope, managesMembers && scope == Scope.MCP_WRITE, projectId);
    }
}
