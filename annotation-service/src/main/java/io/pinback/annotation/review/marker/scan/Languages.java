package io.pinback.annotation.review.marker.scan;

import static io.pinback.annotation.review.marker.scan.LexerRule.comment;
import static io.pinback.annotation.review.marker.scan.LexerRule.delimited;
import static io.pinback.annotation.review.marker.scan.LexerRule.embedded;
import static io.pinback.annotation.review.marker.scan.LexerRule.indentedComment;
import static io.pinback.annotation.review.marker.scan.LexerRule.lineComment;
import static io.pinback.annotation.review.marker.scan.LexerRule.literal;
import static io.pinback.annotation.review.marker.scan.LexerRule.quotes;
import static io.pinback.annotation.review.marker.scan.LexerRule.repeating;
import static io.pinback.annotation.review.marker.scan.LexerRule.string;
import static io.pinback.annotation.review.marker.scan.LexerRules.ATTRIBUTE;
import static io.pinback.annotation.review.marker.scan.LexerRules.CHARACTER;
import static io.pinback.annotation.review.marker.scan.LexerRules.CODE_FENCE;
import static io.pinback.annotation.review.marker.scan.LexerRules.CODE_SPAN;
import static io.pinback.annotation.review.marker.scan.LexerRules.DASHES;
import static io.pinback.annotation.review.marker.scan.LexerRules.DOCSTRING;
import static io.pinback.annotation.review.marker.scan.LexerRules.DOUBLE;
import static io.pinback.annotation.review.marker.scan.LexerRules.ESCAPED_CHARACTER;
import static io.pinback.annotation.review.marker.scan.LexerRules.HASH;
import static io.pinback.annotation.review.marker.scan.LexerRules.HASH_AFTER_SPACE;
import static io.pinback.annotation.review.marker.scan.LexerRules.HEREDOC;
import static io.pinback.annotation.review.marker.scan.LexerRules.LONG_DOUBLE;
import static io.pinback.annotation.review.marker.scan.LexerRules.LONG_SINGLE;
import static io.pinback.annotation.review.marker.scan.LexerRules.MARKUP_COMMENT;
import static io.pinback.annotation.review.marker.scan.LexerRules.NESTING_STARS;
import static io.pinback.annotation.review.marker.scan.LexerRules.PHP_HEREDOC;
import static io.pinback.annotation.review.marker.scan.LexerRules.RAW_SINGLE;
import static io.pinback.annotation.review.marker.scan.LexerRules.RAW_TRIPLE;
import static io.pinback.annotation.review.marker.scan.LexerRules.REGEX;
import static io.pinback.annotation.review.marker.scan.LexerRules.SEMICOLON;
import static io.pinback.annotation.review.marker.scan.LexerRules.SHELL_HEREDOC;
import static io.pinback.annotation.review.marker.scan.LexerRules.SINGLE;
import static io.pinback.annotation.review.marker.scan.LexerRules.SINGLE_AMID_PROSE;
import static io.pinback.annotation.review.marker.scan.LexerRules.SLASHES;
import static io.pinback.annotation.review.marker.scan.LexerRules.SLASHES_BUT_NO_URL;
import static io.pinback.annotation.review.marker.scan.LexerRules.STARS;
import static io.pinback.annotation.review.marker.scan.LexerRules.TRIPLE;
import static io.pinback.annotation.review.marker.scan.LexerRules.UNQUOTED_URL;
import static io.pinback.annotation.review.marker.scan.LexerRules.YAML_BLOCK;
import static io.pinback.annotation.review.marker.scan.LexerRules.element;

