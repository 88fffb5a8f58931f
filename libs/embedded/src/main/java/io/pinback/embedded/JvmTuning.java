package io.pinback.embedded;

import java.util.List;
import java.util.stream.Stream;

/** The options with which each service is fastest, above all while it is new. The Dockerfiles repeat them. */
public final class JvmTuning {
    /** The work is spread over thousands of methods. Inlining them into each other takes minutes, and saves little. */
    private static final List<String> LITTLE_INLINING =
            List.of("-XX:MaxInlineLevel=4", "-XX:FreqInlineSize=50", "-XX:InlineSmallCode=500");

    /** It compiles early and on several threads, since a crowd of requests would leave one too little of the processor. */
    public static final List<String> ANNOTATION_SERVICE = littleInliningAnd(
            "-XX:CICompilerCount=6", "-XX:-UseDynamicNumberOfCompilerThreads", "-XX:CompileThresholdScaling=0.3");

    /** It keeps next to nothing, so half of its heap goes to new objects. More compiler threads would delay its sends. */
    public static final List<String> DIGEST_SERVICE = littleInliningAnd("-XX:NewRatio=1");

    private JvmTuning() {}

    private static List<String> littleInliningAnd(String... others) {
        return Stream.concat(LITTLE_INLINING.stream(), Stream.of(others)).toList();
    }
}
