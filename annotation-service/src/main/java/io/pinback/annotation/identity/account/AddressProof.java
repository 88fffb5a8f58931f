package io.pinback.annotation.identity.account;

/** Whether an account's holder is known to own its mail address. */
public enum AddressProof {
    /** They used a link that went only there, or an administrator or a provider vouches for it. */
    PROVEN,
    /** It gets no digests, and cannot be added to a project by its address. */
    UNPROVEN,
    /** The account was made before addresses were confirmed. It counts as proven, except for sign-on and resets. */
    ASSUMED
}
