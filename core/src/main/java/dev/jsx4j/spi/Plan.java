package dev.jsx4j.spi;

import dev.jsx4j.Location;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fast way to render: the constant part of a markup expression, as it was checked in one kind of place. A renderer
 * turns it into its own form once, then reads only the holes on each call.
 *
 * <p>Plans are shared and thread-safe. None of these types is for implementing: methods may be added.
 */
public interface Plan {
    /** Returns the top-level parts. */
    List<Part> parts();

    /** Returns the definition of the element that the parts stand in, or {@code null} at the root. */
    @Nullable
    Definition parent();

    /**
     * Returns what {@code compiler} makes of this plan, and keeps it for the next call with the same compiler object.
     * The compiler may still run more than once.
     */
    <T> T compiled(Function<Plan, T> compiler);

    /** A tag, a text or a hole. */
    sealed interface Part {}

    /** Literal text, never empty. */
    record Text(String text) implements Part {}

    /** A host element. */
    non-sealed interface Tag extends Part {
        /** Returns the tag as written. */
        String name();

        /** Returns the definition that the tag has in this place. */
        Definition definition();

        /** Returns where the tag stands, which is {@link Location#UNKNOWN} if it was made in plain Java. */
        Location location();

        /**
         * Returns the attributes in order, or {@code null} if they differ from call to call. That is rare: a
         * spread's attributes count as named until it has given very many names or sets of names.
         */
        @Nullable
        List<Binding> bindings();

        /** Returns the attributes that the tag has in {@code markup}, with spreads merged. */
        List<Binding> bindings(Markup<?> markup);

        /** Returns the content. */
        List<Part> children();

        /**
         * Returns the plan for the markup that {@link Binding#value} gave for an attribute that takes markup.
         *
         * @throws IllegalArgumentException if the attribute takes none
         */
        default Plan planOf(String attribute, Markup<?> content) {
            throw new IllegalArgumentException("'" + attribute + "' takes no markup");
        }

        /** Returns whether a {@code jsx4j:allow} on this tag or on an ancestor waives {@code code}. */
        default boolean allows(String code) {
            return false;
        }
    }

    /**
     * An attribute and its value. Values are as {@link Node.Tag#attribute} describes them, except that literal text is
     * {@link dev.jsx4j.Trusted} and only data is a {@code String}, and that markup is {@link Markup}.
     */
    interface Binding {
        /** Returns the name as written. */
        String name();

        /** Returns what the schema says of the attribute, or {@code null} if it is unknown. */
        @Nullable
        Attribute definition();

        /** Returns the value if it is the same on every call, and otherwise {@code null}. */
        @Nullable
        Object constant();

        /** Returns the value in {@code markup}, or {@code null} if the attribute is left out. */
        @Nullable
        Object value(Markup<?> markup);
    }

    /** Content that differs from call to call. */
    non-sealed interface Hole extends Part {
        /**
         * Returns the content in {@code markup}: {@code null} for none, a {@code String} or {@code Number} from data,
         * {@link dev.jsx4j.Trusted} text, {@link Markup}, or a {@link Sequence} of those.
         */
        @Nullable
        Object value(Markup<?> markup);

        /** Returns the plan for markup that was found in this hole. */
        Plan planOf(Markup<?> content);
    }
}
