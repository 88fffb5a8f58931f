package io.pinback.annotation.door.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.WesternSpelling;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jboss.resteasy.reactive.common.util.CaseInsensitiveMap;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/**
 * Decodes the text fields of a multipart form. They seldom name their encoding, and a Windows shell sends its own code
 * page. Quarkus is set to read such a field byte for character, so that nothing is lost before this looks at it.
 */
class MultipartText {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private static final char UNDECODABLE = '\uFFFD';

    @ServerRequestFilter
    @WithFormRead
    @MultipartForm
    void decodeFields(ResteasyReactiveContainerRequestContext request) {
        FormData form = ((ResteasyReactiveRequestContext) request.getServerRequestContext()).getFormData();
        if (form == null) {
            return;
        }
        List<String> names = new ArrayList<>();
        form.forEach(names::add);
        for (String name : names) {
            FormValue field = form.getFirst(name);
            if (!field.isFileItem()) {
                form.put(name, decode(field), new CaseInsensitiveMap<>());
            }
        }
    }

    private static String decode(FormValue field) {
        String type = String.valueOf(field.getHeaders().getFirst("Content-Type"));
        if (type.toLowerCase(Locale.ROOT).contains("charset=")) {
            return requireWhole(field.getValue());
        }
        byte[] bytes = field.getValue().getBytes(StandardCharsets.ISO_8859_1);
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            String western = requireWhole(new String(bytes, WESTERN));
            if (!WesternSpelling.fits(western)) {
                throw unreadable();
            }
            return western;
        }
    }

    private static String requireWhole(String text) {
        if (text.indexOf(UNDECODABLE) >= 0) {
            throw unreadable();
        }
        return text;
    }

    private static Refusal unreadable() {
        return Refusal.invalid("A field of the form is in an unknown encoding. Send it as UTF-8, or name its charset.");
    }
}
