package io.pinback.annotation.identity.signon;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Someone as a provider describes them. The issuer and the subject say who they are, and the rest may change.
 *
 * @param email null if the provider gave none that could be an account's
 * @param isIncomplete whether the provider had more to say about the address, and could not be asked
 */
public record ProviderIdentity(
        String issuer,
        String subject,
        @Nullable String email,
        boolean isEmailVerified,
        @Nullable String name,
        boolean isIncomplete) {
    private static final Pattern GOOGLE = Pattern.compile("(https://)?accounts\\.google\\.com");

    private static final List<String> VOUCHING_CLAIMS = List.of("email_verified", "xms_edov");

    /**
     * Reads an ID token, and asks for the provider's UserInfo if that leaves the address in doubt. Some providers keep the
     * address out of the token, and Okta only whether it is verified.
     */
    public static ProviderIdentity of(Map<String, Object> token, Supplier<Optional<Map<String, Object>>> userInfo) {
        if (token.containsKey("email") && VOUCHING_CLAIMS.stream().anyMatch(token::containsKey)) {
            return of(token);
        }
        return userInfo.get()
                .map(more -> of(completed(token, more)))
                .orElseGet(() -> of(token).asIncomplete());
    }

    private static Map<String, Object> completed(Map<String, Object> token, Map<String, Object> more) {
        boolean isAboutTheSame = Objects.equals(more.get("sub"), token.get("sub"))
                && (!token.containsKey("email") || Objects.equals(more.get("email"), token.get("email")));
        Map<String, Object> claims = new HashMap<>(isAboutTheSame ? more : Map.of());
        claims.putAll(token);
        return claims;
    }

    /** Reads claims whose signature, issuer and audience have been checked. */
    static ProviderIdentity of(Map<String, Object> claims) {
        String issuer = text(claims, "iss").orElseThrow();
        String subject =
                text(claims, "sub").orElseThrow(() -> Refusal.invalid("The provider did not say who you are."));
        String email = text(claims, "email")
                .filter(ProviderIdentity::staysTheSameMailbox)
                .flatMap(given -> unlessRefused(() -> Input.email("email", given)))
                .orElse(null);
        String name = Stream.of("name", "preferred_username")
                .flatMap(claim -> text(claims, claim).stream())
                .flatMap(given -> unlessRefused(() -> Input.name("name", given)).stream())
                .findFirst()
                .orElse(null);
        return new ProviderIdentity(
                issuer, subject, email, email != null && vouches(issuer, email, claims), name, false);
    }

    private ProviderIdentity asIncomplete() {
        return new ProviderIdentity(issuer, subject, email, isEmailVerified, name, true);
    }

    Optional<String> verifiedEmail() {
        return Optional.ofNullable(email).filter(address -> isEmailVerified);
    }

    /**
     * Entra says {@code xms_edov} in place of the standard claim. Google says "verified" of any address that was once
     * confirmed, and knows the present holder only of its own mailboxes and those of a hosted domain.
     */
    private static boolean vouches(String issuer, String email, Map<String, Object> claims) {
        boolean isOutsideGoogle =
                GOOGLE.matcher(issuer).matches() && !email.endsWith("@gmail.com") && !claims.containsKey("hd");
        return !isOutsideGoogle
                && VOUCHING_CLAIMS.stream()
                        .map(claim -> String.valueOf(claims.get(claim)))
                        .anyMatch(value -> value.equalsIgnoreCase("true") || value.equals("1"));
    }

    /** False if lower-casing would give another mailbox, as when the Kelvin sign becomes "k". */
    private static boolean staysTheSameMailbox(String address) {
        return address.codePoints().noneMatch(letter -> letter > 127 && Character.toLowerCase(letter) <= 127);
    }

    private static Optional<String> text(Map<String, Object> claims, String name) {
        return claims.get(name) instanceof String value && !value.isBlank() ? Optional.of(value) : Optional.empty();
    }

    private static Optional<String> unlessRefused(Supplier<String> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Refusal unfit) {
            return Optional.empty();
        }
    }
}
