package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Items;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One use of a markup expression in what is being rendered: its plan, its values, and the frame whose hole it fills. A
 * row template in a table of 20 rows has 20 frames. While a shape is linked, it has one frame with no values.
 */
final class Frame {
    final ShapePlan plan;
    /** The values, or {@code null} while the shape is linked. */
    final @Nullable FilledShape<?> markup;
    /** The frame around this one, or {@code null} at the root. */
    final @Nullable Frame outer;

    /** The hole of {@link #outer} that this frame fills. */
    private final @Nullable PlanHole hole;
    /** Whether a rule was given an answer that values or ancestors may change. */
    boolean metUnknown;
    /** Whether a rule was told that an attribute is set, which data may yet leave out. */
    boolean assumedSet;
    /** Tells apart the frames of one render, more cheaply than an identity hash. */
    int serial;

    /** What {@link Node.Tag#computed} has answered for this frame's tags, by question. */
    private @Nullable Map<Function<Node.Tag, ?>, Map<PlanTag, Answer>> answers;

    /** An answer, and what was read to get it, of which each later asker is taken to have read as much. */
    private record Answer(@Nullable Object value, boolean metUnknown, boolean assumedSet) {}

    Frame(ShapePlan plan, @Nullable FilledShape<?> markup, @Nullable Frame outer, @Nullable PlanHole hole) {
        this.plan = plan;
        this.markup = markup;
        this.outer = outer;
        this.hole = hole;
    }

    FilledShape<?> filled() {
        return Objects.requireNonNull(markup);
    }

    /** Returns the tag of the outer frame that this one stands in. */
    @Nullable
    PlanTag enclosingTag() {
        return hole == null ? null : hole.parent();
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The value came from this very question.
    <T extends @Nullable Object> T computed(PlanTag tag, Function<Node.Tag, T> question) {
        if (answers == null) {
            answers = new HashMap<>();
        }
        Map<PlanTag, Answer> byTag = answers.computeIfAbsent(question, key -> new HashMap<>());
        Answer answer = byTag.get(tag);
        if (answer == null) {
            answer = apart(() -> question.apply(new TagView(this, tag)));
            byTag.put(tag, answer);
        }
        metUnknown |= answer.metUnknown();
        assumedSet |= answer.assumedSet();
        return (T) answer.value();
    }

    /** Runs {@code reading}, and keeps what it reads from counting against the rule that is being tried. */
    private Answer apart(Supplier<@Nullable Object> reading) {
        boolean ruleMetUnknown = metUnknown;
        boolean ruleAssumedSet = assumedSet;
        metUnknown = false;
        assumedSet = false;
        Answer answer = new Answer(reading.get(), metUnknown, assumedSet);
        metUnknown = ruleMetUnknown;
        assumedSet = ruleAssumedSet;
        return answer;
    }

    /** Returns the tags among some parts and in their holes. Unlike {@link #nodes}, it passes over unknown content. */
    List<TagView> knownTags(List<Plan.Part> parts) {
        List<TagView> tags = new ArrayList<>();
        for (Node node : nodes(
                markup != null
                        ? parts
                        : parts.stream().filter(PlanTag.class::isInstance).toList())) {
            if (node instanceof TagView tag) {
                tags.add(tag);
            }
        }
        return tags;
    }

    Node.Unknown unknown() {
        metUnknown = true;
        return Node.Unknown.VALUE;
    }

    /** Returns the location if it is known, and otherwise that of the nearest hole around this frame. */
    Location nearest(Location location) {
        Location nearest = location;
        for (Frame frame = this; frame != null && nearest.line() == 0; frame = frame.outer) {
            nearest = frame.hole == null ? nearest : frame.hole.location();
        }
        return nearest;
    }

    List<Node> nodes(List<Plan.Part> parts) {
        List<Node> nodes = new ArrayList<>(parts.size());
        addParts(parts, nodes);
        return Collections.unmodifiableList(nodes);
    }

    private void addParts(List<Plan.Part> parts, List<Node> nodes) {
        for (Plan.Part part : parts) {
            if (part instanceof PlanTag tag) {
                nodes.add(new TagView(this, tag));
            } else if (part instanceof Plan.Text text) {
                nodes.add(new Node.Text(text.text(), true));
            } else if (markup == null) {
                nodes.add(unknown());
            } else if (part instanceof PlanHole open) {
                addContent(open, markup.value(open.slot()), nodes);
            }
        }
    }

    private void addContent(PlanHole open, @Nullable Object content, List<Node> nodes) {
        if (content instanceof FilledShape<?> inner) {
            Frame frame = new Frame(open.planOf(inner), inner, this, open);
            frame.addParts(frame.plan.parts(), nodes);
        } else if (content instanceof Items items) {
            for (int i = 0; i < items.size(); i++) {
                addContent(open, items.get(i), nodes);
            }
        } else if (content != null) {
            String text = content.toString();
            if (!text.isEmpty()) {
                nodes.add(new Node.Text(text, content instanceof Trusted));
            }
        }
    }
}
