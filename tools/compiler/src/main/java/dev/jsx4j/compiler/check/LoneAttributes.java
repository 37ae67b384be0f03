package dev.jsx4j.compiler.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.check.Context;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.ElementModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has core's checker judge one attribute by itself, by giving it a shape that holds nothing else. */
final class LoneAttributes {
    private final LoadedSchema schema;
    private final Map<ElementModel, Context> places = new HashMap<>();

    LoneAttributes(LoadedSchema schema) {
        this.schema = schema;
    }

    /** Returns what is wrong with a name, and with its value if that is a literal. */
    @Nullable
    Problem check(ElementModel element, String name, @Nullable Object literal, Location location) {
        // The spread keeps the checker from missing the other attributes.
        List<Shape.Setting> settings = literal == null
                ? List.of(new Shape.Bound(name, 0, location), new Shape.Spread(1, Location.UNKNOWN))
                : List.of(new Shape.Literal(name, literal, location), new Shape.Spread(0, Location.UNKNOWN));
        Shape.Tag tag = new Shape.Tag(element.tag(), settings, List.of(), Location.UNKNOWN);
        Shape shape = new Shape(schema.provider().host(), List.of(tag));
        return places.computeIfAbsent(element, this::placeOf).planOf(shape).problems().stream()
                .filter(problem -> problem.location().equals(location))
                .findFirst()
                .orElse(null);
    }

    /** Returns a place in which the element's tag has this definition and no other. */
    private Context placeOf(ElementModel element) {
        if (schema.model().definitionsOf(element.tag()).size() <= 1) {
            return schema.root();
        }
        return schema.model().elements().stream()
                .map(schema.root()::enter)
                .filter(inside -> inside.definitionsOf(element.tag()).equals(List.of(element)))
                .findFirst()
                .orElse(schema.root());
    }
}
