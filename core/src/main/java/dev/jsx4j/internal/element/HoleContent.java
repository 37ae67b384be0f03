package dev.jsx4j.internal.element;

import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.runtime.BuilderV1;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Reduces whatever a template puts in a hole to the few kinds that renderers know, which
 * {@link dev.jsx4j.spi.Plan.Hole#value} lists. A component is expanded, an enum becomes its text, and
 * {@code List.of("a", List.of(), true, 1)} becomes the {@link Items} {@code "a", 1}.
 */
final class HoleContent {
    private HoleContent() {}

    static @Nullable Object of(@Nullable Object value, Location location) {
        return of(value, location, 0);
    }

    private static @Nullable Object of(@Nullable Object value, Location location, int nesting) {
        // Classes come before interfaces, which are slower to test for.
        if (value == null || value instanceof String || Scalars.isImmutableNumber(value)) {
            return value;
        } else if (value instanceof FilledShape<?> markup) {
            return unwrapped(markup);
        } else if (value instanceof Items || value instanceof Trusted) {
            return value;
        } else if (value instanceof Boolean) {
            return null;
        } else if (value instanceof BuilderV1<?> builder) {
            return builder.toMarkup();
        } else if (value instanceof Object[] array) {
            return ofArray(array, location, nesting);
        } else if (value instanceof Component<?> component) {
            return unwrapped((FilledShape<?>) Expansion.expand(component, location));
        } else if (value instanceof Element<?> element) {
            return unwrapped((FilledShape<?>) element.toMarkup());
        }
        return ofOther(value, location, nesting);
    }

    private static @Nullable Object ofOther(Object value, Location location, int nesting) {
        if (value instanceof Collection<?> collection) {
            return ofAll(collection.iterator(), collection.size(), location, nesting);
        } else if (value instanceof Number || Scalars.isText(value)) {
            return value.toString();
        } else if (!Containers.isContainer(value)) {
            throw new MarkupException(new Problem(
                    location,
                    Codes.HOLE_TYPE,
                    "a " + value.getClass().getName() + " cannot be content",
                    "Give text, a number or an element. If its toString() is what you want, call it."));
        }
        return Containers.read(value, items -> ofAll(items, Items.USUAL_SIZE, location, nesting));
    }

    private static @Nullable Object ofArray(@Nullable Object[] array, Location location, int nesting) {
        if (nesting == Limits.DEPTH) {
            throw Limits.tooDeep(location);
        } else if (array.length == 1) {
            return of(array[0], location, nesting + 1);
        }
        Items items = new Items(array.length);
        for (Object item : array) {
            items.add(of(item, location, nesting + 1));
        }
        return items.simplified();
    }

    private static @Nullable Object ofAll(Iterator<?> source, int expectedSize, Location location, int nesting) {
        if (nesting == Limits.DEPTH) {
            throw Limits.tooDeep(location);
        }
        Object first = source.hasNext() ? of(source.next(), location, nesting + 1) : null;
        if (!source.hasNext()) {
            return first;
        }
        Items items = new Items(expectedSize);
        items.add(first);
        while (source.hasNext()) {
            items.add(of(source.next(), location, nesting + 1));
        }
        return items.simplified();
    }

    /** Returns the content of a fragment in place of the fragment, so that renderers have one level less to visit. */
    private static @Nullable Object unwrapped(FilledShape<?> markup) {
        Shape shape = markup.shape();
        // A template that is only a hole, such as <>{x}</>, stays around text, since an error in the text needs its
        // line.
        boolean addsNothing =
                shape.isBareHole && (shape == Shape.FRAGMENT || markup.value(0) instanceof FilledShape<?>);
        return addsNothing ? markup.value(0) : markup;
    }
}
