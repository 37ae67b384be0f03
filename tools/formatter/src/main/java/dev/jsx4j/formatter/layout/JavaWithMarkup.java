package dev.jsx4j.formatter.layout;

import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.formatter.java.UnreadableJava;
import dev.jsx4j.formatter.layout.MarkupInJava.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file or a hole's expression. No Java formatter reads markup, so each markup expression is replaced by a made-up
 * name, as in {@code return X;}. That Java is formatted, and then the markup is laid out where the name has landed.
 */
final class JavaWithMarkup {
    /** Parentheses around markup that stand between one of these and one of the next can be left out. */
    private static final Set<String> BEFORE_VALUE = Set.of("return", "yield", "=", "?", ":", ",", "(");

    private static final Set<String> AFTER_VALUE = Set.of(";", ",", ")", ":", "}", "");

    private final TemplateLayout layout;
    private final Code code;
    private final boolean isContent;
    private final List<MarkupInJava> markup = new ArrayList<>();
    private final Pattern placeholder;

    /** Reads code, which {@code isContent} if it is a hole between tags. */
    JavaWithMarkup(TemplateLayout layout, Code code, boolean isContent) {
        this.layout = layout;
        this.code = code;
        this.isContent = isContent;
        this.placeholder = layout.placeholder();
        List<TagNode> tags = code.markup();
        List<Lexeme> before = tags.isEmpty()
                ? List.of()
                : layout.lexemes(code.start(), tags.get(0).start());
        for (int i = 0; i < tags.size(); i++) {
            int next = i + 1 < tags.size() ? tags.get(i + 1).start() : code.end();
            List<Lexeme> after = layout.lexemes(tags.get(i).end(), next);
            markup.add(placed(tags.get(i), before, after));
            before = after;
        }
    }

    boolean hasMarkup() {
        return !markup.isEmpty();
    }

    /** Returns the Java, with placeholders, as a formatter lays it out. */
    String formattedBy(UnaryOperator<String> formatter) {
        StringBuilder java = new StringBuilder();
        int copied = code.start();
        for (MarkupInJava each : markup) {
            java.append(layout.source(), copied, each.start()).append(placeholderOf(each));
            copied = each.end();
        }
        try {
            return formatter.apply(
                    java.append(layout.source(), copied, code.end()).toString());
        } catch (UnreadableJava e) {
            throw e.movedTo(sourceOffset(e.offset()));
        }
    }

    /** Returns formatted Java with its markup in it, or {@code null} if that is more than one line. */
    @Nullable
    String flat(String formatted) {
        String flat = withFlatMarkup(formatted, 0);
        return flat == null ? null : Piece.ifOneLine(flat);
    }

    /** Writes formatted Java with its markup in it, leaving room for so many columns after its last line. */
    void write(String formatted, Lines out, int after) {
        String[] lines = formatted.split("\n", -1);
        int next = 0;
        for (int i = 0; i < lines.length; i++) {
            next = writeLine(lines[i], next, out.add(i > 0 ? "\n" : ""), i == lines.length - 1 ? after : 0);
        }
    }

    /** Writes a line whose first markup has this index, and returns the index of the next line's first. */
    private int writeLine(String line, int first, Lines out, int after) {
        boolean allFits = out.fits(withFlatMarkup(line, first), after);
        String[] java = placeholder.split(line, -1);
        out.add(java[0]);
        for (int i = 1; i < java.length; i++) {
            MarkupInJava each = markup.get(first + i - 1);
            String flat = each.flat();
            int following = java[i].length() + (i == java.length - 1 ? after : 0);
            if (flat != null && (allFits || (each.prefersOneLine() && out.fits(flat, following)))) {
                out.add(flat);
            } else {
                each.writeBroken(out, following);
            }
            out.add(java[i]);
        }
        return first + java.length - 1;
    }

    private @Nullable String withFlatMarkup(String java, int first) {
        StringBuilder filled = new StringBuilder();
        Matcher found = placeholder.matcher(java);
        for (int i = first; found.find(); i++) {
            String flat = markup.get(i).flat();
            if (flat == null) {
                return null;
            }
            found.appendReplacement(filled, Matcher.quoteReplacement(flat));
        }
        return found.appendTail(filled).toString();
    }

    private String placeholderOf(MarkupInJava each) {
        return " " + layout.unusedLetter().repeat(each.placeholderWidth()) + " ";
    }

    private int sourceOffset(int javaOffset) {
        int offset = code.start() + javaOffset;
        for (MarkupInJava each : markup) {
            if (offset <= each.start()) {
                break;
            }
            offset = Math.max(
                    each.start(),
                    offset + each.end() - each.start() - placeholderOf(each).length());
        }
        return Math.min(offset, code.end());
    }

    private MarkupInJava placed(TagNode tag, List<Lexeme> before, List<Lexeme> after) {
        int pairs = 0;
        while (text(before, before.size() - 1 - pairs).equals("(")
                && text(after, pairs).equals(")")
                && takesValue(text(before, before.size() - 2 - pairs))
                && AFTER_VALUE.contains(text(after, pairs + 1))) {
            pairs++;
        }
        List<Lexeme> left = before.subList(0, before.size() - pairs);
        List<Lexeme> right = after.subList(pairs, after.size());
        return new MarkupInJava(
                new ElementLayout(layout, tag, false),
                roleOf(lastToken(left), firstToken(right)),
                pairs == 0 ? tag.start() : before.get(left.size()).start(),
                pairs == 0 ? tag.end() : after.get(pairs - 1).end());
    }

    private boolean takesValue(String token) {
        return BEFORE_VALUE.contains(token) || (isContent && token.equals("->"));
    }

    private Role roleOf(String previous, String next) {
        return switch (previous) {
            case "->" -> isContent && next.equals(")") ? Role.LOOP_BODY : isContent ? Role.VALUE : Role.LAMBDA_BODY;
            case "(" -> next.equals(")") ? Role.ONLY_ARGUMENT : next.equals(",") ? Role.LIST_ITEM : Role.VALUE;
            case ",", "{" -> Role.LIST_ITEM;
            default -> Role.VALUE;
        };
    }

    private static String text(List<Lexeme> lexemes, int index) {
        return index >= 0 && index < lexemes.size() ? lexemes.get(index).text() : "";
    }

    private static String lastToken(List<Lexeme> lexemes) {
        int index = lexemes.size() - 1;
        while (index >= 0 && lexemes.get(index).isComment()) {
            index--;
        }
        return text(lexemes, index);
    }

    private static String firstToken(List<Lexeme> lexemes) {
        return lexemes.stream()
                .filter(it -> !it.isComment())
                .map(Lexeme::text)
                .findFirst()
                .orElse("");
    }
}
