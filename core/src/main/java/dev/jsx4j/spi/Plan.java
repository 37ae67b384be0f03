package dev.jsx4j.spi;

import dev.jsx4j.Location;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The constant part of one markup expression, already checked. It is the fastest way to render: a renderer prepares its
 * output for the constant part once, and on each call reads only the values.
 *
 * <p>The plan of {@code <para id={key}>Hello, {name}</para>} has one part, a {@link Tag}. That tag has a
 * {@link Binding} for {@code id}, and two children: the {@link Text} "Hello, " and a {@link Hole}. The values of
 * {@code key} and {@code name} are not in the plan, but in the {@link Markup} that you pass to the binding and the
 * hole.
 *
 * <pre>{@code
 * static final Function<Plan, Steps> PREPARE = Steps::new;   // your own form of a plan
 *
 * Markup<Memo> markup = element.toMarkup();
 * Plan plan = schema.plan(markup, problems::add);
 * if (problems.isEmpty()) {
 *     plan.compiled(PREPARE).write(markup, out);
 * }
 * }</pre>
 *
 * <p>An expression has a plan for each kind of parent that it is used in, since a tag can mean different things in
 * different parents. Markup in a hole has a plan of its own, which {@link Hole#planOf} returns.
 *
 * <p>Plans are shared and thread-safe. Do not implement these interfaces: methods may be added.
 */
public interface Plan {
    /** Returns the top-level parts. */
    List<Part> parts();

    /** Returns the definition of the element that the parts stand in, or {@code null} at the root. */
    @Nullable
    Definition parent();

    /**
     * Returns what {@code compiler} makes of this plan. The result is kept for the next call with the same function
     * object, so keep the function in a constant. It may still run more than once for one plan.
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
         * Returns the attributes in order, or {@code null} if their names can differ from call to call. In that case
         * use {@link #bindings(Markup)}.
         *
         * <p>{@code null} is rare, even with a spread, because each set of names that a spread gives gets a plan of its
         * own. That stops only once the spread has given very many names, or very many sets of them.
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
     * An attribute and its value. The values are those that {@link Node.Tag#attribute} describes, with two differences.
     * Literal text is a {@link dev.jsx4j.Trusted}, so a {@code String} is always data. And markup is a {@link Markup}.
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
