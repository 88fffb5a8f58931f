package io.pinback.embedded;

import java.util.List;
import java.util.stream.Stream;

/** The settings of the optimising compiler that bring a new process to full speed soonest. The Dockerfiles repeat them. */
public final class CompilerOptions {
    /** The work is spread over thousands of methods. Inlining them into each other costs more time than it ever saves. */
    private static final List<String> LITTLE_INLINING =
            List.of("-XX:MaxInlineLevel=4", "-XX:FreqInlineSize=50", "-XX:InlineSmallCode=500");

    /** It mostly waits for the mail server, and more compiler threads would only delay it when an answer comes. */
    public static final List<String> DIGEST_SERVICE = LITTLE_INLINING;

    /** A crowd of requests would leave the usual single thread too little of the processor. */
    public static final List<String> ANNOTATION_SERVICE = Stream.concat(
                    LITTLE_INLINING.stream(), Stream.of("-XX:CICompilerCount=6"))
            .toList();

    private CompilerOptions() {}
}
