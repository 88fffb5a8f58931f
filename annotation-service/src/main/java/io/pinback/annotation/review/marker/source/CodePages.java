package io.pinback.annotation.review.marker.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the code page of a file that is not UTF-8. It gives no answer where the bytes leave a doubt, as a few words
 * often do: a detector that always answers would store many a short marker as nonsense.
 */
final class CodePages {
    /** As Python, Ruby, Emacs, Vim, XML, HTML, JSP and CSS write it. */
    private static final Pattern DECLARATION =
            Pattern.compile("(?i)(?:coding ?[:=]|charset=|@charset) ?[\"']?([a-z][\\w-]{1,30})");

    private static final int DECLARATION_WITHIN = 1_024;

    /** Files that name the first of these mostly use the extensions of the second, as browsers assume too. */
    private static final Map<String, String> EXTENDED = Map.of(
            "ISO-8859-1", "windows-1252",
            "GB2312", "GB18030",
            "GBK", "GB18030",
            "Shift_JIS", "windows-31j",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950");

    private static final String SIMPLIFIED = "的一是不了在有人这中大为上个我以要时来用们到作地于出就分对成会可发动同也能下过子后面方多定行法所"
            + "得三之进等部度里如化高自理小现实加量都两体制机当使点从本去把性好应开合还因由其些然前外日那事相全表间样与关各重新线内数正明看"
            + "原么比或但第向此变条只没结解问意建无最代已通并提直题程位入常文总次式设及件求长边回则任取据处请修改按色名称错误输户需显示选项";
    private static final String TRADITIONAL = "的一是不了在有人這中大為上個我以要時來用們到作地於出就分對成會可發動同也能下過子後面方多定行法所"
            + "得三之進等部度裡如化高自理小現實加量都兩體制機當使點從本去把性好應開合還因由其些然前外日那事相全表間樣與關各重新線內數正明看"
            + "原麼比或但第向此變條只沒結解問意建無最代已通並提直題程位入常文總次式設及件求長邊回則任取檔處請修改按色名稱錯誤輸案需顯示選項";
    private static final String JAPANESE = "のにはをたがでてとしれさいるかなすまもこりらっくうあきんせだーンスルトイタリクラッシドフプ";
    private static final String KOREAN = "이다는의에을를하가고지기로한서사리자도시수정대어인스일니습합해있없요주세용으은나면할않제과";
    private static final String CYRILLIC = "оеаинтсрвлкі";

    /** Greek and Hebrew have forms for the end of a word. Russian that is read as either has them all over. */
    private static final Pattern FINAL_LETTER_WITHIN_WORD = Pattern.compile("[ςךםןףץ][ά-ώא-ת]");

    /**
     * @param commonLetters the most frequent in the language that the code page is for
     * @param usualShare how much of an ordinary text's letters they make up
     */
    private record Candidate(Charset charset, String commonLetters, double usualShare) {
        Candidate(String name, String commonLetters, double usualShare) {
            this(Charset.forName(name), commonLetters, usualShare);
        }

        /** About 1 for ordinary text, and 0 if there is too little to tell. */
        double likeness(byte[] bytes) {
            String text = Decoding.strictly(charset, ByteBuffer.wrap(bytes))
                    .filter(FINAL_LETTER_WITHIN_WORD.asPredicate().negate())
                    .orElse("");
            int[] places = IntStream.range(0, text.length())
                    .filter(index -> text.charAt(index) > 0x7F)
                    .limit(MAX_LETTERS)
                    .toArray();
            // One that touches a Latin letter is more likely an accent, read in the wrong script.
            int[] common = IntStream.of(places)
                    .filter(index -> !isLatinAt(text, index - 1) && !isLatinAt(text, index + 1))
                    .map(text::charAt)
                    .filter(letter -> commonLetters.indexOf(letter) >= 0)
                    .toArray();
            return IntStream.of(common).distinct().count() < MIN_COMMON_LETTERS
                    ? 0
                    : Math.min(MAX_LIKENESS, common.length / usualShare / places.length);
        }

        private static boolean isLatinAt(String text, int index) {
            return index >= 0
                    && index < text.length()
                    && text.charAt(index) < 0x80
                    && Character.isLetter(text.charAt(index));
        }
    }

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("GB18030", SIMPLIFIED, 0.4),
            new Candidate("x-windows-950", TRADITIONAL, 0.4),
            new Candidate("windows-31j", JAPANESE, 0.45),
            new Candidate("EUC-JP", JAPANESE, 0.45),
            new Candidate("x-windows-949", KOREAN, 0.5),
            new Candidate("windows-1251", CYRILLIC, 0.7),
            new Candidate("KOI8-U", CYRILLIC, 0.7),
            new Candidate("IBM866", CYRILLIC, 0.7),
            new Candidate("windows-1253", "αοτεινσρπηκμςίέά", 0.75),
            new Candidate("windows-1255", "יוהלארתבמשנ", 0.72),
            new Candidate("windows-1256", "اليمونرتبةعد", 0.7),
            new Candidate("x-windows-874", "านรอกเงมยลวด่้ัี", 0.62));

    /** Latin code pages differ from each other in too few letters to be told by them. */
    private static final List<String> ONLY_IF_DECLARED = List.of("windows-1250", "windows-1254", "windows-1257");

    private static final int MAX_LETTERS = 10_000;
    private static final int MIN_COMMON_LETTERS = 3;
    private static final double MIN_LIKENESS = 0.7;
    private static final double MAX_LIKENESS = 1.5;
    private static final double MIN_LEAD = 0.25;

    private CodePages() {}

    /** The one that the file names near its start, unless that is a form of Unicode, which the file is not in. */
    static Optional<Charset> declaredIn(byte[] bytes) {
        return DECLARATION
                .matcher(new String(bytes, 0, Math.min(bytes.length, DECLARATION_WITHIN), ISO_8859_1))
                .results()
                .map(declaration -> declaration.group(1).replaceFirst("(?i)^latin-", "latin"))
                .filter(Charset::isSupported)
                .map(name -> Charset.forName(name).name())
                .filter(name -> !name.contains("UTF"))
                .map(name -> Charset.forName(EXTENDED.getOrDefault(name, name)))
                .findFirst();
    }

    /** The one in which the file reads like ordinary text, if no other comes close. */
    static Optional<Charset> evidentFrom(byte[] bytes) {
        record Rated(Charset charset, double likeness) {}
        List<Rated> ranking = CANDIDATES.stream()
                .map(candidate -> new Rated(candidate.charset(), candidate.likeness(bytes)))
                .sorted(Comparator.comparingDouble(Rated::likeness).reversed())
                .toList();
        Rated best = ranking.get(0);
        return best.likeness() >= Math.max(MIN_LIKENESS, ranking.get(1).likeness() + MIN_LEAD)
                ? Optional.of(best.charset())
                : Optional.empty();
    }

    static Stream<Charset> inCommonUse() {
        return Stream.concat(
                CANDIDATES.stream().map(Candidate::charset),
                ONLY_IF_DECLARED.stream().map(Charset::forName));
    }
}
