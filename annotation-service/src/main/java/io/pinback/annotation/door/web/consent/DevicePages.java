package io.pinback.annotation.door.web.consent;

import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.client.OAuthClient;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.ProjectView;
import io.pinback.annotation.project.Projects;
import io.pinback.annotation.project.grant.DeviceCodes;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Path("/oauth/device")
@Produces(MediaType.TEXT_HTML)
@Blocking
class DevicePages {
    @CheckedTemplate(basePath = "consent", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        private Templates() {}

        static native TemplateInstance enterCode();

        static native TemplateInstance device(DeviceCodes.Request request, List<ProjectView> projects, String code);

        static native TemplateInstance decided(OAuthClient client, boolean allowed);
    }

    private final Visitor visitor;
    private final DeviceCodes devices;
    private final Projects projects;

    DevicePages(Visitor visitor, DeviceCodes devices, Projects projects) {
        this.visitor = visitor;
        this.devices = devices;
        this.projects = projects;
    }

    @GET
    public TemplateInstance ask(@QueryParam("user_code") @Nullable String code) {
        return code == null || code.isBlank()
                ? Templates.enterCode()
                : Templates.device(
                        devices.find(visitor.caller(), code),
                        projects.list(visitor.caller()).projects(),
                        code.toUpperCase(Locale.ROOT));
    }

    @POST
    public TemplateInstance decide(
            @FormParam("user_code") @Nullable String code,
            @FormParam("decision") @Nullable String decision,
            @FormParam("only_reading") @Nullable String onlyReading,
            @FormParam("manage_members") @Nullable String manageMembers,
            @FormParam("project_id") @Nullable String project) {
        var choice = ConsentChoice.of(decision, onlyReading, manageMembers, project);
        DeviceCodes.Request request = devices.find(visitor.caller(), Input.required("user_code", code));
        if (choice.allows()) {
            devices.approve(visitor.caller(), request, choice.termsFor(request.scope()));
        } else {
            devices.deny(request);
        }
        return Templates.decided(request.client(), choice.allows());
    }
}
