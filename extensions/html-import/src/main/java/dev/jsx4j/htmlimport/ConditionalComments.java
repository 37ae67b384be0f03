package dev.jsx4j.htmlimport;

import dev.jsx4j.Location;
import dev.jsx4j.spi.Draft;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the comments that Outlook reads as markup into the mail extension's elements:
 *
 * <ul>
 *   <li>{@code <!--[if mso]>…<![endif]-->} becomes {@code conditional}. Its content stays raw, since it is often XML, or
 *       half of a table that another such comment closes.
 *   <li>{@code <!--[if !mso]><!-->…<!--<![endif]-->} becomes {@code revealed}, if both ends have one parent.
 * </ul>
 */
final class ConditionalComments {
    static final String HIDDEN_TAG = "conditional";

    private static final String IF = "\\[if\\s+([\\w\\s.!&|()]+?)\\s*]";
    private static final Pattern HIDDEN = Pattern.compile("(?s)" + IF + ">(.*)<!\\[endif]");
    private static final Pattern REVEALED_START = Pattern.compile(IF + "(>\\s*(<!(--)?)?\\s*)?");
    private static final Pattern REVEALED_END = Pattern.compile("\\s*(<!)?\\[endif]");
    private static final Pattern ANY = Pattern.compile("^\\[if\\b|\\[endif]$");

    private ConditionalComments() {}

    static boolean isConditional(String comment) {
        return ANY.matcher(comment).find();
    }

    /** Returns the content of one element, in which no conditional comment is left as a comment. */
    static List<Draft.Piece> convert(List<Draft.Piece> siblings, Location location) {
        List<Draft.Piece> content = new ArrayList<>();
        Deque<Integer> starts = new ArrayDeque<>();
        for (Draft.Piece piece : siblings) {
            String comment = piece instanceof Draft.Comment found ? found.text() : "";
            Matcher hidden = HIDDEN.matcher(comment);
            if (hidden.matches()) {
                List<Draft.Piece> markup = List.of(DraftBuilder.raw(hidden.group(2), location));
                content.add(new Draft.Tagged(HIDDEN_TAG, Map.of("if", condition(comment)), markup, location));
            } else if (REVEALED_END.matcher(comment).matches() && !starts.isEmpty()) {
                List<Draft.Piece> between = content.subList(starts.pop(), content.size());
                String condition = condition(((Draft.Comment) between.remove(0)).text());
                List<Draft.Piece> inner = withRawLeftovers(between, location);
                between.clear();
                content.add(new Draft.Tagged("revealed", Map.of("if", condition), inner, location));
            } else {
                if (REVEALED_START.matcher(comment).matches()) {
                    starts.push(content.size());
                }
                content.add(piece);
            }
        }
        return withRawLeftovers(content, location);
    }

    private static String condition(String comment) {
        return comment.substring("[if".length(), comment.indexOf(']')).strip().replaceAll("\\s+", " ");
    }

    private static List<Draft.Piece> withRawLeftovers(List<Draft.Piece> pieces, Location location) {
        return pieces.stream()
                .map(piece -> piece instanceof Draft.Comment comment && isConditional(comment.text())
                        ? DraftBuilder.raw(source(comment.text()), location)
                        : piece)
                .toList();
    }

    /** A parser reads {@code <![endif]>} as a comment too, but Outlook does not take it with dashes. */
    private static String source(String comment) {
        return comment.matches("\\[[^<>]*]") ? "<!" + comment + ">" : "<!--" + comment + "-->";
    }
}
