package io.pinback.testing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;

/** Seeded names and addresses that are hard to put in a mail's header. */
public final class AwkwardText {
    private static final List<String> ASCII =
            List.of("Acme", "Inc.", ",", ";", ":", "\"", "\\", "(", ")", "<", ">", "@", "a long name", "=?UTF-8?Q?x?=");
    private static final List<String> BEYOND_ASCII = List.of("Größe", "語", "🎉", "👍🏽", "שלום");
    private static final List<String> IN_AN_ADDRESS =
            List.of("reader", "o'neill", "+tag", "_", "=", ".x", "0123456789");

    private final Random random;

    public AwkwardText(long seed) {
        random = new Random(seed);
    }

    /** One line of at most so many pieces, with no space at either end. Half of them are ASCII. */
    public String name(int mostPieces) {
        String ascii = "N" + pieces(ASCII, mostPieces / 2, random.nextBoolean() ? " " : "");
        return random.nextBoolean() ? ascii : ascii + pieces(BEYOND_ASCII, mostPieces / 2, " ");
    }

    /** Often longer than the 76 columns at which headers are folded. */
    public String address() {
        return "r" + Integer.toHexString(random.nextInt()) + pieces(IN_AN_ADDRESS, 5, "") + "@"
                + "department.".repeat(random.nextInt(12)) + "example.test";
    }

    private String pieces(List<String> choice, int most, String between) {
        return random.ints(1 + random.nextInt(most), 0, choice.size())
                .mapToObj(choice::get)
                .collect(joining(between));
    }
}
