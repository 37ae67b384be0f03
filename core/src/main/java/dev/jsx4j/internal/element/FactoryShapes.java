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
    /** Names may come from data, so only so many shapes are kept for a host. The rest have a spread. */
    private static final int MAX_SHAPES = 4096;

    private static final int MAX_NAMED_ATTRIBUTES = 32;

    private static final ClassValue<FactoryShapes> BY_HOST = new ClassValue<>() {
        @Override
        protected FactoryShapes computeValue(Class<?> host) {
            return new FactoryShapes(host);
        }
    };

    /** A tag and its attributes so far, with the branches that one more attribute leads to. */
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
            if (branch == null || slot == MAX_NAMED_ATTRIBUTES || attribute.getKey() == null) {
                return createAt(Location.UNKNOWN, host, tag, attributes, content);
            }
            branch = shapes.follow(branch.next(), branch.names(), attribute.getKey());
            values[slot++] = attribute.getValue();
        }
        values[slot] = content;
        return branch == null
                ? createAt(Location.UNKNOWN, host, tag, attributes, content)
                : Values.fill(branch.shape(), values);
    }

    /** Makes an element with a shape of its own. */
    public static <H> FilledShape<H> createAt(
            Location location,
            Class<H> host,
            String tag,
            Map<String, ? extends @Nullable Object> attributes,
            @Nullable Object content) {
        Shape shape = shape(host, tag, List.of(new Shape.Spread(0, location)), location);
        return Values.fill(shape, new @Nullable Object[] {attributes, content});
    }

    private @Nullable Branch follow(Map<String, Branch> branches, List<String> namesSoFar, String name) {
        Branch known = branches.get(name);
        if (known != null || shapesKept.get() >= MAX_SHAPES) {
            return known;
        }
        List<String> names = new ArrayList<>(namesSoFar);
        names.add(name);
        List<Shape.Setting> settings = new ArrayList<>();
        for (String attribute : names.subList(1, names.size())) {
            settings.add(new Shape.Bound(attribute, settings.size(), Location.UNKNOWN));
        }
        shapesKept.incrementAndGet();
        Shape shape = shape(host, names.get(0), settings, Location.UNKNOWN);
        return branches.computeIfAbsent(name, key -> new Branch(shape, names, new ConcurrentHashMap<>()));
    }

    private static Shape shape(Class<?> host, String tag, List<Shape.Setting> settings, Location location) {
        List<Shape.Part> content = List.of(new Shape.Hole(settings.size(), location));
        return new Shape(host, List.of(new Shape.Tag(tag, settings, content, location)));
    }
}
