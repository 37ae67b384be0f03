package dev.jsx4j.compiler.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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

    private record OpenType(int start, boolean keepsMethods) {}

    /** What is known so far of the declaration that is being read. */
    private final class Member {
        final int startInTypes = types.length();
        final int firstWord = words.size();
        boolean isType;
        boolean keepsMethods;
        boolean isField;
        boolean isUnwanted;
    }

    private final List<Heading> headings = new ArrayList<>();
    private final List<String> topLevelNames = new ArrayList<>();
    private final List<TypeBody> bodies = new ArrayList<>();
    private final StringBuilder types = new StringBuilder();
    private final List<String> words = new ArrayList<>();
    private final Deque<OpenType> openTypes = new ArrayDeque<>();
    private Member member = new Member();

    private final String text;
    private final Code file;
    private final Predicate<String> isWanted;
    private int nextMarkup;
    private int tokenStart;
    private int tokenEnd;
    private boolean followsGap;

    private SourceOutline(String text, Code file, Predicate<String> isWanted) {
        this.isWanted = isWanted;
        this.text = text;
        this.file = file;
    }

    /** Reads a source, of which {@code file} is the syntax tree. */
    public static SourceOutline of(String text, Code file) {
        return of(text, file, name -> true);
    }

    /** Reads a source without the methods, and the components of the records, whose simple names are not wanted. */
    public static SourceOutline of(String text, Code file, Predicate<String> isWanted) {
        SourceOutline outline = new SourceOutline(text, file, isWanted);
        outline.read();
        return outline;
    }

    /** Returns the whole outline. Its methods return nothing, so it does not compile. */
    public String java() {
        return header(Set.of()) + types;
    }

    /** Returns the package declaration, and the imports that {@link #types()} or some further simple names need. */
    public String header(Set<String> furtherNames) {
        Set<String> used = new HashSet<>(words);
        used.addAll(furtherNames);
        StringBuilder header = new StringBuilder();
        for (Heading heading : headings) {
            String name = heading.name();
            if (name.isEmpty() || used.contains(name)) {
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
        while (advance()) {
            String token = token();
            if (types.isEmpty() && Header.OPENINGS.contains(token)) {
                readHeading();
            } else {
                types.append(followsGap ? " " : "").append(token);
                words.add(token);
                readOutsideParentheses(token);
            }
        }
    }

    private void readOutsideParentheses(String token) {
        String previous = wordBefore(1);
        if (token.equals("(")) {
            readParentheses(previous);
        } else if (token.equals("{") && member.isType) {
            openTypes.push(new OpenType(tokenStart, member.keepsMethods));
            member = new Member();
        } else if (token.equals("{")) {
            skipUntilClosed('{', '}', false);
            endMember();
        } else if (token.equals(";")) {
            endMember();
        } else if (token.equals("}") && !openTypes.isEmpty()) {
            bodies.add(new TypeBody(openTypes.pop().start(), tokenStart, types.length() - 1));
            member = new Member();
        } else if (token.equals("=")) {
            member.isField = true;
        } else if (!member.isType && TYPE_KEYWORDS.contains(previous) && SourceVersion.isName(token)) {
            // No name follows in Page.class, or after a variable that is named record.
            member.isType = true;
            // A record's own accessors may have annotations, and an enum's constants look like methods.
            member.keepsMethods = previous.equals("enum") || (previous.equals("record") && isWanted.test(token));
            if (openTypes.isEmpty()) {
                topLevelNames.add(token);
            }
        }
    }

    private void readParentheses(String name) {
        boolean declares =
                !member.isField && !wordBefore(2).equals("@") && !wordBefore(2).equals(".");
        boolean isKept = true;
        if (declares && member.isType) {
            isKept = member.keepsMethods;
        } else if (declares && !openTypes.isEmpty()) {
            member.isUnwanted |= !openTypes.element().keepsMethods() && !isWanted.test(name);
        }
        skipUntilClosed('(', ')', isKept);
    }

    /** Goes on to the closing bracket, and keeps that even if it does not keep what stands before. */
    private void skipUntilClosed(char opening, char closing, boolean keepsContent) {
        for (int depth = 1; depth > 0 && advance(); ) {
            char first = text.charAt(tokenStart);
            depth += first == opening ? 1 : first == closing ? -1 : 0;
            if (keepsContent) {
                String token = token();
                types.append(followsGap ? " " : "").append(token);
                words.add(token);
            }
        }
        if (!keepsContent) {
            types.append(closing);
        }
    }

    private void endMember() {
        if (member.isUnwanted) {
            types.setLength(member.startInTypes);
            words.subList(member.firstWord, words.size()).clear();
        }
        // A field's value may go on after a lambda's body.
        boolean isInField = member.isField && types.charAt(types.length() - 1) != ';';
        member = isInField ? member : new Member();
    }

    private String wordBefore(int distance) {
        return words.size() > distance ? words.get(words.size() - 1 - distance) : "";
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
