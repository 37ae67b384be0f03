package dev.jsx4j.integration.docs;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A block of code on a page. A mark after its language, which readers do not see, tells the tests how to check it:
 *
 * <pre>
 * jvx, java         A whole file is compiled strictly with the page's other files, and its tests are run. A template
 *                   must be formatted. Statements or bare markup are compiled in a method, with the imports of the
 *                   nearest whole file above.
 * json, xml         It is parsed.
 * console           Each line that starts with $ is run, and must print the lines below it.
 * jvx refused       A strict build must fail, and print the next block.
 * java given=...    These parameters declare the variables that the statements use.
 * ANY output=...    It must equal this Java expression's value, or the message of the MarkupException that it throws.
 *                   JSON and HTML may be laid out on more lines.
 * ANY from=PATH     These lines stand in that file, of the project or of a host that the page has made.
 * ANY save=PATH     The reader writes this file. One below src/main/resources is on the page's classpath.
 * diff edit=PATH    The reader makes this change.
 * ANY sketch        It is no real code or output, and is not checked. A block of text or HTML must have some mark.
 * </pre>
 *
 * {@link WalkthroughIT} runs the commands, and {@link SnippetsTest} does the rest.
 */
record Fence(int line, String language, String mark, String argument, String body) {
    private static final Pattern TOP_LEVEL_TYPE =
            Pattern.compile("(?m)^(?:(?:public|final|abstract|sealed) )*(?:class|record|interface|enum) (\\w+)");

    /** Reads the words that open a block, such as {@code java from=Page.java}. */
    static Fence of(int line, String opening, String body) {
        String[] words = opening.split(" ", 2);
        String[] mark = (words.length > 1 ? words[1] : "").split("=", 2);
        return new Fence(line, words[0], mark[0], mark.length > 1 ? mark[1] : "", body);
    }

    boolean is(String name) {
        return mark.equals(name);
    }

    boolean isJava() {
        return language.equals("java") || language.equals("jvx");
    }

    /** Returns the name of the file, if the block holds a whole Java file or template. */
    Optional<String> fileName() {
        Optional<MatchResult> type = TOP_LEVEL_TYPE.matcher(body).results().findFirst();
        return type.filter(found -> isJava()).map(found -> found.group(1) + "." + language);
    }

    /** Returns whether the block's lines stand in a text, however far each is indented. */
    boolean isExcerptOf(String text) {
        return text.replaceAll("(?m)^ +", "").contains(body.replaceAll("(?m)^ +", ""));
    }

    @Override
    public String toString() {
        return "line " + line + ", " + (language + " " + mark).strip();
    }
}
