package dev.jsx4j.xml;

import static dev.jsx4j.xml.Shelf.tag;

import dev.jsx4j.Element;
import dev.jsx4j.testkit.HostContract;
import java.util.Map;

class ShelfContractTest extends HostContract<Shelf> {
    ShelfContractTest() {
        super(Shelf.class);
    }

    @Override
    protected Element<Shelf> sample(String text) {
        return tag(
                "shelf",
                Map.of("note", text),
                tag("box", Map.of("count", text.length()), text, " ", 1.5),
                tag("media:clip", Map.of("link:href", text), ""),
                tag("page", Map.of(), tag("loose", Map.of())));
    }
}
