package io.pinback.annotation.door.hook;

import io.pinback.annotation.identity.block.MailReport;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The hooks whose secret is set. A secret that cannot be used stops the start, before any work begins. */
@Singleton
@Startup(Interceptor.Priority.PLATFORM_BEFORE + 2)
class MailHooks {
    /** The reader gives only the reports that block an address, and refuses a body that is not the provider's. */
    record Hook(SenderCheck sender, Function<byte[], List<MailReport>> reader) {}

    private final Map<String, Hook> byName = new HashMap<>();

    MailHooks(HookSettings settings) {
        given(settings.secret()).map(BasicPassword::new).ifPresent(password -> {
            byName.put(SesReports.SOURCE, new Hook(password, SesReports::read));
            byName.put(PostmarkReports.SOURCE, new Hook(password, PostmarkReports::read));
            byName.put(DsnReports.SOURCE, new Hook(password, DsnReports::read));
        });
        given(settings.sendgridKey())
                .map(key -> new Hook(new SendGridSignature(key), SendGridReports::read))
                .ifPresent(hook -> byName.put(SendGridReports.SOURCE, hook));
        given(settings.resendSecret())
                .map(secret -> new Hook(new ResendSignature(secret), ResendReports::read))
                .ifPresent(hook -> byName.put(ResendReports.SOURCE, hook));
    }

    Optional<Hook> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** A secret that was read from a file often ends in a line break. */
    private static Optional<String> given(Optional<String> setting) {
        return setting.map(String::strip).filter(secret -> !secret.isEmpty());
    }
}
