package io.pinback.annotation.door.web.inbox;

import io.pinback.annotation.door.web.common.Subscribers;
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

    private final Subscribers subscribers;
    private final Subscriptions subscriptions;

    MutePages(Subscribers subscribers, Subscriptions subscriptions) {
        this.subscribers = subscribers;
        this.subscriptions = subscriptions;
    }

    @GET
    @Path("unsubscribe/{token}/threads/{id}")
    public TemplateInstance show(String token, long id) {
        Subscribers.Subscriber reader = subscribers.find(token);
        ThreadState state =
                subscriptions.ofThread(reader.caller(), id).subscription().state();
        return Templates.mute(reader.email(), token, id, state == ThreadState.MUTED, false);
    }

    @POST
    @Path("unsubscribe/{token}/threads/{id}")
    public TemplateInstance mute(String token, long id) {
        return choose(token, id, ThreadState.MUTED);
    }

    /** Undoing sets the thread to followed, since following may have been the only reason for the mail. */
    @POST
    @Path("unsubscribe/{token}/threads/{id}/undo")
    public TemplateInstance undo(String token, long id) {
        return choose(token, id, ThreadState.FOLLOWING);
    }

    private TemplateInstance choose(String token, long id, ThreadState state) {
        Subscribers.Subscriber reader = subscribers.find(token);
        subscriptions.chooseForThread(reader.caller(), id, state.wireName());
        return Templates.mute(reader.email(), token, id, state == ThreadState.MUTED, state != ThreadState.MUTED);
    }
}
