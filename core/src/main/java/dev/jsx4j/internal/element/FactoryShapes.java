package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes elements from plain Java. Those with the same tag and attribute names share the shape <code>&lt;tag a={}
 * b={}&gt;{}&lt;/tag&gt;</code>, so they are checked and rendered as cheaply as markup is.
 */
public final class FactoryShapes {
    /** Names may come from data, so a host keeps only so many shapes. Then all are dropped, and made again as needed. */
    private static final int MAX_SHAPES = 4096;

    /** An element with more attributes is rare, and gets a shape of its own. */
    private static final int MAX_NAMED_ATTRIBUTES = 32;

    private static final ClassValue<FactoryShapes> BY_HOST = new ClassValue<>() {
        @Override
        protected FactoryShapes computeValue(Class<?> host) {
            return new FactoryShapes(host);
        }
    };

    /**
     * A node in the tree of known shapes. The path "link", "to", "title" leads to the shape of
     * <code>&lt;link to={} title={}&gt;</code>.
     */
    public final class Branch {
        private final String tag;
        private final List<String> attributes;
        private final Shape shape;

        /** The branch for each attribute that has followed these. */
        private final Map<String, Branch> next = new ConcurrentHashMap<>();

        private Branch(String tag, List<String> attributes) {
            List<Shape.Setting> settings = new ArrayList<>();
            for (String attribute : attributes) {
                settings.add(new Shape.Bound(attribute, settings.size(), Location.UNKNOWN));
            }
            this.tag = tag;
            this.attributes = attributes;
            this.shape = shapeOf(host, tag, settings, Location.UNKNOWN);
        }

        /** Returns the shape, whose slots are the attributes and then the content. */
        public Shape shape() {
            return shape;
        }

        public int attributeCount() {
            return shape.slots.length - 1;
        }

        /** Returns the branch with one more attribute, or {@code null} if no shared shape can have that one too. */
        public @Nullable Branch with(String attribute) {
            Branch known = next.get(attribute);
            if (known != null) {
                return known;
            }
            // An allowance must be part of the shape, which the spread of createAt sees to.
            if (attributes.size() == MAX_NAMED_ATTRIBUTES
                    || attributes.contains(attribute)
                    || attribute.equals(Shape.ALLOW)) {
                return null;
            }
            List<String> longer = new ArrayList<>(attributes);
            longer.add(attribute);
            return keep(next, attribute, new Branch(tag, longer));
        }
    }

    private final Class<?> host;
    private final Map<String, Branch> byTag = new ConcurrentHashMap<>();

    /** The map that each shape is kept in. Emptying only {@link #byTag} would not do, since builders hold branches. */
    private final List<Map<String, Branch>> keptIn = new ArrayList<>();

    private FactoryShapes(Class<?> host) {
        this.host = host;
    }

    /** Returns the branch of a tag with no attributes. */
    public static Branch of(Class<?> host, String tag) {
        FactoryShapes shapes = BY_HOST.get(host);
        Branch known = shapes.byTag.get(Objects.requireNonNull(tag, "tag"));
        return known != null ? known : shapes.keep(shapes.byTag, tag, shapes.new Branch(tag, List.of()));
    }

    public static <H> FilledShape<H> create(
            Class<H> host, String tag, Map<String, ? extends @Nullable Object> attributes, @Nullable Object content) {
        @Nullable Object[] values = new Object[attributes.size() + 1];
        Branch branch = of(host, tag);
        int slot = 0;
        for (Map.Entry<String, ? extends @Nullable Object> attribute : attributes.entrySet()) {
            Branch longer = attribute.getKey() == null ? null : branch.with(attribute.getKey());
            if (longer == null) {
                return createAt(Location.UNKNOWN, host, tag, attributes, content);
            }
            branch = longer;
            values[slot++] = attribute.getValue();
        }
        values[slot] = content;
        return ElementMaker.fill(branch.shape(), values);
    }

    /** Makes an element with a shape of its own, so that its problems can point at {@code location}. */
    public static <H> FilledShape<H> createAt(
            Location location,
            Class<H> host,
            String tag,
            Map<String, ? extends @Nullable Object> attributes,
            @Nullable Object content) {
        Shape shape = shapeOf(host, tag, List.of(new Shape.Spread(0, location)), location);
        return ElementMaker.fill(shape, new @Nullable Object[] {attributes, content});
    }

    private synchronized Branch keep(Map<String, Branch> branches, String name, Branch made) {
        if (keptIn.size() == MAX_SHAPES) {
            keptIn.forEach(Map::clear);
            keptIn.clear();
        }
        keptIn.add(branches);
        return Objects.requireNonNullElse(branches.putIfAbsent(name, made), made);
    }

    private static Shape shapeOf(Class<?> host, String tag, List<Shape.Setting> settings, Location location) {
        List<Shape.Part> content = List.of(new Shape.Hole(settings.size(), location));
        return new Shape(host, List.of(new Shape.Tag(tag, settings, content, location)));
    }
}
