package io.pinback.annotation.door.rest;

import io.pinback.annotation.platform.error.ErrorBody;
import io.pinback.annotation.platform.error.Failures;
import io.pinback.annotation.platform.error.Refusal;
import io.quarkus.security.AuthenticationFailedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with the API's one error shape. */
class ErrorAnswers {
    @ServerExceptionMapper
    Response explain(Throwable failure) {
        return answer(Failures.explain(failure));
    }

    /** Quarkus has a mapper of its own for this type, which would send a bare 401 whatever the cause. */
    @ServerExceptionMapper
    Response explainAuthentication(AuthenticationFailedException failure) {
        return explain(failure);
    }

    /** What Jakarta REST raises itself, before a resource is called. */
    @ServerExceptionMapper
    Response explainRouting(WebApplicationException failure) {
        if (failure.getCause() instanceof Refusal refusal) {
            return answer(refusal);
        }
        return answer(
                switch (failure.getResponse().getStatus()) {
                    case 404 ->
                        Refusal.notFound("Nothing is at this address. The API's routes are listed at /openapi.");
                    case 405 -> new Refusal(Refusal.Code.METHOD_NOT_ALLOWED, "This address does not take that method.");
                    case 406 -> Refusal.invalid("The Accept header rules out the type of this answer.");
                    case 413 -> Refusal.tooLarge("The request is too large. An image may be 20 MB.");
                    case 415 ->
                        Refusal.invalid("This call does not take that Content-Type. Files go as multipart/form-data.");
                    case 400 -> Refusal.invalid("The request is malformed, or its body was cut short.");
                    default -> Failures.explain(failure);
                });
    }

    private static Response answer(Refusal refusal) {
        ErrorBody body = ErrorBody.of(refusal);
        Response.ResponseBuilder response =
                Response.status(refusal.code().status()).type(MediaType.APPLICATION_JSON_TYPE);
        refusal.headers().forEach(response::header);
        return response.entity(body).build();
    }
}
