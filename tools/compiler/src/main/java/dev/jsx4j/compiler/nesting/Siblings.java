package dev.jsx4j.compiler.nesting;

import dev.jsx4j.tooling.DeclaredContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A pattern for the children of one parent, which covers every sequence that they can form. It is made only where the
 * parent restricts their order or number, and {@link OrderJudge} judges it.
 */
sealed interface Siblings {
    Siblings NONE = new InOrder(List.of());
    Siblings ANY = new Anything();

    /** Any children, or none. */
    record Anything() implements Siblings {}

    /** One element or, if {@code tag} is null, text that is not blank, with the codes that it waives itself. */
    record One(@Nullable String tag, List<String> waived, Blame blame) implements Siblings {}

    /** Whatever matches a declared model. */
    record Matching(DeclaredContent model, Blame blame) implements Siblings {}

    record InOrder(List<Siblings> parts) implements Siblings {}

    /** One of some options, which are {@code written} if they are branches in the source. */
    record Either(List<Siblings> options, boolean written) implements Siblings {}

    /** A part that comes so many times, or any number of times if {@code times} is negative. */
    record Repeated(Siblings part, int times) implements Siblings {}

    /** What a caller will give for a parameter. */
    record Awaited(Spot.Landing landing) implements Siblings {}

    /** Children that are known by a declaration, which counts until {@code actual} is known exactly. */
    record Promised(Siblings promise, Siblings actual) implements Siblings {}

    /** Returns a part that may turn out to be empty, as text from data may. */
    static Siblings optional(Siblings part) {
        return new Either(List.of(part, NONE), false);
    }

    /** Returns whether a pattern is, or holds, one of some kind. */
    static boolean holds(Siblings pattern, Class<? extends Siblings> kind) {
        List<Siblings> parts = List.of();
        if (pattern instanceof InOrder sequence) {
            parts = sequence.parts();
        } else if (pattern instanceof Either choice) {
            parts = choice.options();
        } else if (pattern instanceof Repeated repeated) {
            parts = List.of(repeated.part());
        } else if (pattern instanceof Promised promised) {
            parts = List.of(promised.actual());
        }
        return kind.isInstance(pattern) || parts.stream().anyMatch(part -> holds(part, kind));
    }

    /** Copies a source's pattern for one use of it: chains start at the use, and arguments replace what was awaited. */
    final class Substitution {
        /** What lies beyond so many parts counts as anything. A pattern could double with each level of components. */
        private static final int MAX_PARTS = 1000;

        private final Map<Spot.Landing, Siblings> arguments;
        private int parts;

        private Substitution(Map<Spot.Landing, Siblings> arguments) {
            this.arguments = arguments;
        }

        static Siblings of(Siblings pattern, UnaryOperator<Blame> toUse, Map<Spot.Landing, Siblings> arguments) {
            return new Substitution(arguments).copy(pattern, toUse);
        }

        /** {@code toUse} is null inside an argument, which is the user's own content already. */
        private Siblings copy(Siblings pattern, @Nullable UnaryOperator<Blame> toUse) {
            if (++parts > MAX_PARTS) {
                return ANY;
            } else if (pattern instanceof InOrder sequence) {
                return new InOrder(copy(sequence.parts(), toUse));
            } else if (pattern instanceof Either choice) {
                return new Either(copy(choice.options(), toUse), choice.written());
            } else if (pattern instanceof Repeated repeated) {
                return new Repeated(copy(repeated.part(), toUse), repeated.times());
            } else if (pattern instanceof Promised promised) {
                return new Promised(copy(promised.promise(), toUse), copy(promised.actual(), toUse));
            } else if (toUse == null) {
                return pattern;
            } else if (pattern instanceof One one) {
                return new One(one.tag(), one.waived(), toUse.apply(one.blame()));
            } else if (pattern instanceof Matching matching) {
                return new Matching(matching.model(), toUse.apply(matching.blame()));
            }
            return pattern instanceof Awaited awaited
                    ? copy(arguments.getOrDefault(awaited.landing(), ANY), null)
                    : pattern;
        }

        private List<Siblings> copy(List<Siblings> patterns, @Nullable UnaryOperator<Blame> toUse) {
            List<Siblings> copies = new ArrayList<>();
            for (Siblings pattern : patterns) {
                boolean isFull = parts >= MAX_PARTS;
                copies.add(copy(pattern, toUse));
                if (isFull) {
                    break;
                }
            }
            return copies;
        }
    }
}
