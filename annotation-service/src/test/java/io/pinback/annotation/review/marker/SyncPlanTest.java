package io.pinback.annotation.review.marker;

import static io.pinback.annotation.review.marker.Sources.listed;
import static io.pinback.annotation.review.marker.Sources.tar;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.review.marker.scan.Marker;
import io.pinback.annotation.review.marker.scan.MarkerScanner;
import io.pinback.annotation.review.marker.scan.Response;
import io.pinback.annotation.review.marker.source.Upload;
import io.pinback.annotation.review.thread.Status;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Which marker is which, from one sync to the next. Markers are numbered from one, and a new one is zero. */
class SyncPlanTest {
    private static final String FIX = "// @anno-fix: Handle null\n";

    @Property(seed = "20261220")
    void insertingUnrelatedLinesNeverChangesAMarkersIdentity(
            @ForAll("files") List<String> lines, @ForAll @Size(max = 12) List<@IntRange(max = 1000) Integer> places) {
        List<String> edited = new ArrayList<>(lines);
        List<String> unrelated =
                List.of("", "other();", "// A remark", "/* Another */", "}", "text = '// @anno: Split';");
        places.forEach(place -> edited.add(place % (edited.size() + 1), unrelated.get(place / 7 % unrelated.size())));
        List<KnownMarker> known = known(listed("a.js", String.join("\n", lines)));

        SyncPlan plan = plan(known, listed("a.js", String.join("\n", edited)));

        assertThat(ids(plan))
                .isEqualTo(known.stream().map(KnownMarker::annotationId).toList());
        assertThat(plan.gone()).isEmpty();
    }

    @Property(seed = "20261220")
    void aSecondSyncHasNothingToDo(@ForAll("files") List<String> one, @ForAll("files") List<String> other) {
        Upload files = listed("a.js", String.join("\n", one), "b.js", String.join("\n", other));

        SyncPlan second = plan(known(files), files);

        assertThat(second.gone()).isEmpty();
        assertThat(second.present()).allSatisfy(marker -> {
            assertThat(marker.known().map(KnownMarker::fingerprint))
                    .contains(marker.found().fingerprint());
            assertThat(marker.hasChanged()).isFalse();
        });
    }

    /** Few different lines, so that most files hold equal markers above equal code. */
    @Provide
    Arbitrary<List<String>> files() {
        return Arbitraries.of(
                        "first();",
                        "second();",
                        "",
                        "// @anno: Split",
                        "first(); // @anno: Split",
                        "// @feedback: Round",
                        "// @feedback: Round\n// @agent-response: Done",
                        "// @anno-fix-start: Tidy\nfirst();\n// @anno-end",
                        Sources.slideComment("c-1", "{\"note\": \"Larger\"}"))
                .list()
                .ofMaxSize(14);
    }

    @Example
    void ofEqualMarkersTheOneWhoseCodeLostItIsGone() {
        List<KnownMarker> known = known(listed("a.js", FIX + "one();\n" + FIX + "two();\n" + FIX + "three();"));

        SyncPlan plan = plan(known, listed("a.js", "one(guarded);\n" + FIX + "two();\n" + FIX + "three();"));

        assertThat(ids(plan)).containsExactly(2L, 3L);
        assertThat(plan.gone()).containsExactly(known.get(0));
    }

    @Example
    void equalMarkersFollowTheirCodeWhenItIsReordered() {
        List<KnownMarker> known = known(listed("a.js", FIX + "one();\n" + FIX + "two();"));

        assertThat(ids(plan(known, listed("a.js", FIX + "two();\n" + FIX + "one();"))))
                .containsExactly(2L, 1L);
    }

    @Example
    void aMarkerOutlastsARenameANewTypeAndNewLineBreaks() {
        List<KnownMarker> known = known(listed("a.js", FIX + "one();\n// @feedback: Round the total\ntwo();"));

        assertThat(ids(plan(known, listed("b.js", FIX + "one();")))).containsExactly(1L);
        assertThat(ids(plan(
                        known,
                        listed(
                                "a.js",
                                "// @anno-todo: Handle null\none();\n// @feedback: Round\n// the total\ntwo();"))))
                .containsExactly(1L, 2L);
    }

    @Example
    void otherWordsAreAnotherMarker() {
        List<KnownMarker> known = known(listed("a.js", FIX + "one();"));

        SyncPlan plan = plan(known, listed("a.js", "// @anno-fix: Log it\none();"));

        assertThat(ids(plan)).containsExactly(0L);
        assertThat(plan.gone()).isEqualTo(known);
    }

