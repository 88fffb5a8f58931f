package io.pinback.annotation.support;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.config.HttpClientConfig;
import io.restassured.config.ObjectMapperConfig;
import io.restassured.config.RestAssuredConfig;
import org.apache.http.impl.client.DefaultHttpClient;
import org.apache.http.params.BasicHttpParams;

/** By default REST Assured makes a JSON mapper and searches the class path for each request, which is most of its cost. */
final class Requests {
    private static final ObjectMapper JSON = new ObjectMapper().findAndRegisterModules();
    private static final int TIMEOUT_MILLIS = 30_000;

    @SuppressWarnings("deprecation") // REST Assured takes no newer client.
    static final RestAssuredConfig CONFIG = RestAssuredConfig.config()
            .objectMapperConfig(new ObjectMapperConfig().jackson2ObjectMapperFactory((type, charset) -> JSON))
            .httpClient(new HttpClientConfig()
                    .httpClientFactory(() -> new DefaultHttpClient(new BasicHttpParams()))
                    .setParam("http.socket.timeout", TIMEOUT_MILLIS));

    private Requests() {}
}
