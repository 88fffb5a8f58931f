package io.pinback.annotation.platform.db;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code where} clause of a list whose filters are optional. */
public final class Criteria {
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> arguments = new ArrayList<>();

    /** Requires the attribute to equal the value, unless the value is null. */
    public Criteria and(String attribute, @Nullable Object value) {
        if (value != null) {
            arguments.add(value);
            conditions.add(attribute + " = ?" + arguments.size());
        }
        return this;
    }

    public String where() {
        return " where " + String.join(" and ", conditions);
    }

    public Object[] arguments() {
        return arguments.toArray();
    }
}
