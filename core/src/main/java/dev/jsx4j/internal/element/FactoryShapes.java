package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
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
     *
     * @param names that path: the tag, and then the attributes
     * @param next the branch for each attribute that has followed these
     */
    private record Branch(Shape shape, List<String> names, Map<String, Branch> next) {}

    private final Class<?> host;
    private final Map<String, Branch> byTag = new ConcurrentHashMap<>();
    private final AtomicInteger shapesKept = new AtomicInteger();

    private FactoryShapes(Class<?> host) {
        this.host = host;
    }

    public static <H> FilledShape<H> create(
            Class<H> host, String tag, Map<String, ? extends @Nullable Object> attributes, @Nullable Object content) {
        FactoryShapes shapes = BY_HOST.get(host);
        @Nullable Object[] values = new Object[attributes.size() + 1];
        Branch branch = shapes.follow(shapes.byTag, List.of(), Objects.requireNonNull(tag, "tag"));
        int slot = 0;
        for (Map.Entry<String, ? extends @Nullable Object> attribute : attributes.entrySet()) {
            String name = attribute.getKey();
            // An allowance must be part of the shape, which the spread of createAt sees to.
            if (slot == MAX_NAMED_ATTRIBUTES || name == null || name.equals(Shape.ALLOW)) {
                return createAt(Location.UNKNOWN, host, tag, attributes, content);
            }
            branch = shapes.follow(branch.next(), branch.names(), name);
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
        Shape shape = shape(host, tag, List.of(new Shape.Spread(0, location)), location);
        return ElementMaker.fill(shape, new @Nullable Object[] {attributes, content});
    }

    private Branch follow(Map<String, Branch> branches, List<String> namesSoFar, String name) {
        Branch known = branches.get(name);
        if (known != null) {
            return known;
        } else if (shapesKept.incrementAndGet() > MAX_SHAPES) {
            shapesKept.set(0);
            byTag.clear();
        }
        List<String> names = new ArrayList<>(namesSoFar);
        names.add(name);
        List<Shape.Setting> settings = new ArrayList<>();
        for (String attribute : names.subList(1, names.size())) {
            settings.add(new Shape.Bound(attribute, settings.size(), Location.UNKNOWN));
        }
        Shape shape = shape(host, names.get(0), settings, Location.UNKNOWN);
        return branches.computeIfAbsent(name, key -> new Branch(shape, names, new ConcurrentHashMap<>()));
    }

    private static Shape shape(Class<?> host, String tag, List<Shape.Setting> settings, Location location) {
        List<Shape.Part> content = List.of(new Shape.Hole(settings.size(), location));
        return new Shape(host, List.of(new Shape.Tag(tag, settings, content, location)));
    }
}
