package dev.jsx4j.cli.waive;

import dev.jsx4j.spi.Draft;
import dev.jsx4j.tooling.Sketch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An element of a draft, with its parent and the codes that it allows so far. */
final class DraftElement {
    final Draft.Tagged source;
    final @Nullable DraftElement parent;
    final List<DraftElement> children;
    final Set<String> allowed = new TreeSet<>();

    private DraftElement(Draft.Tagged source, @Nullable DraftElement parent) {
        this.source = source;
        this.parent = parent;
        this.children = of(source.content(), this);
    }

    /** Returns one for each element among the pieces. */
    static List<DraftElement> of(List<Draft.Piece> pieces, @Nullable DraftElement parent) {
        List<DraftElement> elements = new ArrayList<>();
        for (Draft.Piece piece : pieces) {
            if (piece instanceof Draft.Tagged tagged) {
                elements.add(new DraftElement(tagged, parent));
            }
        }
        return elements;
    }

    /** Returns the pieces that {@link #of} was given, with {@code jsx4j:allow} on the elements that allow a code. */
    static List<Draft.Piece> withAllowances(List<Draft.Piece> pieces, List<DraftElement> elements) {
        List<Draft.Piece> result = new ArrayList<>();
        int next = 0;
        for (Draft.Piece piece : pieces) {
            result.add(piece instanceof Draft.Tagged ? elements.get(next++).withAllowances() : piece);
        }
        return result;
    }

    /** Returns its attributes, and last {@code jsx4j:allow} if it needs one. */
    Map<String, Object> attributes() {
        Map<String, Object> attributes = new LinkedHashMap<>(source.attributes());
        List<String> own = ownCodes();
        if (!own.isEmpty()) {
            attributes.put(Sketch.ALLOW, String.join(" ", own));
        }
        return attributes;
    }

    /** An allowance covers an element's content too, so a code that an ancestor allows is not repeated. */
    List<String> ownCodes() {
        return allowed.stream()
                .filter(code -> parent == null || !parent.allows(code))
                .toList();
    }

    private boolean allows(String code) {
        return allowed.contains(code) || (parent != null && parent.allows(code));
    }

    private Draft.Piece withAllowances() {
        return new Draft.Tagged(
                source.tag(), attributes(), withAllowances(source.content(), children), source.location());
    }
}
