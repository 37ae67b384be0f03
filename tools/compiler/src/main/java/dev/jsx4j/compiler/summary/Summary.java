package dev.jsx4j.compiler.summary;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.summary.Formula.Known;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an expression renders, reduced to all that matters for nesting. The body
 *
 * <pre>{@code return inline ? <span>{children}</span> : <Card/>;}</pre>
 *
 * <p>is a {@link Choice} between a {@link HostTag} around a {@link Parameter}, and a {@link Use}. A summary names the
 * other sources that it uses and never copies theirs, so it depends on its own file alone.
 */
public sealed interface Summary {
    /** No content at all, as from {@code null}. */
    Summary NOTHING = new Row(List.of());

    /** Content that the build cannot see. */
    Summary UNKNOWN = new Unknown();

    /** Any content, or none. It is left to the render. */
    record Unknown() implements Summary {}

    /**
     * An element of the host.
     *
     * @param attributes the short literals and otherwise unknown values of those that it sets, with {@code *} for a
     *     spread. They can lift a limit on its children, or make an ancestor forbid it.
     * @param waived the codes in its {@code jsx4j:allow}
     */
    record HostTag(String name, Map<String, Formula> attributes, List<String> waived, Summary content, Location at)
            implements Summary {}

    /** Text or a number. Its value matters only if it turns out to be null, empty or blank. */
    record Text(Formula value, Location at) implements Summary {}

    /** Pieces of content, one after another. */
    record Row(List<Summary> pieces) implements Summary {}

    /** Exactly one of some branches. */
    record Choice(List<Branch> branches) implements Summary {}

    /** Content that is rendered when a condition holds. */
    record Branch(Formula when, Summary then) {}

    /**
     * A body that is rendered once for each item of a list, a stream or an optional.
     *
     * @param variable the name by which the body knows its item
     * @param source the items as data, which may tell how many there are
     * @param items the items as content, for a body that renders the item itself
     */
    record Loop(String variable, Formula source, Summary items, Summary body) implements Summary {}

    /** Content that the caller gives: a component's attribute by its name, or any other parameter as {@code #0}. */
    record Parameter(String name) implements Summary {}

    /**
     * What another source renders: a component, a method, a field or a local variable.
     *
     * @param key the name of that source's summary, or empty if it can have none
     * @param label how messages name the use, such as {@code <Card>} or {@code rows()}
     * @param receiver the object that it is called on, or {@code null} if the source sees the same variables as the
     *     user does. A local variable does, and so does a method that is called on {@code this}.
     */
    record Use(
            String key,
            String label,
            Location at,
            Map<String, Argument> arguments,
            @Nullable Formula receiver) implements Summary {}

    /**
     * What is given for one parameter, both as content and as data.
     *
     * @param mayBeNull whether the expression's type admits null, as an {@code Optional} or a {@code Nullable} does
     * @param demand the model that the parameter declares
     */
    record Argument(
            Summary content,
            Formula value,
            boolean mayBeNull,
            @Nullable Model demand) {}

    /** Content of which only a declared model is known. {@code label} names the variable or method that declares it. */
    record Declared(Model model, String label, Location at) implements Summary {}

    /**
     * The text of a {@code Holds} annotation.
     *
     * @param host the name of the host's class, or empty if the annotated type leaves it open
     * @param optional whether the annotated type is nullable or an {@code Optional}, so that there may be no content
     */
    record Model(String expression, String host, boolean optional) {}

    /** Content that is known in two ways: by its declaration or its type, and perhaps more exactly by its origin. */
    record Promised(Summary promise, Summary actual) implements Summary {}

    /** Returns the pieces one after another. */
    static Summary row(List<Summary> pieces) {
        return pieces.size() == 1 ? pieces.get(0) : new Row(List.copyOf(pieces));
    }

    /** Returns a choice of those branches whose condition can hold. */
    static Summary choice(List<Branch> branches) {
        List<Branch> live = branches.stream()
                .filter(branch -> !branch.when().equals(Known.FALSE))
                .toList();
        if (live.isEmpty()) {
            return UNKNOWN;
        }
        return live.size() == 1 && live.get(0).when().equals(Known.TRUE)
                ? live.get(0).then()
                : new Choice(live);
    }

    /** Returns content that comes any number of times, as what is left after a filter does. */
    static Summary anyNumberOf(Summary content, Formula source) {
        return content instanceof Unknown ? content : new Loop("", source, UNKNOWN, content);
    }
}
