package io.pinback.annotation.door.rest;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.annotation.platform.json.Json;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** Has answers written with the API's mapper. */
@Provider
class ApiJson implements ContextResolver<ObjectMapper> {
    @Override
    public ObjectMapper getContext(Class<?> type) {
        return Json.MAPPER;
    }
}
