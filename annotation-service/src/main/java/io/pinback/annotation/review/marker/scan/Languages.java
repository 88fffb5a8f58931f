package io.pinback.annotation.review.marker.scan;

import static io.pinback.annotation.review.marker.scan.Form.comment;
import static io.pinback.annotation.review.marker.scan.Form.delimited;
import static io.pinback.annotation.review.marker.scan.Form.embedded;
import static io.pinback.annotation.review.marker.scan.Form.lineComment;
import static io.pinback.annotation.review.marker.scan.Form.literal;
import static io.pinback.annotation.review.marker.scan.Form.repeating;
import static io.pinback.annotation.review.marker.scan.Form.string;
import static io.pinback.annotation.review.marker.scan.Forms.ATTRIBUTE;
import static io.pinback.annotation.review.marker.scan.Forms.CHARACTER;
import static io.pinback.annotation.review.marker.scan.Forms.CODE_FENCE;
import static io.pinback.annotation.review.marker.scan.Forms.CODE_SPAN;
import static io.pinback.annotation.review.marker.scan.Forms.DASHES;
import static io.pinback.annotation.review.marker.scan.Forms.DOCSTRING;
import static io.pinback.annotation.review.marker.scan.Forms.DOUBLE;
import static io.pinback.annotation.review.marker.scan.Forms.ESCAPED_CHARACTER;
import static io.pinback.annotation.review.marker.scan.Forms.HASH;
import static io.pinback.annotation.review.marker.scan.Forms.HASH_AFTER_SPACE;
import static io.pinback.annotation.review.marker.scan.Forms.HEREDOC;
import static io.pinback.annotation.review.marker.scan.Forms.LONG_DOUBLE;
import static io.pinback.annotation.review.marker.scan.Forms.LONG_SINGLE;
import static io.pinback.annotation.review.marker.scan.Forms.MARKUP_COMMENT;
import static io.pinback.annotation.review.marker.scan.Forms.NESTING_STARS;
import static io.pinback.annotation.review.marker.scan.Forms.PHP_HEREDOC;
import static io.pinback.annotation.review.marker.scan.Forms.RAW_SINGLE;
import static io.pinback.annotation.review.marker.scan.Forms.RAW_TRIPLE;
import static io.pinback.annotation.review.marker.scan.Forms.REGEX;
import static io.pinback.annotation.review.marker.scan.Forms.SEMICOLON;
import static io.pinback.annotation.review.marker.scan.Forms.SHELL_HEREDOC;
import static io.pinback.annotation.review.marker.scan.Forms.SINGLE;
import static io.pinback.annotation.review.marker.scan.Forms.SINGLE_AMID_PROSE;
import static io.pinback.annotation.review.marker.scan.Forms.SLASHES;
import static io.pinback.annotation.review.marker.scan.Forms.SLASHES_BUT_NO_URL;
import static io.pinback.annotation.review.marker.scan.Forms.STARS;
import static io.pinback.annotation.review.marker.scan.Forms.STARS_BUT_NO_GLOB;
import static io.pinback.annotation.review.marker.scan.Forms.TEMPLATE;
import static io.pinback.annotation.review.marker.scan.Forms.TRIPLE;
import static io.pinback.annotation.review.marker.scan.Forms.YAML_BLOCK;

import io.pinback.annotation.review.marker.scan.Form.Role;
import io.pinback.annotation.review.marker.scan.Form.Sign;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of languages. Where two of a language's forms open at one place, the one that is listed first counts. */
final class Languages {
    private static final List<Form> SCRIPT =
            List.of(SLASHES_BUT_NO_URL, STARS_BUT_NO_GLOB, DOUBLE, SINGLE_AMID_PROSE, TEMPLATE, REGEX);
    private static final List<Form> STYLE = List.of(SLASHES_BUT_NO_URL, STARS, DOUBLE, SINGLE);
    private static final List<Form> MARKUP = List.of(
            MARKUP_COMMENT,
            ATTRIBUTE,
            string("<!\\[CDATA\\[", "]]>"),
            embedded("(?i)<script\\b[^<>]{0,500}+>(?<!/>)", "(?i:</script)", SCRIPT),
            embedded("(?i)<style\\b[^<>]{0,500}+>(?<!/>)", "(?i:</style)", STYLE),
            embedded("\\A---\n", "\n---", SCRIPT));

    private static final Pattern INTERPRETER = Pattern.compile("#!\\S{0,80}/(?:env (?:-S )?)?([a-z]{1,20})");
    private static final Map<String, List<Form>> BY_NAME = new HashMap<>();

