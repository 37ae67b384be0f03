package dev.jsx4j.testkit;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.Sketch;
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

    private int spreads;

    private LateAttributes() {}

    static Element<?> of(Schema schema, Element<?> trustedTree) {
        LateAttributes copy = new LateAttributes();
        Sketch sketch = new Sketch(copy.withSpreads(Sketch.of(trustedTree).parts()));
        return Checker.of(schema).fill(sketch, new Object[copy.spreads]);
    }

    private List<Sketch.Part> withSpreads(List<Sketch.Part> parts) {
        List<Sketch.Part> copies = new ArrayList<>();
        for (Sketch.Part part : parts) {
            copies.add(part instanceof Sketch.Tag tag ? withSpreads(tag) : part);
        }
        return copies;
    }

    private Sketch.Tag withSpreads(Sketch.Tag tag) {
        List<Sketch.Setting> settings = new ArrayList<>(tag.settings());
        for (int i = 0; i < SPREADS_PER_TAG; i++) {
            settings.add(new Sketch.Spread(tag.location()));
        }
        spreads += SPREADS_PER_TAG;
        return new Sketch.Tag(tag.name(), settings, withSpreads(tag.children()), tag.location());
    }
}
