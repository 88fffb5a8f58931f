package io.pinback.annotation.project.member;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.project.access.Role;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.List;

/** A person's place in a project. */
@Entity
class Membership extends StoredEntity implements InProject {
    @ManyToOne(fetch = FetchType.LAZY)
    private Project project;

    @ManyToOne(fetch = FetchType.LAZY)
    private Person person;

    @Enumerated(EnumType.STRING)
    private Role role;

    protected Membership() {}

    Membership(Project project, Person person, Role role) {
        this.project = project;
        this.person = person;
        this.role = role;
    }

    static List<Membership> ofProject(long projectId) {
        return list("from Membership m join fetch m.person where m.project.id = ?1 order by m.id", projectId);
    }

    /** An owner whose account is disabled can manage nothing, and so does not count. */
    static List<Membership> enabledOwnersOf(Project project) {
        return list("project = ?1 and role = ?2 and not person.disabled", project, Role.OWNER);
    }

    /** The answer stays true only while the project is locked. */
    boolean isLastOwner() {
        return role == Role.OWNER && enabledOwnersOf(project).stream().allMatch(owner -> owner.id() == id());
    }

    @Override
    public long projectId() {
        return project.id();
    }

    Project project() {
        return project;
    }

    Person person() {
        return person;
    }

    Role role() {
        return role;
    }

    void assign(Role newRole) {
        role = newRole;
    }

    MemberView view() {
        return new MemberView(id(), person.id(), person.email(), person.isProven(), person.name(), role);
    }
}
