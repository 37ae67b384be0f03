package dev.jsx4j.compiler.syntax;

import dev.jsx4j.compiler.source.CompilerCodes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A habit of another language that shows in a hole, and for which javac would give several obscure errors. */
record Habit(String code, String message, String advice) {
    private static final Set<String> STATEMENTS = Set.of("if", "for", "while", "return", "try");
    private static final String BRACES_AS_TEXT = "To write text that has braces in it, use a string: {\"a { b }\"}.";

    /**
     * Returns the habit that one token shows, or {@code null}. A token is {@code outermost} if it stands in no bracket.
     */
    static @Nullable Habit of(String token, boolean outermost) {
        if (token.equals("\"") || token.equals("\"\"\"")) {
            return new Habit(CompilerCodes.MARKUP_SYNTAX, "this string is not closed", "");
        } else if (token.equals("`") || (token.startsWith("'") && !token.matches("(?s)'(.|\\\\.+)'"))) {
            return notJava("Java's strings stand in double quotes", "Write \"text\", and join strings with +.");
        } else if ("“”‘’".contains(token)) {
            return notJava("Java does not take curly quotes", "Use straight quotes: \"text\".");
        } else if (ParserState.isInvisible(token.charAt(0))) {
            return new Habit(
                    CompilerCodes.INVISIBLE_CHARACTER,
                    "this Java has a non-breaking space or another invisible character in it",
                    "Type an ordinary space in its place.");
        } else if (token.equals("=>")) {
            return notJava("a Java lambda has ->, not =>", "Write x -> ...");
        }
        return outermost && token.equals(";")
                ? notJava("braces in markup hold one expression, with no ;", "Remove it. " + BRACES_AS_TEXT)
                : null;
    }

    /** Returns the habit that a hole's first token shows. {@code attribute} is empty if the hole is content. */
    static @Nullable Habit ofFirst(String token, String attribute) {
        if (token.equals("{")) {
            return notJava(
                    "{{...}} is a JavaScript object, which Java does not have",
                    attribute.isEmpty()
                            ? "A hole has one pair of braces. " + BRACES_AS_TEXT
                            : "Write " + attribute + "=\"...\" as a string, or set separate attributes.");
        }
        return STATEMENTS.contains(token)
                ? notJava(
                        "braces in markup hold an expression, and '" + token + "' starts a statement",
                        "Choose with {condition ? <.../> : null}, and repeat with {each(items, item -> <.../>)}.")
                : null;
    }

    /** Returns what a hole's first two tokens show: prose or a rule of some other language, in braces. */
    static @Nullable Habit ofOpening(String first, String second) {
        boolean twoWords = JavaTokens.isWordPart(first.charAt(0))
                && JavaTokens.isWordPart(second.charAt(0))
                && !first.equals("new")
                && !second.equals("instanceof");
        return twoWords || second.equals(":") || second.equals(",")
                ? notJava("what stands in these braces is not a Java expression", BRACES_AS_TEXT)
                : null;
    }

    private static Habit notJava(String message, String advice) {
        return new Habit(CompilerCodes.NOT_JAVA, message, advice);
    }
}
