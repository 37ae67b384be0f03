package dev.jsx4j.testkit;

import dev.jsx4j.Element;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.element.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies a tree with so many empty spreads on each tag that core stops working out the tag's attributes in advance. A
 * renderer must then ask for them at each render. Applications get there only after a spread has given very many
 * different names, so a host's own tests are unlikely to cover it.
 */
final class LateAttributes {
    /** More spreads than core plans for. They are all empty, so the output must stay the same. */
    private static final int SPREADS_PER_TAG = 200;

    private int slots;

    private LateAttributes() {}

    static <H> Element<H> of(Element<H> trustedTree) {
        Shape shape = ((FilledShape<H>) trustedTree.toMarkup()).shape();
        LateAttributes copy = new LateAttributes();
        List<Shape.Part> parts = copy.withSpreads(shape.parts());
        return Values.fill(new Shape(shape.host(), parts), new Object[copy.slots]);
    }

    private List<Shape.Part> withSpreads(List<Shape.Part> parts) {
        List<Shape.Part> copies = new ArrayList<>();
        for (Shape.Part part : parts) {
            copies.add(part instanceof Shape.Tag tag ? withSpreads(tag) : part);
        }
        return copies;
    }

    private Shape.Tag withSpreads(Shape.Tag tag) {
        List<Shape.Setting> settings = new ArrayList<>(tag.settings());
        for (int i = 0; i < SPREADS_PER_TAG; i++) {
            settings.add(new Shape.Spread(slots++, tag.location()));
        }
        return new Shape.Tag(tag.name(), settings, withSpreads(tag.children()), tag.location());
    }
}
