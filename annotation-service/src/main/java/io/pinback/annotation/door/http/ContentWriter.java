package io.pinback.annotation.door.http;

import io.pinback.annotation.platform.storage.FileContent;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyWriter;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** Lets a route answer with {@link FileContent}. */
@Provider
class ContentWriter implements ServerMessageBodyWriter<FileContent> {
    @Override
    public boolean isWriteable(Class<?> type, Type generic, ResteasyReactiveResourceInfo target, MediaType media) {
        return type == FileContent.class;
    }

    @Override
    public boolean isWriteable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type == FileContent.class;
    }

    @Override
    public void writeResponse(FileContent content, Type generic, ServerRequestContext context) {
        var exchange = (ResteasyReactiveRequestContext) context;
        exchange.suspend();
        ContentSender.send(content, exchange.serverRequest().unwrap(RoutingContext.class))
                .onComplete(sent -> exchange.resume());
    }

    /** Quarkus would take this way, which holds a thread, only if the service had a writer interceptor. */
    @Override
    public void writeTo(
            FileContent content,
            Class<?> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, Object> headers,
            OutputStream output)
            throws IOException {
        content.stream().transferTo(output);
    }
}
