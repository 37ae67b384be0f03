package dev.jsx4j.compiler.emit;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.tooling.Sketch;
import java.util.ArrayList;
import java.util.List;

/**
 * One markup expression, split into its constant shape and the sources of its values.
 *
 * @param tags its host elements, in the order of {@code Verdict.definitions()}
 */
public record Template(Sketch sketch, List<Slot> slots, List<TagNode> tags) {
    /** Where a value comes from. {@code tag} is an index into {@link #tags}. */
    public sealed interface Slot {}

    public record Content(Code code) implements Slot {}

    public record Component(TagNode call) implements Slot {}

    public record Value(int tag, AttributeNode.Named attribute) implements Slot {}

    public record Spread(int tag, AttributeNode.Spread attribute) implements Slot {}

    public static Template of(List<Child> content, SourceFile source) {
        return new Builder(source, false).template(content);
    }

    /** Returns the template as it is rendered: without the attributes whose value is the literal {@code null}. */
    public static Template withoutNulls(List<Child> content, SourceFile source) {
        return new Builder(source, true).template(content);
    }

    public boolean hasNulls() {
        return slots.stream().anyMatch(slot -> slot instanceof Value value && isNull(value.attribute()));
    }

    private static boolean isNull(AttributeNode attribute) {
        return attribute instanceof AttributeNode.Named && attribute.code().form() == Code.Form.NULL;
    }

    private static final class Builder {
        private final SourceFile source;
        private final boolean dropsNulls;
        private final List<Slot> slots = new ArrayList<>();
        private final List<TagNode> tags = new ArrayList<>();

        Builder(SourceFile source, boolean dropsNulls) {
            this.source = source;
            this.dropsNulls = dropsNulls;
        }

        Template template(List<Child> content) {
            return new Template(new Sketch(parts(content)), slots, tags);
        }

        private List<Sketch.Part> parts(List<Child> content) {
            List<Sketch.Part> parts = new ArrayList<>();
            StringBuilder run = new StringBuilder();
            int runStart = 0;
            for (Child child : TagNode.dissolved(content)) {
                String text = child.literalText();
                if (text != null) {
                    runStart = run.isEmpty() ? child.start() : runStart;
                    run.append(text);
                } else {
                    endRun(run, runStart, parts);
                    parts.add(child instanceof TagNode tag ? tag(tag) : hole(((Child.Hole) child).code()));
                }
            }
            endRun(run, runStart, parts);
            return parts;
        }

        private void endRun(StringBuilder run, int start, List<Sketch.Part> parts) {
            if (!run.isEmpty()) {
                parts.add(new Sketch.Text(run.toString(), source.location(start)));
                run.setLength(0);
            }
        }

        private Sketch.Part hole(Code code) {
            slots.add(new Content(code));
            return new Sketch.Hole(source.location(code.start()));
        }

        private Sketch.Part tag(TagNode tag) {
            Location location = source.location(tag.nameStart());
            if (tag.isComponent()) {
                slots.add(new Component(tag));
                return new Sketch.Hole(location);
            }
            int index = tags.size();
            tags.add(tag);
            List<Sketch.Setting> settings = new ArrayList<>();
            for (AttributeNode attribute : tag.attributes()) {
                if (!(dropsNulls && isNull(attribute))) {
                    settings.add(setting(index, attribute));
                }
            }
            return new Sketch.Tag(tag.name(), settings, parts(tag.children()), location);
        }

        private Sketch.Setting setting(int tag, AttributeNode attribute) {
            Location location = source.location(attribute.start());
            if (!(attribute instanceof AttributeNode.Named named)) {
                slots.add(new Spread(tag, (AttributeNode.Spread) attribute));
                return new Sketch.Spread(location);
            }
            Object literal = named.literal();
            if (literal != null) {
                return new Sketch.Literal(named.name(), literal, location);
            }
            slots.add(new Value(tag, named));
            return new Sketch.Bound(named.name(), location);
        }
    }
}
