package io.pinback.annotation.review.marker.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ScannerPropertiesTest {
    /** Every opener and closer, and the parts of markers: random letters would reach hardly any branch. */
    private static final List<String> PIECES = List.of(String.join(
                    "¦",
                    "\n¦\n¦ ¦\t¦a¦A¦é¦😀¦\\¦\"¦'¦`¦\"\"\"¦'''¦```¦~~~¦/¦//¦/*¦*/¦*¦#¦--¦;¦<!--¦-->¦{-¦-}¦<#¦#>¦--[[¦[[¦]]",
                    "(¦)¦[¦]¦{¦}¦${¦#{¦$(¦=¦=/¦: ¦- ¦|¦>¦<¦<<A¦<<<A¦\nA\n¦R\"(¦r#\"¦#\"¦@\"¦%w(¦%q{¦$'¦=begin¦\n=end¦---\n",
                    "<a>¦</a>¦<a ¦/>¦<script a=\"¦url(¦{{!¦}}¦{# ¦#}¦<%¦%>¦{%¦%}¦{% comment %}¦@*¦//-¦ // @anno: a",
                    "<script>¦</script>¦<style>¦<![CDATA[¦<?¦?>¦a=\"¦@feedback: a¦@feedback¦@anno: a¦@anno-fix-start: a",
                    "@anno-end¦@anno scope=next:9: a¦@agent-response: a¦@slide-comment ¦id=\"a\" ¦text=\"eyJub3RlIjoiYSJ9\"")
            .split("¦", -1));

    @Property(seed = "20261220", tries = 3000)
    void anyTextIsScannedAndEveryFindingIsOnOneOfItsLines(@ForAll("paths") String path, @ForAll("texts") String text) {
        Findings found = MarkerScanner.scan(path, text);

        long lines = text.lines().count();
        assertThat(found.markers())
                .allMatch(marker -> marker.line() >= 1
                        && marker.line() <= lines
                        && !marker.request().text().isBlank());
        assertThat(found.malformed()).allMatch(warning -> warning.line() >= 1 && warning.line() <= lines);
    }

    /** What makes a scanner quadratic is a stretch that repeats, such as an opener that is never closed. */
    @Property(seed = "20261220", tries = 1000)
    void stepsGrowLinearlyHoweverATextRepeats(
            @ForAll("paths") String path,
            @ForAll("stretches") String head,
            @ForAll("stretches") String body,
            @ForAll("stretches") String tail) {
        assertLinear(path, head, body, tail);
    }

    @Example
    void stepsGrowLinearlyForEveryPieceInEveryLanguage() {
        languages().forEach(path -> PIECES.forEach(piece -> assertLinear(path, "", piece, "")));
    }

    /** Four times the text takes four times the steps, and would take sixteen if the scan were quadratic. */
    private static void assertLinear(String path, String head, String body, String tail) {
        int times = 1 + 400 / body.length();
        long few = CountedText.stepsToScan(path, head + body.repeat(times) + tail + "\n@anno: a");
        long many = CountedText.stepsToScan(path, head + body.repeat(4 * times) + tail + "\n@anno: a");

        assertThat(many).as("%s: %s(%s)…%s", path, head, body, tail).isLessThan(6 * few);
    }

    @Provide
    Arbitrary<String> paths() {
        return Arbitraries.of(languages());
    }

    @Provide
    Arbitrary<String> texts() {
        return joined(80);
    }

    @Provide
    Arbitrary<String> stretches() {
        return joined(3);
    }

    private static Arbitrary<String> joined(int most) {
        return Arbitraries.of(PIECES).list().ofMinSize(1).ofMaxSize(most).map(pieces -> String.join("", pieces));
    }

    /** One name for each row of the table. */
    private static List<String> languages() {
        Set<Language> seen = new HashSet<>();
        return Languages.names().stream()
                .sorted()
                .filter(name -> seen.add(Languages.of(name, "").orElseThrow()))
                .toList();
    }
}
