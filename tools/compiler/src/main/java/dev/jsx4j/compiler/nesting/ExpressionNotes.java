package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** The uses that the check of one written expression has met, and the arguments that it could not follow to a place. */
final class ExpressionNotes {
    private record Unplaced(Summary content, Assumptions assumptions) {}

    final List<ComponentUse> uses = new ArrayList<>();
    private final List<Unplaced> unplaced = new ArrayList<>();

    void add(ComponentUse use, Set<Spot.Landing> landings, Assumptions assumptions) {
        uses.add(use);
        use.summary.arguments().forEach((name, argument) -> {
            // In a conditional landing, the argument's own branches may have been passed over.
            boolean hasLanded = landings.stream()
                    .anyMatch(landing -> landing.parameter().equals(name)
                            && landing.spot().demand() == null
                            && !landing.conditional());
            if (!hasLanded && !name.isEmpty()) {
                unplaced.add(new Unplaced(argument.content(), assumptions));
            }
        });
    }

    /** Hands over the arguments that must still be checked, each like an expression of its own with no parent. */
    void forEachUnplaced(BiConsumer<Summary, Assumptions> action) {
        unplaced.forEach(argument -> action.accept(argument.content(), argument.assumptions()));
    }
}
