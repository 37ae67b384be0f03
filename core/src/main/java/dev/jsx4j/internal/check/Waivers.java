package dev.jsx4j.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.SchemaModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The error codes that {@code jsx4j:allow} has waived at some place in the markup.
 *
 * @param waivable the codes that could be waived here: the host's list, or none inside an element that holds code
 * @param allowed the codes that are waived, by this element or its ancestors
 */
record Waivers(Set<String> waivable, Set<String> allowed) {
    /** For places where nothing can be waived. */
    static final Waivers IMPOSSIBLE = new Waivers(Set.of(), Set.of());

    /** Returns these waivers with a tag's own added. */
    Waivers plus(Shape.Tag tag) {
        Waivers all = this;
        for (Shape.Setting setting : tag.settings()) {
            if (setting instanceof Shape.Literal literal && literal.name().equals(Shape.ALLOW)) {
                all = all.plus(codesIn(literal));
            }
        }
        return all;
    }

    /** Returns these waivers with those of {@code codes} added that can be waived here. */
    Waivers plus(Collection<String> codes) {
        Set<String> more = new HashSet<>(allowed);
        more.addAll(codes);
        more.retainAll(waivable);
        return more.size() == allowed.size() ? this : new Waivers(waivable, Set.copyOf(more));
    }

    boolean allows(String code) {
        return allowed.contains(code);
    }

    /** Returns {@code null} for a problem that is waived. One that could be waived gets advice on how. */
    @Nullable
    Problem apply(@Nullable Problem problem) {
        if (problem == null || !waivable.contains(problem.code())) {
            return problem;
        } else if (allows(problem.code())) {
            return null;
        }
        String how = " To keep it as it is, write " + Shape.ALLOW + "=\"" + problem.code() + "\" on the element.";
        return new Problem(problem.location(), problem.code(), problem.message(), (problem.advice() + how).strip());
    }

    /** Returns a warning for each part of an allowance that can waive nothing. */
    static List<Problem> warningsOn(Shape.Literal allowance, SchemaModel schema) {
        List<Problem> warnings = new ArrayList<>();
        List<String> codes = codesIn(allowance);
        if (codes.isEmpty()) {
            warnings.add(useless(
                    allowance, "names no error code", "Give it the codes that stand in brackets after the errors."));
        }
        for (String code : codes) {
            if (!schema.waivableCodes().contains(code)) {
                warnings.add(useless(allowance, "cannot waive " + Wording.quote(code), adviceOn(code, schema)));
            }
        }
        return warnings;
    }

    private static String adviceOn(String code, SchemaModel schema) {
        if (schema.waivableCodes().isEmpty()) {
            return "No error can be waived in " + schema.id() + ". Remove the attribute.";
        } else if (code.equals(Codes.UNTRUSTED_VALUE)) {
            return "That check keeps data from becoming code. " + AttributeProblems.TRUST_ADVICE;
        }
        return Suggestions.closest(code, schema.waivableCodes())
                .map(Suggestions::didYouMean)
                .orElseGet(() -> "It can waive " + String.join(", ", schema.waivableCodes()) + ".");
    }

    private static Problem useless(Shape.Literal allowance, String reason, String advice) {
        return new Problem(allowance.location(), Codes.USELESS_ALLOWANCE, Shape.ALLOW + " " + reason, advice);
    }

    private static List<String> codesIn(Shape.Literal allowance) {
        return allowance.value() instanceof String codes && !codes.isBlank()
                ? List.of(codes.strip().split("\\s+"))
                : List.of();
    }

    // Written out, since a record's own are linked on first use, which slows the first render.
    @Override
    public int hashCode() {
        return allowed.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Waivers that && waivable.equals(that.waivable) && allowed.equals(that.allowed);
    }
}
