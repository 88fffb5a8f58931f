package io.pinback.annotation.access;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.util.List;

/** One line of {@code access-table-pages.txt}. */
record PageRow(String method, String target, int forStranger, int forMember, String form) {
    static List<PageRow> all() throws IOException {
        return AccessRow.cellsOf("/access-table-pages.txt", 4).stream()
                .map(cells -> new PageRow(
                        cells[0], cells[1], Integer.parseInt(cells[2]), Integer.parseInt(cells[3]), cells[4]))
                .toList();
    }

    /** What someone looks at or follows is theirs, and no part of the project. */
    boolean changesTheProject() {
        return method.equals("POST")
                && forStranger == 404
                && !target.startsWith("/settings")
                && !toString().matches(".*/(view|seen|subscription)");
    }

    Response run(RequestSpecification request, AccessScene scene) {
        if (form.equals("multipart image")) {
            request.multiPart("image", "a.png", AccessScene.IMAGE).multiPart("page", "New");
        } else if (!form.isEmpty()) {
            request.contentType("application/x-www-form-urlencoded").body(scene.fill(form));
        }
        return request.request(method, scene.fill(target));
    }

    @Override
    public String toString() {
        return method + " " + target.replaceFirst("\\?.*", "");
    }
}
