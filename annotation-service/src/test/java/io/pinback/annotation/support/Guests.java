package io.pinback.annotation.support;

import io.pinback.testing.Samples;

/** Share links, and the guests who come by them. */
public final class Guests {
    private Guests() {}

    /** The path of a new link to the project at that path. */
    public static String link(Client owner, String project, Object... wanted) {
        return Client.local(
                Client.body(owner.post(project + "/share_links", wanted).statusCode(201))
                        .required("url")
                        .textValue());
    }

    public static Browser enter(String link) {
        return Browser.after(Browser.SIGNED_OUT.post(link, "name", Samples.GUEST));
    }
}
