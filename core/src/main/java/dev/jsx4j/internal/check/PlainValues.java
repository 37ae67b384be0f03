package dev.jsx4j.internal.check;

import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.value.SafeLengths;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The whole check of the commonest markup, such as a table's row: free text in its attributes, text or numbers in its
 * holes, and no rule left open. It can only say that all is well; anything else is for the {@link RenderCheck}.
 */
final class PlainValues {
    private final int[] attributeSlots;
    private final SafeLengths[] safeLengths;
    private final int[] holeSlots;

    private PlainValues(ShapePlan plan) {
        this.attributeSlots = Arrays.stream(plan.openAttributes)
                .mapToInt(open -> open.binding().slot())
                .toArray();
        this.safeLengths = Arrays.stream(plan.openAttributes)
                .map(OpenAttribute::safeLengths)
                .toArray(SafeLengths[]::new);
        this.holeSlots = Arrays.stream(plan.holes).mapToInt(PlanHole::slot).toArray();
    }

    /** Returns the check for a plan, or {@code null} if no values would be plain enough. */
    static @Nullable PlainValues of(ShapePlan plan) {
        boolean possible = plan.certainProblems.isEmpty()
                && plan.openTags.length == 0
                && Arrays.stream(plan.openAttributes).allMatch(open -> !open.isUnique())
                && Arrays.stream(plan.holes).allMatch(hole -> hole.context().takesAnyText);
        return possible ? new PlainValues(plan) : null;
    }

    static boolean holdOnlyText(int[] slots, FilledShape<?> markup) {
        for (int slot : slots) {
            Object content = markup.value(slot);
            if (!(content instanceof String || content instanceof Number || content == null)) {
                return false;
            }
        }
        return true;
    }

    boolean areIn(FilledShape<?> markup) {
        if (!holdOnlyText(holeSlots, markup)) {
            return false;
        }
        for (int i = 0; i < attributeSlots.length; i++) {
            if (!(markup.value(attributeSlots[i]) instanceof String text && safeLengths[i].include(text))) {
                return false;
            }
        }
        return true;
    }
}
