package io.pinback.annotation.door.web.inbox;

import io.pinback.annotation.identity.account.Profiles;
import io.pinback.annotation.identity.account.UserView;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.subscription.Subscriptions;
import io.pinback.annotation.notify.subscription.ThreadState;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/**
 * The link beside each thread in a digest. Only a POST mutes, because mail scanners open links. The page shows nothing of
 * the thread, or whoever holds one digest could read all the others by changing the number.
 */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
@PermitAll
class MutePages {
    @CheckedTemplate(basePath = "inbox")
    static class Templates {
        private Templates() {}

        static native TemplateInstance mute(String email, String token, long id, boolean muted, boolean undone);
    }

    private final Profiles profiles;
    private final Subscriptions subscriptions;

    MutePages(Profiles profiles, Subscriptions subscriptions) {
        this.profiles = profiles;
        this.subscriptions = subscriptions;
    }

    @GET
    @Path("unsubscribe/{token}/threads/{id}")
    public TemplateInstance show(String token, long id) {
        UserView reader = profiles.subscriber(token);
        ThreadState state = subscriptions
                .ofThread(Caller.person(reader.id()), id)
                .subscription()
                .state();
        return Templates.mute(reader.email(), token, id, state == ThreadState.MUTED, false);
    }

    @POST
    @Path("unsubscribe/{token}/threads/{id}")
    public TemplateInstance mute(String token, long id) {
        return choose(token, id, ThreadState.MUTED);
    }

    /** Whoever got the mail was hearing of the thread, perhaps only because they followed it. */
    @POST
    @Path("unsubscribe/{token}/threads/{id}/undo")
    public TemplateInstance undo(String token, long id) {
        return choose(token, id, ThreadState.FOLLOWING);
    }

    private TemplateInstance choose(String token, long id, ThreadState state) {
        UserView reader = profiles.subscriber(token);
        subscriptions.chooseForThread(Caller.person(reader.id()), id, state.wireName());
        return Templates.mute(reader.email(), token, id, state == ThreadState.MUTED, state != ThreadState.MUTED);
    }
}
