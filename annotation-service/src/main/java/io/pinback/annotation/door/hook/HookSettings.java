package io.pinback.annotation.door.hook;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** Each secret switches on the hooks that use it. */
@ConfigMapping(prefix = "pinback.mail.hook")
public interface HookSettings {
    Optional<String> secret();

    Optional<String> sendgridKey();

    Optional<String> resendSecret();
}
