package io.pinback.annotation.project;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.platform.db.StoredEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.List;

/** A person's place in a project. */
@Entity
class Membership extends StoredEntity {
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
        return new MemberView(id(), person.id(), person.email(), person.name(), role);
    }
}
