package io.pinback.system;

import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Stack;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/**
 * Hands a test's constructor or method the one {@link Stack} of the run: one replica of each service, and real windows
 * of two seconds. A test makes its own people and projects, stops any replica that it adds, and expects others' data.
 */
public final class SharedStack extends TypeBasedParameterResolver<Stack> {
    public static final Duration WINDOW = Duration.ofSeconds(2);

    @Override
    public Stack resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(Namespace.create(SharedStack.class))
                .computeIfAbsent(Stack.class, type -> start(), Stack.class);
    }

    private static Stack start() {
        var stack = new Stack("shared");
        ServiceProcess annotation = stack.addAnnotationService(Map.of());
        ServiceProcess digest = stack.addDigestService(Map.of("PINBACK_DIGEST_WINDOW", WINDOW.toString()));
        annotation.awaitReady();
        digest.awaitReady();
        return stack;
    }
}
