package dev.jsx4j.tooling;

import dev.jsx4j.internal.schema.AttributeModel;
import org.jspecify.annotations.Nullable;

/** What a schema says of one attribute. The elements that share an attribute through a group have equal specs for it. */
public final class AttributeSpec {
    final AttributeModel model;

    AttributeSpec(AttributeModel model) {
        this.model = model;
    }

    /** Returns the attribute's key in the schema file. */
    public String name() {
        return model.name();
    }

    /** Returns whether this is a family: one declaration for all the names that match a pattern, such as {@code x-*}. */
    public boolean isFamily() {
        return model.isFamily();
    }

    /** Returns the regular expression for the names of a family, or {@code null} if this is no family. */
    public @Nullable String namePattern() {
        return model.namePattern();
    }

    /** Returns whether {@link #namePattern()} matches a name. */
    public boolean patternMatches(String name) {
        return model.matchesName(name);
    }

    /** Returns one line about the attribute, or an empty string. */
    public String description() {
        return model.description();
    }

    /** Returns the end of the sentence "must be ...", such as "a hex colour", if the schema gives one. */
    public @Nullable String title() {
        return model.title();
    }

    /** Returns the JSON values that the attribute takes. They do not apply if it has a {@link #javaType()}. */
    public ValueSpec values() {
        return new ValueSpec(model.jsonSchema(), model.defs(), model.summary());
    }

    /** Returns the Java type of a value that JSON cannot hold, spelled as in source code, or {@code null}. */
    public @Nullable String javaType() {
        return model.javaType();
    }

    /** Returns whether the value is markup, which {@link Place#enter(AttributeSpec)} tells more of, and not JSON. */
    public boolean takesMarkup() {
        return model.contentParent() != null;
    }

    /** Returns whether a use of the attribute is warned of. */
    public boolean isDeprecated() {
        return model.isDeprecated();
    }

    /** Returns the name of the format that strings must have, such as {@code date}, or {@code null}. */
    public @Nullable String format() {
        return model.format();
    }

    /** Returns whether text in this attribute must be literal or {@link dev.jsx4j.Trusted}. */
    public boolean trustedOnly() {
        return model.trustedOnly();
    }

    /** Returns whether the listed options match in any letter case. */
    public boolean ignoresCase() {
        return model.ignoresCase();
    }

    /** Returns whether a {@code java.net.URI} can be a valid value. */
    public boolean takesUri() {
        return model.takesUri();
    }

    /** Returns whether a {@code java.time} value can be a valid value. */
    public boolean takesTemporal() {
        return model.takesTemporal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributeSpec that && model == that.model;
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
