package io.pinback.annotation.door.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.door.http.Bearer;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/**
 * Runs a POST that carries {@code Idempotency-Key} at most once. The key, the change and the answer commit together,
 * so a failed request leaves its key unused, and a repeat that races the first waits for it.
 */
@Idempotent
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class IdempotencyInterceptor {
    static final String HEADER = "Idempotency-Key";

    private final RoutingContext http;
    private final SecurityIdentity identity;
    private final ApiRequest request;
    private final StoredAnswers answers;

    IdempotencyInterceptor(RoutingContext http, SecurityIdentity identity, ApiRequest request, StoredAnswers answers) {
        this.http = http;
        this.identity = identity;
        this.request = request;
        this.answers = answers;
    }

    @AroundInvoke
    Object once(InvocationContext call) throws Exception {
        String header = http.request().getHeader(HEADER);
        if (header == null || !call.getMethod().isAnnotationPresent(POST.class)) {
            return call.proceed();
        }
        var key = new StoredAnswers.Key(Bearer.of(identity), Input.name(HEADER, header));
        String fingerprint = key.fingerprint(request.target() + argumentsOf(call));
        return QuarkusTransaction.requiringNew().call(() -> {
            answers.claim(key, fingerprint).ifPresent(IdempotencyInterceptor::replay);
            Object result = call.proceed();
            answers.keep(key, answerOf(call, result));
            return result;
        });
    }

    /** Bodies are compared as they were understood, so another multipart boundary or field order is the same request. */
    private static String argumentsOf(InvocationContext call) throws IOException {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Object argument : call.getParameters()) {
            if (argument instanceof FileUpload file) {
                arguments.add(Secrets.sha256(Files.readAllBytes(file.uploadedFile())));
            } else {
                arguments.add(argument instanceof byte[] bytes ? Secrets.sha256(bytes) : argument);
            }
        }
        return Json.write(arguments);
    }

    private static StoredAnswers.Answer answerOf(InvocationContext call, Object result) {
        if (result instanceof RestResponse<?> response) {
            return new StoredAnswers.Answer(response.getStatus(), Json.write(response.getEntity()));
        }
        ResponseStatus status = call.getMethod().getAnnotation(ResponseStatus.class);
        return new StoredAnswers.Answer(status == null ? 200 : status.value(), Json.write(result));
    }

    /** Thrown, because the method's own return type cannot carry stored JSON. */
    private static void replay(StoredAnswers.Answer first) {
        throw new WebApplicationException(Response.status(first.status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header("Idempotent-Replayed", "true")
                .entity(first.json().getBytes(UTF_8))
                .build());
    }
}
