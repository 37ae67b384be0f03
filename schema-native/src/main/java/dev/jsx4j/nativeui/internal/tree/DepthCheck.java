package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.Problem;
import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import dev.jsx4j.nativeui.internal.limits.RecentlyUsed;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.style.ScrollStyles;
import dev.jsx4j.nativeui.internal.yoga.Conformance;
import dev.jsx4j.nativeui.internal.yoga.Size;
import dev.jsx4j.nativeui.internal.yoga.TrialBox;
import dev.jsx4j.nativeui.internal.yoga.TrialLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Refuses a tree that is nested so that Yoga, which cannot be interrupted, would take exponential time over it. */
final class DepthCheck {
    private static final int MOST_REMEMBERED = 256;

    /** The trees that passed a trial lately, so that an update that keeps the shape of its tree needs none. */
    private static final Set<Trial> PASSED =
            Collections.synchronizedSet(Collections.newSetFromMap(new RecentlyUsed<>(MOST_REMEMBERED)));

    private record Trial(long digest, Size room) {}

    private final Size room;
    private final List<Problem> problems;

    private DepthCheck(Size room, List<Problem> problems) {
        this.room = room;
        this.problems = problems;
    }

    /** Checks the elements in {@code root}, as they would be laid out in this room and this mode. */
    static void check(Spec root, Size room, Conformance conformance, List<Problem> problems) {
        if (levels(root) > TrialLayout.SAFE_LEVELS) {
            List<Spec> elements = root.children();
            new DepthCheck(room, problems).checkRoot(elements.size() == 1 ? elements.get(0) : root, conformance, room);
        }
    }

    private static int levels(Spec spec) {
        int below = 0;
        for (SpecContent item : spec.content()) {
            if (item instanceof Spec child) {
                below = Math.max(below, levels(child));
            }
        }
        return below + (spec.kind().equals("scrollView") ? 2 : 1);
    }

    private void checkRoot(Spec spec, Conformance outer, Size ownRoom) {
        TrialBox sketch = sketch(spec, outer);
        Trial trial = new Trial(sketch.digest(), ownRoom);
        if (sketch.levels() <= TrialLayout.SAFE_LEVELS || !problems.isEmpty()) {
            return;
        }
        if (PASSED.remove(trial) || TrialLayout.isQuick(sketch, ownRoom)) {
            PASSED.add(trial);
            return;
        }
        Spec deepest = spec;
        while (!deepest.children().isEmpty()) {
            deepest = Collections.max(deepest.children(), Comparator.comparingInt(DepthCheck::levels));
        }
        problems.add(new Problem(
                deepest.location(),
                NativeCodes.LAYOUT_TOO_SLOW,
                "<" + deepest.tag() + "> is nested " + sketch.levels()
                        + " boxes deep, in a way that makes layout take exponential time",
                "Nest fewer boxes that take their size from their content, as those with flexWrap or percentages do,"
                        + " or give one of every ten on the way a width and a height in pixels."));
    }

    /** Sketches the nodes that the widgets will make, and checks on the way the parts that are laid out by themselves. */
    private TrialBox sketch(Spec spec, Conformance outer) {
        Attributes style = spec.attributes();
        Conformance conformance = outer.forChild(style);
        boolean isText = spec.kind().equals("text") || spec.kind().equals("span");
        List<TrialBox> children = new ArrayList<>();
        for (Spec child : spec.children()) {
            if (isText || spec.rows() != null || child.kind().equals("modal")) {
                checkRoot(child, conformance, isText ? Size.UNBOUNDED : room.orElse(Spec.DEFAULT_WINDOW));
            } else {
                children.add(sketch(child, conformance));
            }
        }
        return switch (spec.kind()) {
            case "scrollView" ->
                TrialBox.of(
                        ScrollStyles.viewport(style),
                        conformance,
                        0,
                        List.of(TrialBox.of(ScrollStyles.content(style), conformance, 0, children)));
            case "text", "image", "textInput", "button", "switch", "activityIndicator" ->
                TrialBox.of(style, conformance, Math.max(1, spec.text().length()), List.of());
            default -> TrialBox.of(style, conformance, 0, children);
        };
    }
}
