package dev.jsx4j.tooling;

import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a schema says of one element. Two are equal if they are the same definition of the same loaded schema. */
public final class ElementSpec {
    final ElementModel model;

    ElementSpec(ElementModel model) {
        this.model = model;
    }

    static List<ElementSpec> of(List<ElementModel> models) {
        return models.stream().map(ElementSpec::new).toList();
    }

    /** Returns the element's key in the schema file. It differs from the tag where a tag has several definitions. */
    public String id() {
        return model.id();
    }

    /** Returns the tag that templates write. */
    public String tag() {
        return model.tag();
    }

    /** Returns the regular expression for the tags of an open family, or {@code null} for an element with one tag. */
    public @Nullable String tagPattern() {
        return model.tagPattern();
    }

    /** Returns whether {@link #tagPattern()} matches a tag. */
    public boolean patternMatches(String tag) {
        return model.matchesTag(tag);
    }

    /** Returns one line about the element. */
    public String description() {
        return model.description();
    }

    /** Returns false for the stand-in that a {@link Verdict} has in place of an unknown tag. */
    public boolean isDefined() {
        return model.isDefined();
    }

    /** Returns the categories that {@code @name} finds the element by. */
    public List<String> categories() {
        return model.categories();
    }

    /** Returns whether a selector, which is an id or {@code @category}, names this element. */
    public boolean is(String selector) {
        return model.is(selector);
    }

    /** Returns the attributes, the element's own before those of its groups. */
    public List<AttributeSpec> attributes() {
        return model.attributeModels().stream().map(AttributeSpec::new).toList();
    }

    /** Returns the attribute that has this name, or the family that the name belongs to, or {@code null}. */
    public @Nullable AttributeSpec attribute(String name) {
        AttributeModel attribute = model.attribute(name);
        return attribute == null ? null : new AttributeSpec(attribute);
    }

    /** Returns the names of the attributes that must be set. */
    public List<String> required() {
        return model.required();
    }

    /** Returns the names of the attribute groups that the element has. */
    public List<String> groups() {
        return model.groups();
    }

    /** Returns what the element takes as content, wherever it stands itself. */
    public ContentSpec content() {
        return new ContentSpec(model);
    }

    /** Returns the selectors that no descendant may match. */
    public List<String> forbids() {
        return model.forbids();
    }

    /** Returns whether text in this element must be literal or {@link dev.jsx4j.Trusted}. */
    public boolean trustedOnly() {
        return model.trustedOnly();
    }

    /** Returns whether the schema gained the element after its first release. */
    public boolean isAddedLater() {
        return model.isAddedLater();
    }

    /** Returns whether a use of the element is warned of. */
    public boolean isDeprecated() {
        return model.isDeprecated();
    }

    /** Returns whether the element writes its content unescaped. */
    public boolean isRaw() {
        return model.isRaw();
    }

    /** Returns whether line breaks in this element's text have a meaning, as they do in code. */
    public boolean keepsLineBreaks() {
        return model.keepsLineBreaks();
    }

    /** Returns whether the element may stand wherever any content may. */
    public boolean standsAnywhere() {
        return model.standsAnywhere();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ElementSpec that && model == that.model;
    }

    @Override
    public int hashCode() {
        return model.hashCode();
    }

    @Override
    public String toString() {
        return model.toString();
    }
}
