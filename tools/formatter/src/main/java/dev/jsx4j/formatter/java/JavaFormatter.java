package dev.jsx4j.formatter.java;

import dev.jsx4j.compiler.syntax.Lexeme;
import java.lang.module.ModuleFinder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Formats plain Java whose lines end in LF. It remembers its results, so use one for each template. */
public final class JavaFormatter {
    /** palantir-java-format's line length, which is fixed. */
    public static final int WIDTH = 120;

    /** The width of one level of indentation. */
    public static final int INDENT = 4;

    static final String BRIDGE = "dev.jsx4j.formatter.java.PalantirBridge";

    /** An expression gets the room that it would have between these indentations, however deep it really stands. */
    private static final int LEAST_INDENT = 2 * INDENT;

    private static final int MOST_INDENT = 20 * INDENT;

    /** Most holes are like {@code user.name()}. With no place for a space they need no formatter, which is slow. */
    private static final Pattern CHAIN = Pattern.compile("[a-zA-Z]\\w*+(\\(\\))?+(\\.[a-zA-Z]\\w*+(\\(\\))?+){0,3}+");

    private final Map<String, String> formatted = new HashMap<>();

    private static final class Loaded {
        static final UnaryOperator<String> PALANTIR = load();
    }

    /** Returns whether this Java runtime has the compiler whose parser is needed. */
    public static boolean isAvailable() {
        return ModuleFinder.ofSystem().find(PalantirLoader.JAVAC_MODULE).isPresent();
    }

    /**
     * Formats a whole file.
     *
     * @throws UnreadableJava if it has a syntax error
     */
    public String file(String java) {
        return formatted.computeIfAbsent(java, Loaded.PALANTIR);
    }

    /**
     * Formats an expression as if it started a line at this indentation. The first line is returned without it.
     *
     * @throws UnreadableJava if it has a syntax error
     */
    public String expression(String java, int indent) {
        if (CHAIN.matcher(java).matches() && SourceVersion.isName(java.replace("()", ""))) {
            return java;
        }
        // An array takes any expression. The comments give it lines of its own, and each class around it indents them.
        int depth = Math.min(Math.max(indent, LEAST_INDENT), MOST_INDENT) / INDENT - 1;
        String before = "class A {\n".repeat(depth) + "A[] a = {\n//\n";
        List<String> lines;
        try {
            lines = List.of(
                    file(before + java + ",\n//\n};\n" + "}\n".repeat(depth)).split("\n", -1));
        } catch (UnreadableJava e) {
            throw e.movedTo(Math.min(Math.max(e.offset() - before.length(), 0), java.length()));
        }
        String element = String.join("\n", lines.subList(depth + 2, lines.size() - depth - 3));
        return shifted(element.substring(0, element.length() - 1).strip(), indent - (depth + 1) * INDENT);
    }

    /** Moves all lines but the first sideways, except those in a text block or a comment. */
    private static String shifted(String java, int columns) {
        if (columns == 0) {
            return java;
        }
        StringBuilder moved = new StringBuilder();
        int copied = 0;
        for (Lexeme lexeme : Lexeme.between(java, 0, java.length())) {
            String space = java.substring(copied, lexeme.start());
            int lineStart = space.lastIndexOf('\n') + 1;
            int width = space.length() - lineStart + (lineStart > 0 ? columns : 0);
            moved.append(space, 0, lineStart)
                    .append(" ".repeat(Math.max(width, 0)))
                    .append(lexeme.text());
            copied = lexeme.end();
        }
        return moved.toString();
    }

    @SuppressWarnings("unchecked") // The bridge is a UnaryOperator<String>.
    private static UnaryOperator<String> load() {
        try {
            return (UnaryOperator<String>)
                    new PalantirLoader().loadClass(BRIDGE).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("palantir-java-format cannot be loaded", e);
        }
    }
}