    static {
        add("js jsx mjs cjs ts tsx mts cts node deno bun", SCRIPT);
        add("css scss sass less styl", STYLE);
        add("html htm xhtml xml svg xsl xsd xaml plist csproj vue svelte astro erb ejs hbs twig jsp cshtml", MARKUP);
        add("md markdown", CODE_FENCE, CODE_SPAN, ESCAPED_CHARACTER, MARKUP_COMMENT);
        add("mdx", CODE_FENCE, CODE_SPAN, ESCAPED_CHARACTER, MARKUP_COMMENT, comment("/\\*(?<=\\{/\\*)", "\\*/"));
        add(
                "c h cc cpp cxx hh hpp hxx m mm cu ino glsl",
                SLASHES,
                STARS,
                delimited("R\"([^\\s()\\\\]{0,16})\\(", "\\)%s\""),
                DOUBLE,
                CHARACTER);
        add(
                "java groovy gradle jenkinsfile json jsonc json5 proto sol zig prisma",
                SLASHES,
                STARS,
                TRIPLE,
                DOUBLE,
                SINGLE);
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
        add("rs", SLASHES, NESTING_STARS, delimited("\\b[bc]?r(#{0,255}+)\"", "\"%s"), LONG_DOUBLE, CHARACTER);
        add("swift", SLASHES, NESTING_STARS, delimited("(#{1,9}+)\"", "\"%s"), TRIPLE, DOUBLE);
        add("dart", SLASHES, NESTING_STARS, delimited("\\br(\"\"\"|'''|\"|')", "%s"), TRIPLE, DOUBLE, SINGLE);
        add(
                "php phtml",
                SLASHES,
                STARS,
                HASH,
                PHP_HEREDOC,
                LONG_DOUBLE,
                LONG_SINGLE,
                embedded("\\?>|\\A(?=\\s*+<(?!\\?))", "<\\?", MARKUP));
        add("py pyi pyw pyx bzl bazel python", lineComment("#{1,4}"), DOCSTRING, TRIPLE, DOUBLE, SINGLE);
        add(
                "rb rake gemspec gemfile rakefile ruby",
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
                string("\"", "\"").with(Sign.ESCAPE, "`."),
                RAW_SINGLE);
        add("ex exs jl nim graphql gql", HASH, TRIPLE, LONG_DOUBLE, SINGLE_AMID_PROSE);
        add("r", HASH, LONG_DOUBLE, LONG_SINGLE);
        add("tf tfvars hcl", HASH, SLASHES, STARS, HEREDOC, DOUBLE);
        add(
                "yml yaml",
                HASH_AFTER_SPACE,
                YAML_BLOCK,
                string("\"(?<=[:-] \")", "\"").escaped(),
                string("'(?<=[:-] ')", "'").with(Sign.ESCAPE, "''"),
                DOUBLE,
                SINGLE_AMID_PROSE);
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
                Form.of(Role.COMMENT, "--\\[(={0,20})\\[", repeating("]%s]")),
                DASHES,
                delimited("\\[(={0,20})\\[", "]%s]"),
                DOUBLE,
                SINGLE);
        add("hs elm purs", comment("\\{-", "-}").with(Sign.NESTED, "\\{-"), DASHES, RAW_TRIPLE, DOUBLE, CHARACTER);
        add("clj cljs cljc edn lisp el scm rkt", SEMICOLON, ESCAPED_CHARACTER, LONG_DOUBLE);
    }

    private Languages() {}

    /** Goes by the extension, then by the name before it, as in {@code Dockerfile.dev}, then by a {@code #!} line. */
    static Optional<List<Form>> of(String path, CharSequence text) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        String stem = name.replaceFirst("(?s)^\\.?(dockerfile|containerfile|makefile|cmakelists|env)\\..*", "$1");
        Matcher interpreter = INTERPRETER.matcher(text);
        return Stream.of(extension, stem, interpreter.lookingAt() ? interpreter.group(1) : "")
                .flatMap(key -> Stream.ofNullable(BY_NAME.get(key)))
                .findFirst();
    }

    static Set<String> names() {
        return Set.copyOf(BY_NAME.keySet());
    }

    private static void add(String names, Form... forms) {
        add(names, List.of(forms));
    }

    private static void add(String names, List<Form> forms) {
        Stream.of(names.split(" ", -1)).forEach(name -> BY_NAME.put(name, forms));
    }
}
