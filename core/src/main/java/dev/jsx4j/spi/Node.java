package dev.jsx4j.spi;

import dev.jsx4j.Location;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Markup as a tree, with components, fragments and collections dissolved. A tree belongs to the thread that asked for
 * it, and its nodes have no identity.
 */
public sealed interface Node {
    /**
     * Text, never empty. Neighbours are not joined.
     *
     * @param literal whether the template's author wrote it or vouched for it; otherwise it is data
     */
    record Text(String text, boolean literal) implements Node {}

    /** What data has yet to decide: any content, any parent, or any value or none. Only a {@link Rule} meets it. */
    enum Unknown implements Node {
        VALUE
    }

    /** A host element. Not for implementing: methods may be added. */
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
         * Returns whether {@link #attribute} would give {@code null}. A rule that asks this and reads no value need
         * not run again in a render in which data gives each attribute a string.
         */
        boolean lacks(String name);

        /**
         * Returns the value that the template itself gives an attribute, whatever a spread may add, or {@code null}.
         * Unlike {@link #attribute}, this never meets anything unknown.
         */
        @Nullable
        Object constant(String name);

        /** Returns the attributes that are set, in order. While a spread is unknown, there may be more. */
        Map<String, Object> attributes();

        /** Returns the names of the attributes that may be set, without reading any value. */
        List<String> attributeNames();

        /** Returns whether {@link #attributes()} is complete, which it is not while a spread is unknown. */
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
         * Returns the tag of an ancestor whose {@code forbids} lists {@code selector}, or {@code null} if none is
         * known. Unlike a walk through {@link #parent()}, this costs nothing at render time.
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
         * Returns what {@code question} answers for this tag, asking it once in a check however many rules call this.
         * A rule that compares an element with its siblings stays linear by asking the parent:
         * {@code parent.computed(FIRST_HEADING)}.
         *
         * @param question a constant, since answers are kept by its identity
         */
        default <T extends @Nullable Object> T computed(Function<Tag, T> question) {
            return question.apply(this);
        }
    }
}