    @Example
    void aMarkerThatCannotBeReadIsNotGoneAndThereIsAWarning() {
        List<KnownMarker> known = known(listed("a.js", FIX));
        byte[] wide = FIX.getBytes(UTF_16);

        assertThat(List.of(
                        tar("a.js", "\0\0\1" + FIX),
                        tar("a.js", Arrays.copyOf(wide, wide.length - 1)),
                        tar("a.js", "// @anno-fix Handle null"),
                        tar("a.js", "// @anno-fxi: Handle null"),
                        tar("a.js", FIX, ".annoignore", "*.js")))
                .allSatisfy(archive -> {
                    SyncPlan plan = plan(known, Upload.ofArchive(archive).orElseThrow());
                    assertThat(plan.present()).isEmpty();
                    assertThat(plan.gone()).isEmpty();
                    assertThat(plan.warnings())
                            .extracting(SyncReport.Warning::path)
                            .containsOnly("a.js");
                });
    }

    @Example
    void anotherMalformedMarkerKeepsNoneFromGoing() {
        List<KnownMarker> known = known(listed("a.js", "// @anno: log"));

        assertThat(plan(known, listed("a.js", "// @anno Check the logic")).gone())
                .isEqualTo(known);
    }

    /** Whatever stands around it, and so whatever a lexer makes of it. */
    @Property(seed = "20261221", tries = 2000)
    void aMarkerThatIsStillInItsFileIsFoundOrWarnedOfAndOneThatWasRemovedIsGone(
            @ForAll("extensions") String extension,
            @ForAll("noise") String above,
            @ForAll("noise") String before,
            @ForAll("markers") String marker,
            @ForAll("noise") String below) {
        String path = "a." + extension;
        Marker read = MarkerScanner.scan("a.js", marker).markers().get(0);
        List<KnownMarker> known = List.of(new KnownMarker(
                1,
                Fingerprint.of("default", path, read),
                "",
                Status.OPEN,
                List.of(),
                FileOutline.UNKNOWN,
                KnownMarker.Elsewhere.NOWHERE));

        SyncPlan kept = plan(known, listed(path, above + "\n" + before + " " + marker + "\n\n" + below));
        SyncPlan removed = plan(known, listed(path, above + "\n" + before + "\n\n" + below));

        assertThat(kept.gone()).isEmpty();
        assertThat(ids(kept).contains(1L) || !kept.warnings().isEmpty()).isTrue();
        assertThat(removed.gone()).isEqualTo(known);
    }

    @Provide
    Arbitrary<String> extensions() {
        return Arbitraries.of("js tsx vue html css md py rb sh php yml sql rs hbs erb pug unknown".split(" ", -1));
    }

    @Provide
    Arbitrary<String> markers() {
        return Arbitraries.of(
                "// @feedback: Round the total",
                "// @feedback:\n// Round the total",
                "// @anno-fix scope=next:2: Use @feedback: here",
                "// @anno-q-start: Größer?\nrun();\n// @anno-end",
                Sources.slideComment("c-1", "{\"note\": \"Larger\"}"));
    }

    @Provide
    Arbitrary<String> noise() {
        String pieces =
                "\n¦ ¦a¦\\¦\"¦'¦`¦\"\"\"¦```¦/¦//¦/*¦*/¦#¦--¦<!--¦-->¦(¦)¦{¦}¦${¦=¦<<A¦\nA\n¦<a>¦</a>¦<script>¦{{!¦<%¦?>"
                        + "¦\n// @anno: Another\n¦'// @feedback: Quoted'";
        return Arbitraries.of(pieces.split("¦", -1)).list().ofMaxSize(8).map(chosen -> String.join("", chosen));
    }

    @Example
    void aMarkerThatNowSeemsToBeInAStringKeepsItsThreadWithAWarningAndMakesNoOther() {
        List<KnownMarker> known = known(listed("a.js", FIX + "// @anno: Removed"));

        SyncPlan plan = plan(known, listed("a.js", "text = `\n" + FIX + "// @anno: New\n`; // Removed"));

        assertThat(plan.present()).isEmpty();
        assertThat(plan.gone()).containsExactly(known.get(1));
        assertThat(plan.warnings()).extracting(SyncReport.Warning::line).containsExactly(2);
    }

