package dev.jsx4j.tooling;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.check.Enclosure;
import dev.jsx4j.internal.schema.ElementModel;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where content stands: in which parent, below which ancestors' bans, and under which {@code jsx4j:allow}. Get one from
 * {@link Checker#root()}, {@link #enter} or a {@link Verdict}. Equal places give equal answers, so they serve as keys.
 */
public final class Place {
    final Enclosure enclosure;

    Place(Enclosure enclosure) {
        this.enclosure = enclosure;
    }

    /** Returns the element that content here stands in, or {@code null} if there is none or it is not known. */
    public @Nullable ElementSpec parent() {
        ElementModel parent = enclosure.parent();
        return parent == null ? null : new ElementSpec(parent);
    }

    /** Returns the place inside an element that stands here. */
    public Place enter(ElementSpec element) {
        return new Place(enclosure.enter(element.model));
    }

    /** Returns the place of the markup in an attribute of an element that stands here. It must take markup. */
    public Place enter(AttributeSpec attribute) {
        return new Place(enclosure.enter(Objects.requireNonNull(attribute.model.contentParent())));
    }

    /** Returns this place as a tag here sees it if the tag has {@code jsx4j:allow} with these codes. */
    public Place allowing(Set<String> codes) {
        return new Place(enclosure.allowing(codes));
    }

    /** Returns the definitions that a tag may have here, the likeliest first. Empty if the schema lacks the tag. */
    public List<ElementSpec> definitionsOf(String tag) {
        return ElementSpec.of(enclosure.definitionsOf(tag));
    }

    /** Returns the elements that may stand here, at least at some point among their siblings. */
    public List<ElementSpec> allowedElements() {
        return ElementSpec.of(enclosure.allowedElements());
    }

    /** Returns whether a {@code jsx4j:allow} around this place waives an error code. */
    public boolean allows(String code) {
        return enclosure.allows(code);
    }

    /** Checks markup as content of this place. Its order among siblings outside the sketch is not checked. */
    public Verdict check(Sketch sketch) {
        return new Verdict(enclosure.planOf(sketch.toShape(null)));
    }

    /** Returns what is wrong with an element here, whatever its attributes and siblings are, or {@code null}. */
    public @Nullable Problem checkElement(ElementSpec element, String tag, Location location) {
        return enclosure.checkElement(element.model, tag, location);
    }

    /**
     * Returns what is wrong with text here, or {@code null}.
     *
     * @param text the text, or {@code null} if only its type is known
     * @param literal whether the template's author wrote it or vouched for it; otherwise it is data
     */
    public @Nullable Problem checkText(@Nullable String text, boolean literal, Location location) {
        return enclosure.checkText(text, literal, location);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place that && enclosure == that.enclosure;
    }

    @Override
    public int hashCode() {
        return enclosure.hashCode();
    }

    @Override
    public String toString() {
        return enclosure.parent() == null ? "the root" : "in " + enclosure.parent();
    }
}