import io.pinback.annotation.review.marker.scan.LexerRule.Role;
import io.pinback.annotation.review.marker.scan.LexerRule.Sign;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of languages, by the names of their files. */
final class Languages {
    private static final Language SCRIPT = ScriptLexer.LANGUAGE;
    private static final Syntax STYLE = Syntax.of(UNQUOTED_URL, SLASHES_BUT_NO_URL, STARS, DOUBLE, SINGLE);
    private static final Syntax PUG = Syntax.of(indentedComment("//-?"), MARKUP_COMMENT, ATTRIBUTE);
    private static final Syntax MARKUP = Syntax.of(
            MARKUP_COMMENT,
            ATTRIBUTE,
            string("<!\\[CDATA\\[", "]]>"),
            // Such a script holds more markup.
            literal("(?i)<script[^<>]{0,200}?type=[\"']text/(?:x-|ng-|template|html)[^<>]{0,200}+>"),
            element("script", SCRIPT),
            element("style", STYLE),
            embedded("\\A---\n", "\n---", SCRIPT));
    private static final Syntax COMPONENT = MARKUP.with(
            embedded("<template lang=[\"']pug[\"']>", "</template", PUG),
            comment("/\\*(?<=\\{ ?/\\*)", "\\*/"),
            lineComment("^\\h*+//"));
    private static final Syntax JAVA = Syntax.of(SLASHES, STARS, TRIPLE, DOUBLE, SINGLE);
    private static final Syntax PHP = Syntax.of(SLASHES, STARS, HASH, PHP_HEREDOC, LONG_DOUBLE, LONG_SINGLE);
    private static final Syntax RUBY = Syntax.of(
            HASH,
            comment("^=begin\\b", "\n=end"),
            HEREDOC,
            literal("\\$['\"]|\\B\\?['\"]"),
            string("%[qQwWir]?\\{", "}").escaped().with(Sign.NESTED, "\\{"),
            string("%[qQwWir]?\\(", "\\)").escaped().with(Sign.NESTED, "\\("),
            string("%[qQwWir]\\[", "]").escaped().with(Sign.NESTED, "\\["),
            LONG_DOUBLE.with(Sign.HOLE, "#\\{"),
            LONG_SINGLE,
            REGEX);
    private static final Syntax YAML = Syntax.of(
            HASH_AFTER_SPACE,
            YAML_BLOCK,
            quotes("\"(?<=[:-] \")", "\"").escaped(),
            quotes("'(?<=[:-] ')", "'").with(Sign.ESCAPE, "''"),
            DOUBLE,
            SINGLE_AMID_PROSE);

    private static final Pattern INTERPRETER = Pattern.compile("#!\\S{0,80}/(?:env (?:-S )?)?([a-z]{1,20})");
    private static final Map<String, Language> BY_NAME = new HashMap<>();
    private static final Map<String, Syntax> TEMPLATES = new HashMap<>();

    static {
        add("js jsx mjs cjs ts tsx mts cts node deno bun", SCRIPT);
        add("css scss sass styl pcss", STYLE);
        add("less", STYLE.with(literal("^\\h*+@[\\w-]++:")));
        add("html htm xhtml", new Template(TemplateLanguages.ANY, MARKUP, true));
        add("xml svg xsl xsd xaml plist csproj cfm", MARKUP);
        add("vue svelte astro", COMPONENT);
        add("pug jade", PUG);
        add("haml slim", indentedComment("(?:-#|/[/!]?)"), MARKUP_COMMENT, ATTRIBUTE);
        TemplateLanguages.table(RUBY, JAVA, PHP)
                .forEach((names, syntax) -> split(names).forEach(name -> TEMPLATES.put(name, syntax)));
        add("md markdown", CODE_FENCE, CODE_SPAN, ESCAPED_CHARACTER, MARKUP_COMMENT);
        add("mdx", CODE_FENCE, CODE_SPAN, ESCAPED_CHARACTER, MARKUP_COMMENT, comment("/\\*(?<=\\{/\\*)", "\\*/"));
        add(
                "c h cc cpp cxx hh hpp hxx m mm cu ino glsl",
                SLASHES,
                STARS,
                delimited("R\"([^\\s()\\\\]{0,16})\\(", "\\)%s\""),
                DOUBLE,
                CHARACTER);
        add("java groovy gradle jenkinsfile json jsonc json5 proto sol zig prisma", JAVA);
        add("kt kts scala sc sbt", SLASHES, NESTING_STARS, RAW_TRIPLE, DOUBLE, CHARACTER);
        add(
                "cs",
                SLASHES,
                STARS,
                string("@\\$?\"", "\"").with(Sign.ESCAPE, "\"\""),
                delimited("(\"{3,9}+)", "%s"),
                DOUBLE,
                CHARACTER);
        add("go", SLASHES, STARS, string("`", "`"), DOUBLE, CHARACTER);
        add(
                "rs",
                SLASHES,
                NESTING_STARS,
                delimited("\\b[bc]?r(#{0,255}+)\"", "\"%s"),
                string("\"", "\"").escaped(),
                CHARACTER);
        add("swift", SLASHES, NESTING_STARS, delimited("(#{1,9}+)\"", "\"%s"), TRIPLE, DOUBLE);
        add("dart", SLASHES, NESTING_STARS, delimited("\\br(\"\"\"|'''|\"|')", "%s"), TRIPLE, DOUBLE, SINGLE);
        add("php phtml", PHP.with(embedded("\\?>|\\A(?=\\s*+<(?!\\?))", "<\\?", MARKUP)));
        add("py pyi pyw pyx bzl bazel python", lineComment("#{1,4}"), DOCSTRING, TRIPLE, DOUBLE, SINGLE);
        add("rb rake gemspec gemfile rakefile ruby", RUBY);
        add("pl pm perl", HASH_AFTER_SPACE, HEREDOC, DOUBLE, SINGLE);
        add(
                "sh bash zsh ksh dash fish bats bashrc zshrc",
                HASH_AFTER_SPACE,
                SHELL_HEREDOC,
                ESCAPED_CHARACTER,
                string("\\$'", "'").escaped(),
                RAW_SINGLE,
                LONG_DOUBLE.with(Sign.HOLE, "\\$\\("));
        add(
                "ps1 psm1 pwsh",
                comment("<#", "#>"),
                HASH_AFTER_SPACE,
                delimited("@([\"'])$", "\n%s@"),
                quotes("\"", "\"").with(Sign.ESCAPE, "`."),
                RAW_SINGLE);
        add("ex exs jl nim graphql gql", HASH, TRIPLE, LONG_DOUBLE, SINGLE_AMID_PROSE);
        add("r", HASH, LONG_DOUBLE, LONG_SINGLE);
        add("tf tfvars hcl", HASH, SLASHES, STARS, HEREDOC, DOUBLE);
        add("yml yaml", new Template(Syntax.of(TemplateLanguages.GO), YAML, true));
        add("toml", HASH, string("'''", "'{3,5}"), TRIPLE, DOUBLE, RAW_SINGLE.oneLine());
        add(
                "dockerfile containerfile makefile mk cmake cmakelists conf properties env gitignore annoignore",
                HASH_AFTER_SPACE,
                DOUBLE,
                SINGLE_AMID_PROSE);
        add("ini cfg editorconfig", HASH_AFTER_SPACE, SEMICOLON, DOUBLE);
        add("sql psql pgsql", DASHES, STARS, RAW_SINGLE.with(Sign.ESCAPE, "\\\\'(?=\\w)"), DOUBLE);
        add(
                "lua",
                LexerRule.of(Role.COMMENT, "--\\[(={0,20})\\[", repeating("]%s]")),
                DASHES,
                delimited("\\[(={0,20})\\[", "]%s]"),
                DOUBLE,
                SINGLE);
        add("hs elm purs", comment("\\{-", "-}").with(Sign.NESTED, "\\{-"), DASHES, RAW_TRIPLE, DOUBLE, CHARACTER);
        add("clj cljs cljc edn lisp el scm rkt", SEMICOLON, ESCAPED_CHARACTER, LONG_DOUBLE);
    }

