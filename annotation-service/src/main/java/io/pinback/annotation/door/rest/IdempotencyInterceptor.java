package io.pinback.annotation.door.rest;

import io.pinback.annotation.door.http.Bearer;
import io.pinback.annotation.platform.db.PreparedChange;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.POST;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Runs a POST that carries {@code Idempotency-Key} at most once, as an {@link IdempotentCall}. */
@Idempotent
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class IdempotencyInterceptor {
    static final String HEADER = "Idempotency-Key";

    private final RoutingContext http;
    private final SecurityIdentity identity;
    private final ApiRequest request;
    private final IdempotentCall idempotent;

    IdempotencyInterceptor(
            RoutingContext http, SecurityIdentity identity, ApiRequest request, IdempotentCall idempotent) {
        this.http = http;
        this.identity = identity;
        this.request = request;
        this.idempotent = idempotent;
    }

    @AroundInvoke
    Object once(InvocationContext call) throws Exception {
        String header = http.request().getHeader(HEADER);
        if (header == null || !call.getMethod().isAnnotationPresent(POST.class)) {
            return call.proceed();
        }
        var key = new StoredAnswers.Key(Bearer.of(identity), Input.name(HEADER, header));
        String fingerprint = key.fingerprint(request.target() + argumentsOf(call));
        ResponseStatus status = call.getMethod().getAnnotation(ResponseStatus.class);
        idempotent.begin(key, fingerprint, status == null ? 200 : status.value());
        if (call.getMethod().isAnnotationPresent(CommitsItself.class)) {
            idempotent.replayIfAnswered();
            return call.proceed();
        }
        return idempotent.commit(new PreparedChange<>(call::proceed));
    }

    /** Bodies are compared as they were understood, so another multipart boundary or field order is the same request. */
    private static String argumentsOf(InvocationContext call) throws IOException {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Object argument : call.getParameters()) {
            if (argument instanceof FileUpload file) {
                arguments.add(Secrets.sha256(file.uploadedFile()));
            } else if (argument instanceof List<?> files) {
                for (Object each : files) {
                    arguments.add(each instanceof FileUpload file ? Secrets.sha256(file.uploadedFile()) : each);
                }
            } else {
                arguments.add(argument instanceof byte[] bytes ? Secrets.sha256(bytes) : argument);
            }
        }
        return Json.write(arguments);
    }
}
