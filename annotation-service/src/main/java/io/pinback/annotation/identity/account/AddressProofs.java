package io.pinback.annotation.identity.account;

import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** Records that an account's address is proven. The calling operation has checked the proof. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class AddressProofs {
    private final Profiles profiles;
    private final Credentials credentials;

    AddressProofs(Profiles profiles, Credentials credentials) {
        this.profiles = profiles;
        this.credentials = credentials;
    }

    /** For a proof given while signed in to the account, which shows that its holder owns the mailbox. */
    public void confirm(long personId) {
        profiles.change(personId, Person::prove);
    }

    /**
     * For a proof given while signed out. The first one ends all credentials, since a stranger may have set them up.
     */
    public void claim(long personId) {
        profiles.change(personId, person -> {
            if (!person.isProven()) {
                person.prove();
                person.dropPassword();
                credentials.endAll(personId, CredentialsEnded.Cause.FIRST_PROOF);
            }
        });
    }
}