    private Languages() {}

    static Optional<Language> of(String path, CharSequence text) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        return template(name, text).or(() -> plain(name, text));
    }

    static Set<String> names() {
        return Stream.concat(BY_NAME.keySet().stream(), TEMPLATES.keySet().stream())
                .collect(Collectors.toSet());
    }

    /** The rest of a template's name tells what it produces, as in {@code deploy.yml.j2}. If not, that is markup. */
    private static Optional<Language> template(String name, CharSequence text) {
        return TEMPLATES.entrySet().stream()
                .filter(row -> ("." + name).endsWith("." + row.getKey()))
                .findFirst()
                .map(row -> {
                    String output = name.substring(
                            0, Math.max(0, name.length() - row.getKey().length() - 1));
                    return new Template(row.getValue(), outputOf(output, text), false);
                });
    }

    /** A name with no extension, such as that of {@code node.hbs}, resembles a language only by chance. */
    private static Language outputOf(String name, CharSequence text) {
        return plain(name.contains(".") || name.endsWith("file") ? name : "", text)
                .orElse(MARKUP);
    }

    /** Goes by the extension, then by the name before it, as in {@code Dockerfile.dev}, then by a {@code #!} line. */
    private static Optional<Language> plain(String name, CharSequence text) {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        String stem = name.replaceFirst("(?s)^\\.?(dockerfile|containerfile|makefile|cmakelists|env)\\..*", "$1");
        Matcher interpreter = INTERPRETER.matcher(text);
        return Stream.of(extension, stem, interpreter.lookingAt() ? interpreter.group(1) : "")
                .flatMap(key -> Stream.ofNullable(BY_NAME.get(key)))
                .findFirst();
    }

    private static void add(String names, LexerRule... forms) {
        add(names, Syntax.of(forms));
    }

    private static void add(String names, Language language) {
        split(names).forEach(name -> BY_NAME.put(name, language));
    }

    private static Stream<String> split(String names) {
        return Stream.of(names.split(" ", -1));
    }
}
