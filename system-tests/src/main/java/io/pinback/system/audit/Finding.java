package io.pinback.system.audit;

/** One difference between what was promised and what was mailed. */
public record Finding(Kind kind, String detail) {
    public enum Kind {
        /** An acknowledged item is in no mail to one of its recipients. */
        LOST,
        /** An item is listed in two of one person's batches, or twice in one. */
        LISTED_TWICE,
        /** A batch was accepted once more. This alone is allowed after some faults, within a bound. */
        REPEATED,
        /** A batch came again under its key, with another recipient, header or body. */
        CHANGED,
        /** An item reached someone other than its recipients. */
        MISDIRECTED,
        /** A mail has no key or no item, or an item that the API never acknowledged. */
        UNEXPECTED
    }
}
