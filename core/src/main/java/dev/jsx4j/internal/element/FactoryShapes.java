package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The shape of an element made in plain Java: <code>&lt;tag {...attributes}&gt;{content}&lt;/tag&gt;</code>. */
public final class FactoryShapes {
    /** Tag names may come from data, so only so many are kept. */
    private static final int MAX_TAGS = 1024;

    private static final ClassValue<Map<String, Shape>> BY_HOST = new ClassValue<>() {
        @Override
        protected Map<String, Shape> computeValue(Class<?> host) {
            return new ConcurrentHashMap<>();
        }
    };

    private FactoryShapes() {}

    public static Shape of(Class<?> host, String tag) {
        Map<String, Shape> shapes = BY_HOST.get(host);
        Shape shape = shapes.get(Objects.requireNonNull(tag, "tag"));
        if (shape == null) {
            shape = at(host, tag, Location.UNKNOWN);
            if (shapes.size() < MAX_TAGS) {
                shapes.put(tag, shape);
            }
        }
        return shape;
    }

    /** Returns a shape of its own, for an element that has a place in a file. */
    public static Shape at(Class<?> host, String tag, Location location) {
        List<Shape.Setting> settings = List.of(new Shape.Spread(0, location));
        return new Shape(host, List.of(new Shape.Tag(tag, settings, List.of(new Shape.Hole(1, location)), location)));
    }
}
