package io.pinback.annotation.project.access;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.support.Client;
import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusMock;
import org.jdbi.v3.core.Jdbi;

/** No caller is read-only yet. This makes one, to show that each operation asks for the permission that it needs. */
public class ReadOnlyAccess extends Access {
    private final long readerId;

    private ReadOnlyAccess(long readerId) {
        super(Arc.container().select(Jdbi.class).get());
        this.readerId = readerId;
    }

    /** Lasts until the end of the test. */
    public static void installFor(Client reader) {
        QuarkusMock.installMockForType(new ReadOnlyAccess(reader.id()), Access.class);
    }

    @Override
    boolean grants(Caller caller, Role role, Permission permission) {
        return super.grants(caller, role, permission)
                && (caller.onBehalfOf() != readerId || permission == Permission.READ);
    }
}
