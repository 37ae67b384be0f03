package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import dev.jsx4j.nativeui.internal.yoga.Conformance;
import dev.jsx4j.nativeui.internal.yoga.Size;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole tree that is ready to be shown. Every check runs while this is made, so a refused element leaves the screen
 * as it is.
 *
 * @param root the parent of the top-level elements
 * @param pictures its images by {@code src}, so that the next snapshot need not read them again
 */
public record Snapshot(Spec root, Map<String, Picture> pictures) {
    /**
     * Checks an element and reads its images.
     *
     * @param room the size that it will be shown in, or {@code null} if that is the size that it asks for
     * @param conformance the layout mode of what stands around it
     * @throws MarkupException if it is refused
     */
    public static Snapshot of(
            Schema schema,
            Element<?> element,
            Map<String, Picture> knownPictures,
            @Nullable Size room,
            Conformance conformance) {
        List<Problem> problems = new ArrayList<>();
        Markup<?> markup = element.toMarkup();
        Plan plan = schema.plan(markup, problems::add);
        if (problems.isEmpty()) {
            SpecReader reader = new SpecReader(schema, knownPictures, problems);
            Spec root = Spec.root(reader.content(plan.parts(), markup));
            SizeCheck.check(root, problems);
            if (root.content().stream().anyMatch(SpecContent.TextRun.class::isInstance)) {
                problems.add(new Problem(
                        Location.UNKNOWN,
                        NativeCodes.MISPLACED_TEXT,
                        "text cannot stand on its own",
                        "Put it in <text>."));
            }
            if (problems.isEmpty()) {
                DepthCheck.check(root, room == null ? root.naturalRoom() : room, conformance, problems);
            }
            if (problems.isEmpty()) {
                return new Snapshot(root, reader.pictures);
            }
        }
        throw new MarkupException(problems);
    }
}
