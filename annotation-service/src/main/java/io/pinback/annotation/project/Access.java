package io.pinback.annotation.project;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The one place that decides who may reach a project. Administrators get no exception. */
@ApplicationScoped
public class Access {
    private final Sql sql;

    Access(Sql sql) {
        this.sql = sql;
    }

    public Optional<Role> roleIn(Caller caller, long projectId) {
        if (!caller.isAimedAt(projectId)) {
            return Optional.empty();
        }
        return caller.key().isPresent() ? Optional.of(Role.API_KEY) : roleOf(caller.self(), projectId);
    }

    public boolean reaches(Caller caller, long projectId) {
        return roleIn(caller, projectId).isPresent();
    }

    public Role require(Caller caller, long projectId) {
        return roleIn(caller, projectId).orElseThrow(() -> Refusal.notFound("project", projectId));
    }

    /** The deed completes the sentence "Only an owner of the project can …". */
    public void requireOwner(Caller caller, long projectId, String deed) {
        if (require(caller, projectId) != Role.OWNER) {
            throw Refusal.forbidden("Only an owner of the project can %s.".formatted(deed));
        }
    }

    public boolean isMember(long personId, long projectId) {
        return roleOf(personId, projectId).isPresent();
    }

    private Optional<Role> roleOf(long personId, long projectId) {
        return sql.first(
                "select role from membership where person_id = ? and project_id = ?",
                row -> Role.valueOf(row.getString(1)),
                personId,
                projectId);
    }
}
