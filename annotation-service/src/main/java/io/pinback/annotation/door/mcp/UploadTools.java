package io.pinback.annotation.door.mcp;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.content.element.ElementMapReader;
import io.pinback.annotation.content.screenshot.UploadTarget;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.content.upload.UploadLinks;
import io.pinback.annotation.content.upload.Uploads;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.project.access.Permission;
import io.quarkiverse.mcp.server.Tool;
import io.quarkiverse.mcp.server.Tool.Annotations;
import io.quarkiverse.mcp.server.ToolArg;
import io.quarkiverse.mcp.server.ToolGuardrails;
import io.quarkiverse.mcp.server.ToolResponse;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class UploadTools {
    private static final String TITLE = "What this version shows, such as \"After the contrast fix\".";
    private static final String PAGE =
            "The page that this is a version of, such as /checkout; the title by default. A new name makes a new page.";
    private static final String ELEMENTS =
            "The image's element map, as /static/elements.js builds it: {url, elements: [{selector, tag, text, source, box: [x, y, width, height]}]}.";

    record WantedViewport(
            @JsonProperty(required = true) @OneOf({"desktop", "tablet", "mobile"}) @Nullable
            String viewport,

            @JsonProperty("mime_type") @OneOf({"image/png", "image/jpeg", "image/webp"}) @Nullable
            String mimeType) {}

    public record SingleUpload(
            long screenshotId,
            long pageId,
            String annotateUrl,
            @JsonUnwrapped UploadLinks.UploadLink upload) {}

    private final ToolCall call;
    private final Uploads uploads;
    private final UploadLinks links;

    UploadTools(ToolCall call, Uploads uploads, UploadLinks links) {
        this.call = call;
        this.uploads = uploads;
        this.links = links;
    }

    @Tool(
            name = "create_screenshot",
            description =
                    "Publish a desktop screenshot from base64. If you can run curl, prefer create_screenshot_upload, which keeps the image out of your context. Give the reviewer the annotate_url.",
            annotations =
                    @Annotations(
                            readOnlyHint = false,
                            destructiveHint = false,
                            idempotentHint = false,
                            openWorldHint = false))
    @ToolGuardrails(output = ArgumentFaults.class)
    @Needs(Permission.UPLOAD)
    ToolResponse createScreenshot(
            @ToolArg(description = TITLE) String title,
            @ToolArg(name = "image_base64", description = "A PNG, JPEG or WebP file of up to 20 MB, in base64.")
                    String imageBase64,
            @ToolArg(description = ELEMENTS, required = false) @Nullable Map<String, Object> elements,
            @ToolArg(name = "page_name", description = PAGE, required = false) @Nullable String pageName,
            @ToolArg(name = "mime_type", required = false) @OneOf({"image/png", "image/jpeg", "image/webp"}) @Nullable
                    String mimeType,
            @ToolArg(name = "project_id", required = false) @Nullable Long projectId) {
        return call.answer(
                projectId,
                caller -> uploads.prepare(
                                caller,
                                UploadTarget.onPageNamed(title, pageName),
                                null,
                                () -> decode(imageBase64),
                                elements == null ? null : ElementMapReader.read(Json.write(elements)))
                        .commit());
    }

    @Tool(
            name = "create_screenshot_upload",
            description =
                    "Create a desktop screenshot and get a link for its file. Within ten minutes, run: curl -sS --fail-with-body -T FILE UPLOAD_URL. An element map goes the same way to elements_url. Then give the reviewer the annotate_url.",
            annotations =
                    @Annotations(
                            readOnlyHint = false,
                            destructiveHint = false,
                            idempotentHint = false,
                            openWorldHint = false))
    @ToolGuardrails(output = ArgumentFaults.class)
    @Needs(Permission.UPLOAD)
    ToolResponse createUpload(
            @ToolArg(description = TITLE) String title,
            @ToolArg(name = "page_name", description = PAGE, required = false) @Nullable String pageName,
            @ToolArg(name = "mime_type", required = false) @OneOf({"image/png", "image/jpeg", "image/webp"}) @Nullable
                    String mimeType,
            @ToolArg(name = "project_id", required = false) @Nullable Long projectId) {
        return call.answer(projectId, caller -> {
            var desktop = new UploadLinks.Wanted(Viewport.DESKTOP.wireName(), mimeType);
            UploadLinks.Announced made =
                    links.announce(caller, UploadTarget.onPageNamed(title, pageName), List.of(desktop), null);
            return new SingleUpload(
                    made.screenshotId(),
                    made.pageId(),
                    made.annotateUrl(),
                    made.uploads().get(0));
        });
    }

    @Tool(
            name = "create_multi_viewport_screenshot",
            description =
                    "Create one screenshot at up to three viewports, and get a link for each file. Within ten minutes, run for each: curl -sS --fail-with-body -T FILE UPLOAD_URL. An element map goes the same way to elements_url. Then give the reviewer the annotate_url.",
            annotations =
                    @Annotations(
                            readOnlyHint = false,
                            destructiveHint = false,
                            idempotentHint = false,
                            openWorldHint = false))
    @ToolGuardrails(output = ArgumentFaults.class)
    @Needs(Permission.UPLOAD)
    ToolResponse createMultiViewport(
            @ToolArg(description = TITLE) String title,
            @ToolArg(description = "One entry for each viewport that you captured.") List<WantedViewport> viewports,
            @ToolArg(name = "page_name", description = PAGE, required = false) @Nullable String pageName,
            @ToolArg(name = "snapshot_id", description = "From create_snapshot.", required = false) @Nullable
                    Long snapshotId,
            @ToolArg(name = "project_id", required = false) @Nullable Long projectId) {
        return call.answer(projectId, caller -> {
            List<UploadLinks.Wanted> wanted = viewports.stream()
                    .map(each -> Input.required("Each of viewports", each))
                    .map(each -> new UploadLinks.Wanted(each.viewport(), each.mimeType()))
                    .toList();
            return links.announce(caller, UploadTarget.onPageNamed(title, pageName), wanted, snapshotId);
        });
    }

    /** Takes a data URL too, and the line breaks that the base64 command writes. */
    private static byte[] decode(String base64) {
        try {
            return Base64.getDecoder().decode(base64.replaceAll("^data:[^,]{0,100},|\\s", ""));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("image_base64 is not base64. Use create_screenshot_upload to send a file as it is.");
        }
    }
}
