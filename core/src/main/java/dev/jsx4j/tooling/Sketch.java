package dev.jsx4j.tooling;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.element.ShapeCodec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Markup without its values, as a tool reads it from a template. The sketch of
 * <code>&lt;link to={url}&gt;See {name}&lt;/link&gt;</code> is one {@link Tag} with a {@link Bound} attribute, a
 * {@link Text} and a {@link Hole}.
 */
public record Sketch(List<Part> parts) {
    /** The attribute that waives error codes for an element and its content. */
    public static final String ALLOW = Shape.ALLOW;

    /** A tag, a text or a hole. */
    public sealed interface Part {}

    /** A host element. Its location is that of its name. */
    public record Tag(String name, List<Setting> settings, List<Part> children, Location location) implements Part {}

    /** Literal text, never empty. */
    public record Text(String text, Location location) implements Part {}

    /** Content that is not known until the template runs. */
    public record Hole(Location location) implements Part {}

    /** Something that sets attributes. Where several set one name, the last wins. */
    public sealed interface Setting {}

    /** An attribute whose value is a {@code String}, {@code Boolean} or {@code Number} in the template. */
    public record Literal(String name, Object value, Location location) implements Setting {}

    /** An attribute whose value is not known until the template runs. */
    public record Bound(String name, Location location) implements Setting {}

    /** Attributes whose names are not known either. */
    public record Spread(Location location) implements Setting {}

    /** Returns the sketch of the outermost markup expression that an element was made from. */
    public static Sketch of(Element<?> element) {
        return new Sketch(
                withoutSlots(((FilledShape<?>) element.toMarkup()).shape().parts()));
    }

    /**
     * Returns the text that generated code passes to {@link dev.jsx4j.runtime.TemplateV1#of}. The template then takes a
     * value for each {@link Bound}, {@link Spread} and {@link Hole}, in the order written.
     *
     * @param file the name of the file that all the parts stand in
     */
    public String encode(String file) {
        return ShapeCodec.encode(toShape(null), file);
    }

    Shape toShape(@Nullable Class<?> host) {
        return new Shape(host, new SlotNumbering().parts(parts));
    }

    private static List<Part> withoutSlots(List<Shape.Part> parts) {
        return parts.stream().map(Sketch::withoutSlots).toList();
    }

    private static Part withoutSlots(Shape.Part part) {
        if (part instanceof Shape.Tag tag) {
            List<Setting> settings =
                    tag.settings().stream().map(Sketch::withoutSlot).toList();
            return new Tag(tag.name(), settings, withoutSlots(tag.children()), tag.location());
        }
        return part instanceof Shape.Text text
                ? new Text(text.text(), text.location())
                : new Hole(((Shape.Hole) part).location());
    }

    private static Setting withoutSlot(Shape.Setting setting) {
        if (setting instanceof Shape.Literal literal) {
            return new Literal(literal.name(), literal.value(), literal.location());
        }
        return setting instanceof Shape.Bound bound
                ? new Bound(bound.name(), bound.location())
                : new Spread(((Shape.Spread) setting).location());
    }

    /** Copies a sketch as a shape, which differs in that it numbers its values. */
    private static final class SlotNumbering {
        private int next;

        List<Shape.Part> parts(List<Part> parts) {
            List<Shape.Part> copies = new ArrayList<>();
            for (Part part : parts) {
                if (part instanceof Tag tag) {
                    copies.add(
                            new Shape.Tag(tag.name(), settings(tag.settings()), parts(tag.children()), tag.location()));
                } else if (part instanceof Text text) {
                    copies.add(new Shape.Text(text.text(), text.location()));
                } else if (part instanceof Hole hole) {
                    copies.add(new Shape.Hole(next++, hole.location()));
                }
            }
            return copies;
        }

        private List<Shape.Setting> settings(List<Setting> settings) {
            List<Shape.Setting> copies = new ArrayList<>();
            for (Setting setting : settings) {
                if (setting instanceof Literal literal) {
                    copies.add(new Shape.Literal(literal.name(), literal.value(), literal.location()));
                } else if (setting instanceof Bound bound) {
                    copies.add(new Shape.Bound(bound.name(), next++, bound.location()));
                } else if (setting instanceof Spread spread) {
                    copies.add(new Shape.Spread(next++, spread.location()));
                }
            }
            return copies;
        }
    }
}
