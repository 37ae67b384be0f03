package dev.jsx4j.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of Java: a whole file, or an expression from its first token to its last.
 *
 * @param markup the markup expressions that stand directly in it
 * @param literal its value, if it is one string, boolean or decimal number literal
 */
public record Code(
        int start,
        int end,
        List<TagNode> markup,
        Form form,
        @Nullable Object literal) {
    /** What its tokens alone tell of it. */
    public enum Form {
        /** Nothing, or only comments. */
        EMPTY,
        /** The literal {@code null}. */
        NULL,
        /** A lambda or method reference, or a choice of those. */
        FUNCTION,
        /** It has a slip that was reported, and javac must not see it. */
        BROKEN,
        OTHER
    }

    static Code broken(int start, int end) {
        return new Code(start, end, List.of(), Form.BROKEN, null);
    }

    /** Returns the tags of components in it, at any depth. */
    public List<TagNode> components() {
        List<TagNode> found = new ArrayList<>();
        addComponents(markup, found);
        return found;
    }

    private static void addComponents(List<? extends Child> content, List<TagNode> found) {
        for (Child child : content) {
            if (child instanceof Child.Hole hole) {
                addComponents(hole.code().markup(), found);
            } else if (child instanceof TagNode tag) {
                if (tag.isComponent()) {
                    found.add(tag);
                }
                tag.attributes()
                        .forEach(attribute -> addComponents(attribute.code().markup(), found));
                addComponents(tag.children(), found);
            }
        }
    }

    /** Returns the markup that is all of this code, or {@code null}. */
    public @Nullable TagNode asMarkup() {
        TagNode first = markup.isEmpty() ? null : markup.get(0);
        return first != null && first.start() == start && first.end() == end ? first : null;
    }
}
