package dev.jsx4j.compiler.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * What a source declares, as Java that javac reads quickly. It lacks markup, comments, the bodies of methods and the
 * imports that only those use, so it also stays the same under most edits.
 */
public final class SourceOutline {
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

    /**
     * The body of a type that is in no method.
     *
     * @param start the offset of its opening brace in the source
     * @param end the offset of its closing brace in the source
     * @param endInTypes the offset of its closing brace in {@link #types()}
     */
    public record TypeBody(int start, int end, int endInTypes) {}

    /** The package declaration or an import. {@code name} is the one simple name that it brings in, or else empty. */
    private record Heading(String name, String java) {}

    private final List<Heading> headings = new ArrayList<>();
    private final List<String> topLevelNames = new ArrayList<>();
    private final List<TypeBody> bodies = new ArrayList<>();
    private final StringBuilder types = new StringBuilder();
    private final Set<String> words = new HashSet<>();

    private final String text;
    private final Code file;
    private int nextMarkup;
    private int tokenStart;
    private int tokenEnd;
    private boolean followsGap;

    private SourceOutline(String text, Code file) {
        this.text = text;
        this.file = file;
    }

    /** Reads a source, of which {@code file} is the syntax tree. */
    public static SourceOutline of(String text, Code file) {
        SourceOutline outline = new SourceOutline(text, file);
        outline.read();
        return outline;
    }

    /** Returns the whole outline. Its methods return nothing, so it does not compile. */
    public String java() {
        return header(Set.of()) + types;
    }

    /** Returns the package declaration, and the imports that {@link #types()} or some further simple names need. */
    public String header(Set<String> furtherNames) {
        StringBuilder header = new StringBuilder();
        for (Heading heading : headings) {
            String name = heading.name();
            if (name.isEmpty() || words.contains(name) || furtherNames.contains(name)) {
                header.append(heading.java());
            }
        }
        return header.toString();
    }

    /** Returns all that follows the imports. */
    public String types() {
        return types.toString();
    }

    /** Returns the bodies of the types, each before those around it. */
    public List<TypeBody> bodies() {
        return bodies;
    }

    /** Returns the simple names of the top-level types. */
    public List<String> topLevelNames() {
        return topLevelNames;
    }

    private void read() {
        Deque<Integer> openTypes = new ArrayDeque<>();
        boolean inTypeHeading = false;
        int parentheses = 0;
        String previous = "";
        while (advance()) {
            String token = token();
            if (types.isEmpty() && Header.OPENINGS.contains(token)) {
                readHeading();
                continue;
            }
            types.append(followsGap ? " " : "").append(token);
            words.add(token);
            parentheses += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (parentheses > 0) {
                continue;
            }
            if (token.equals("{") && inTypeHeading) {
                openTypes.push(tokenStart);
                inTypeHeading = false;
            } else if (token.equals("{")) {
                skipBody();
                types.append('}');
            } else if (token.equals("}") && !openTypes.isEmpty()) {
                bodies.add(new TypeBody(openTypes.pop(), tokenStart, types.length() - 1));
            } else if (token.equals(";")) {
                inTypeHeading = false;
            } else if (!inTypeHeading && TYPE_KEYWORDS.contains(previous) && SourceVersion.isName(token)) {
                // No name follows in Page.class, or after a variable that is named record.
                inTypeHeading = true;
                if (openTypes.isEmpty()) {
                    topLevelNames.add(token);
                }
            }
            previous = token;
        }
    }

    private void readHeading() {
        StringBuilder java = new StringBuilder(token());
        String last = "";
        while (text.charAt(tokenStart) != ';' && advance()) {
            String token = token();
            java.append(followsGap ? " " : "").append(token);
            last = token.equals(";") ? last : token;
        }
        String heading = java.toString();
        boolean bringsOneName =
                heading.startsWith("import") && !heading.startsWith("import module ") && !last.equals("*");
        if (!heading.equals(";")) {
            headings.add(new Heading(bringsOneName ? last : "", heading));
        }
    }

    private void skipBody() {
        for (int depth = 1; depth > 0 && advance(); ) {
            char first = text.charAt(tokenStart);
            depth += first == '{' ? 1 : first == '}' ? -1 : 0;
        }
    }

    /** Moves to the next token, of which a whole markup expression is one, and returns false at the end. */
    private boolean advance() {
        int start = JavaTokens.skipTrivia(text, tokenEnd);
        if (start >= file.end()) {
            return false;
        }
        followsGap = start > tokenEnd;
        tokenStart = start;
        boolean isMarkup = nextMarkup < file.markup().size()
                && file.markup().get(nextMarkup).start() <= start;
        tokenEnd = isMarkup ? Math.max(file.markup().get(nextMarkup++).end(), start + 1) : JavaTokens.end(text, start);
        return true;
    }

    private String token() {
        boolean isMarkup = nextMarkup > 0 && file.markup().get(nextMarkup - 1).start() == tokenStart;
        return isMarkup ? " null " : text.substring(tokenStart, tokenEnd);
    }
}
