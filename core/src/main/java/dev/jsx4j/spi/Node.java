package dev.jsx4j.spi;

import dev.jsx4j.Location;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Markup as a tree of tags and texts, as {@link Schema#resolve} returns it and a {@link Rule} sees it. Components,
 * fragments and collections are gone: each is replaced by its content.
 *
 * <pre>{@code
 * static int wordsIn(Node node) {
 *     if (node instanceof Node.Tag tag) {
 *         return tag.children().stream().mapToInt(child -> wordsIn(child)).sum();
 *     }
 *     return node instanceof Node.Text text ? text.text().split(" ").length : 0;
 * }
 * }</pre>
 *
 * <p>Use a tree only on the thread that asked for it. Two calls may return different objects for one node, so do not
 * compare nodes by identity.
 */
public sealed interface Node {
    /**
     * Text, which is never empty. Texts that stand side by side stay separate nodes.
     *
     * @param literal whether the template's author wrote it or vouched for it; otherwise it is data
     */
    record Text(String text, boolean literal) implements Node {}

    /**
     * Stands for what is not known until data arrives: the content of a hole, the value of an attribute (which may turn
     * out to be absent), or the parent of a template's outermost tag. Only a {@link Rule} meets it.
     */
    enum Unknown implements Node {
        VALUE
    }

    /** One of the host's elements. Do not implement this interface: methods may be added. */
    non-sealed interface Tag extends Node {
        /** Returns the tag as written. */
        String name();

        /** Returns the definition that the tag has in this place. */
        Definition definition();

        /** Returns where the tag stands, or else the nearest place that is known. */
        Location location();

        /**
         * Returns an attribute's value, or {@code null} if it is not set. A value is a {@code String}, {@code Number}
         * or {@code Boolean}, a {@code List} or {@code Map} of those, an instance of the attribute's
         * {@linkplain Attribute#javaType() Java type}, or {@link Unknown}. That of an attribute that takes markup
         * is a {@code List} of nodes.
         */
        @Nullable
        Object attribute(String name);

        /**
         * Returns whether {@link #attribute} would return {@code null}. In a rule, prefer this to reading the value:
         * the rule then need not run again for a render in which data gives each attribute a string.
         */
        boolean lacks(String name);

        /**
         * Returns the value that is written for an attribute in the template, or {@code null} if there is none. It
         * ignores what a spread may add. Unlike {@link #attribute}, it never returns {@link Unknown}, and never makes a
         * rule run again at render time.
         */
        @Nullable
        Object constant(String name);

        /** Returns the attributes that are set, in order. While a spread is unknown, there may be more. */
        Map<String, Object> attributes();

        /** Returns the names of the attributes that may be set, without reading any value. */
        List<String> attributeNames();

        /** Returns whether {@link #attributes()} is complete. It is not while the value of a spread is unknown. */
        boolean knowsAllAttributeNames();

        /** Returns whether the attribute is set to something that the template's author wrote or vouched for. */
        boolean isLiteral(String attribute);

        /** Returns where an attribute stands, or else where the tag does. */
        Location location(String attribute);

        /** Returns the content. */
        List<Node> children();

        /** Returns the enclosing {@link Tag}, or {@link Unknown}, or {@code null} at the root of what is rendered. */
        @Nullable
        Node parent();

        /**
         * Returns the name of an ancestor that has {@code selector} in its {@code forbids}, or {@code null} if no such
         * ancestor is known. Prefer this to walking up through {@link #parent()}, which makes a rule run again on each
         * render.
         */
        @Nullable
        String forbiddenBy(String selector);

        /**
         * Returns whether a {@code jsx4j:allow} on this tag or on an ancestor waives {@code code}. A rule need not ask,
         * since its waived problems are dropped for it.
         */
        default boolean allows(String code) {
            return false;
        }

        /**
         * Returns {@code question.apply(this)}, and remembers the answer for the rest of this check. Use it when a rule
         * compares an element with its siblings: with {@code parent.computed(FIRST_HEADING)}, the parent's children are
         * searched once, and not once for each child.
         *
         * @param question a function that is kept in a constant, since answers are remembered by its identity
         */
        default <T extends @Nullable Object> T computed(Function<Tag, T> question) {
            return question.apply(this);
        }
    }
}
