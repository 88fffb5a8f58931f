package io.pinback.annotation.review.marker.source;

import static io.pinback.annotation.review.marker.Sources.listed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExclusionsTest {
    private static final Upload UPLOAD = listed(
            ".annoignore",
                    "\uFEFF# Generated\r\n*.min.js\r\n/docs/\r\n!keep.min.js\r\n!docs/keep.md\r\n**/fixtures/**\r\n[\r\n",
            "web/.annoignore", "/local.js\n!app.min.js");

    @ParameterizedTest
    @CsvSource(textBlock = """
            src/cart.js,               false
            .git/hooks/pre-commit.sh,  true
            web/node_modules/a/a.js,   true
            vendor/a.go,               true
            dist/a.js,                 true
            build/a.js,                true
            api/target/A.java,         true
            .venv/a.py,                true
            src/__pycache__/a.py,      true
            bin/build,                 false
            builder/a.js,              false
            src/a.min.js,              true
            src/keep.min.js,           false
            docs/keep.md,              true
            src/docs/a.md,             false
            src/fixtures/deep/a.js,    true
            web/local.js,              true
            web/lib/local.js,          false
            local.js,                  false
            web/app.min.js,            false
            """)
    void pathsAreExcludedAsGitWouldIgnoreThem(String path, boolean excluded) {
        assertThat(Exclusions.of(UPLOAD).excludes(path)).isEqualTo(excluded);
    }

    @Test
    void patternsThatWouldTakeTooLongAreRefused() {
        assertThatThrownBy(() -> Exclusions.of(listed(".annoignore", "*a*a*a*a*b")))
                .hasMessageContaining("4 wildcards");
        assertThatThrownBy(() -> Exclusions.of(listed(".annoignore", "a\n".repeat(1_001))))
                .hasMessageContaining("1,000 patterns");
        assertThatThrownBy(() -> Exclusions.of(UPLOAD, Duration.ZERO).excludes("a.js"))
                .hasMessageContaining("too long to match");
    }
}
