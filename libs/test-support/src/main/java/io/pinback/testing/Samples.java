package io.pinback.testing;

/**
 * The names and texts that tests use unless they need others. Each has a curly apostrophe, an accent, CJK and an emoji,
 * so that every test shows whether text arrives as it was written.
 */
public final class Samples {
    public static final String OWNER = "Owner d’été 店主 🦉";
    public static final String REVIEWER = "Reviewer d’été 校閲 👀";
    public static final String DESIGNER = "Designer d’été 意匠 🎨";
    public static final String GUEST = "Client d’été 顧客 🙂";
    public static final String AGENT = "Build agent d’été 代理 🤖";
    public static final String PROJECT = "Shop d’été 商店 🛒";
    public static final String PAGE = "/checkout/d’été/会計/🧾";
    public static final String TITLE = "First look d’été 初稿 👍";
    public static final String TEXT = "It’s café — 5 € 円 👍";
    public static final String PASSWORD = "l’été’s long 合言葉 🔑";

    private Samples() {}
}
