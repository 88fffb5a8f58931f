package io.pinback.annotation.identity.credential;

/**
 * Fired when whatever acts in an account's name must stop working. Each kind of credential observes it and ends its
 * own. It is fired inside the transaction, with the person locked.
 */
public record CredentialsEnded(long personId, Cause cause) {
    public enum Cause {
        /** The mailbox's owner has taken up an account that someone else may have made. */
        FIRST_PROOF,
        /** The owner chose to end them while resetting the password. */
        OWNERS_WISH,
        /** The account is being deleted. */
        DELETION
    }

    /** Whether the access that the account gave to others, such as keys and invitations, must end too. */
    public boolean mayHaveChangedHands() {
        return cause == Cause.FIRST_PROOF;
    }
}