    @Example
    void theMarkersOfAFileThatIsRenamedIntoAnUnknownLanguageAreNotGone() {
        String markers = FIX + "one();\n// @anno: Split";
        List<KnownMarker> known = known(listed("a.js", markers));

        assertThat(plan(known, listed("lib/a.unknown", markers)).gone()).isEmpty();
        assertThat(plan(known, listed("other.unknown", markers)).gone()).isEqualTo(known);
    }

    @Example
    void aMarkerThatIsSavedAgainInAnUnknownEncodingIsNotGone() {
        List<KnownMarker> known = known(listed("a.c", "// @anno: 颜色\n" + FIX));
        byte[] saved = "// @anno: 颜色\n".getBytes(Charset.forName("GBK"));

        SyncPlan plan = plan(known, Upload.ofArchive(tar("a.c", saved)).orElseThrow());

        assertThat(plan.gone()).containsExactly(known.get(1));
        assertThat(plan.warnings())
                .singleElement()
                .extracting(SyncReport.Warning::cause)
                .asString()
                .contains("encoding");
    }

    @Example
    void aNewResponseCountsWhereverItStandsAndThoughItRepeatsAnOldOne() {
        String asked = "// @feedback: Round\n";
        String old = "// @agent-response: Done\n";
        String again = "// @agent-response: To cents\n";
        List<KnownMarker> known = known(listed("a.js", asked + old));

        assertThat(List.of(again + old, old + again, old + old, again, old))
                .map(responses -> newResponse(known, asked + responses))
                .containsExactly("To cents", "To cents", "Done", "To cents", "");
    }

    @Example
    void aFileThatIsWrittenOutInPartLosesNoMarker() {
        List<KnownMarker> known = known(listed("a.js", steps(0, 40) + FIX + steps(40, 60)));
        Stream<String> elided = Stream.of(
                        "// ...",
                        "…",
                        "  // ... rest of the file",
                        "/* existing code */",
                        "# (unchanged)",
                        "[truncated]",
                        "<!-- 2 more lines -->",
                        "{/* ... */}")
                .map(elision -> steps(0, 39) + elision + "\n" + steps(41, 60));
        Stream<String> shortened = Stream.of(steps(0, 40), steps(38, 50), steps(0, 35) + steps(48, 60), " \n");

        assertThat(Stream.concat(elided, shortened)).allSatisfy(abridged -> {
            SyncPlan plan = plan(known, listed("a.js", abridged));
            assertThat(plan.gone()).isEmpty();
            assertThat(plan.warnings()).singleElement().asString().contains("seems abridged");
            assertThat(plan(known, Upload.ofArchive(tar("a.js", abridged)).orElseThrow())
                            .gone())
                    .isEqualTo(known);
        });
    }

    @Example
    void aShortFileThatIsCutOffLosesNoMarker() {
        List<KnownMarker> known = known(listed("a.js", "function a() {\none();\n" + FIX + "two();\n}"));

        assertThat(plan(known, listed("a.js", "function a() {\none();\n")).gone())
                .isEmpty();
    }

    @Example
    void anOrdinaryEditIsNotTakenForAnAbridgement() {
        String top = "// ...\n" + steps(0, 40);
        List<KnownMarker> known = known(listed("a.js", top + FIX + steps(40, 60)));

        assertThat(List.of(top + steps(40, 60), top + "fixed(\n...rest);\n" + steps(46, 60), top + steps(40, 45), ""))
                .allSatisfy(edited ->
                        assertThat(plan(known, listed("a.js", edited)).gone()).isEqualTo(known));
    }

    private static String steps(int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> "step(" + i + ");\n").collect(Collectors.joining());
    }

    private static String newResponse(List<KnownMarker> known, String file) {
        return plan(known, listed("a.js", file))
                .present()
                .get(0)
                .newResponse()
                .map(Response::text)
                .orElse("");
    }

    static List<KnownMarker> known(Upload files) {
        List<PresentMarker> first = plan(List.of(), files).present();
        return IntStream.range(0, first.size())
                .mapToObj(i -> new KnownMarker(
                        i + 1,
                        first.get(i).found().fingerprint(),
                        "",
                        first.get(i).statusAfter(),
                        first.get(i).responseHashes(),
                        first.get(i).outline(),
                        KnownMarker.Elsewhere.NOWHERE))
                .toList();
    }

    static SyncPlan plan(List<KnownMarker> known, Upload files) {
        return SyncPlan.of(known, ScanResult.of(files), "default", true);
    }

    static List<Long> ids(SyncPlan plan) {
        return plan.present().stream()
                .map(marker -> marker.known().map(KnownMarker::annotationId).orElse(0L))
                .toList();
    }
}
