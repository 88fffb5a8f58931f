package io.pinback.annotation.project;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.WireName;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a caller is to a project. */
public enum Role implements WireName {
    OWNER,
    MEMBER,
    API_KEY;

    /** The role that a request wants for a person; a member unless it says otherwise. */
    static Role forPerson(@Nullable String wanted) {
        if (Input.isAbsent(wanted)) {
            return MEMBER;
        }
        return Stream.of(OWNER, MEMBER)
                .filter(role -> role.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("role must be one of: owner, member."));
    }
}
