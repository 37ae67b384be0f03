package dev.jsx4j.lsp;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** A text with a caret, which tests write as {@code |}. It counts lines by itself, to judge the server's counting. */
record Marked(String text, Position position) {
    /** The markup of {@link #page} starts at 13:0. */
    private static final String PAGE = """
            import static dev.jsx4j.Elements.each;
            import com.acme.memo.Memo;
            import dev.jsx4j.*;
            import java.util.*;
            record Page(User user, List<User> friends) implements Component<Memo> {
                record User(String name, int age, String[] tags) { private static int made; boolean is(String role) { return true; } }
                enum Tone { CALM, LOUD }
                /** A {@code boxed} note.
                 * @param title what stands above it */
                record Card(Optional<Tone> tone, String title, @org.jspecify.annotations.Nullable Element<Memo> children) implements Component<Memo> { public Element<Memo> render() { return null; } }
                record Button(String label, Memo.LinkAttributes rest) implements Component<Memo> { public Element<Memo> render() { return null; } }
                record Foreign() implements Component<String> { public Element<String> render() { return null; } }
                public Element<Memo> render() { int count = 1; return
            %s;
                }
                static Element<Memo> wrap(Element<Memo> inner) { int later = 2; return inner; }
            }
            """;

    static Marked of(String marked) {
        String[] lines = marked.substring(0, marked.indexOf('|')).split("\r\n|\r|\n", -1);
        return new Marked(
                marked.replaceFirst("\\|", ""), new Position(lines.length - 1, lines[lines.length - 1].length()));
    }

    /** Returns a file named Page that renders this markup. */
    static String page(String markup) {
        return PAGE.formatted(markup);
    }

    static Marked inPage(String markup) {
        return of(page(markup));
    }

    static String shown(Range range) {
        return range.getStart().getLine() + ":" + range.getStart().getCharacter() + "-"
                + range.getEnd().getLine() + ":" + range.getEnd().getCharacter();
    }

    /** Returns the text as an editor would leave it. */
    String edited(List<TextEdit> edits) {
        StringBuilder edited = new StringBuilder(text);
        edits.stream()
                .sorted(Comparator.comparing(edit -> -offset(edit.getRange().getStart())))
                .forEach(edit -> edited.replace(
                        offset(edit.getRange().getStart()),
                        offset(edit.getRange().getEnd()),
                        edit.getNewText()));
        return edited.toString();
    }

    private int offset(Position at) {
        Matcher lineEnd = Pattern.compile("\r\n|\r|\n").matcher(text);
        int lineStart = 0;
        for (int line = 0; line < at.getLine() && lineEnd.find(); line++) {
            lineStart = lineEnd.end();
        }
        return lineStart + at.getCharacter();
    }
}
