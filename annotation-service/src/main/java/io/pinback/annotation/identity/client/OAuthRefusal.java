package io.pinback.annotation.identity.client;

import com.nimbusds.oauth2.sdk.ErrorObject;

/** An error with one of OAuth's own codes, by which clients decide what to do. */
public final class OAuthRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorObject error;

    public OAuthRefusal(ErrorObject kind, String sentence) {
        super(sentence, null, false, false);
        error = kind.setDescription(ErrorObject.removeIllegalChars(sentence));
    }

    public ErrorObject error() {
        return error;
    }
}
