package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.value.Constraint;
import dev.jsx4j.internal.value.Constraints;
import dev.jsx4j.internal.value.SafeLengths;
import dev.jsx4j.internal.value.ValueSummary;
import dev.jsx4j.spi.Attribute;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One attribute of a schema. docs/schema-files.md says what each part means. */
public final class AttributeModel implements Attribute {
    private static final Set<String> URI_FORMATS = Set.of("uri", "uri-reference", "iri", "iri-reference");

    final Cursor declaration;
    private final ValueSchema value;
    private final @Nullable String javaType;
    private final @Nullable String format;
    private final boolean trustedOnly;
    private final boolean ignoresCase;
    private final @Nullable List<String> uniqueIn;
    private final Map<String, Object> traits;
    private final @Nullable Predicate<String> nameMatcher;
    private final Lazy<Constraint> constraint;
    private final Lazy<ValueSummary> summary;
    private final Lazy<SafeLengths> safeLengths;

    AttributeModel(SchemaModel schema, Cursor declaration) {
        ValueSchema value = new ValueSchema(declaration, schema.declarations.defs);
        Cursor scopes = value.keyword("uniqueIn");
        this.declaration = declaration;
        this.value = value;
        this.javaType = value.keyword("javaType").stringOrNull();
        this.format = value.keyword("format").stringOrNull();
        this.trustedOnly = value.keyword("trustedOnly").flag();
        this.ignoresCase = value.keyword("ignoreCase").flag();
        this.uniqueIn = scopes.isPresent() ? scopes.strings() : null;
        this.traits = Keywords.traits(value.keyword("traits"));
        this.nameMatcher = Keywords.pattern(value.keyword("namePattern"));
        this.constraint = new Lazy<>(() -> Constraints.of(value.checked(), schema.defs()));
        this.safeLengths = new Lazy<>(() -> SafeLengths.of(value.checked(), schema.defs()));
        this.summary = new Lazy<>(() -> ValueSummary.of(value.checked(), schema.defs()));
    }

    @Override
    public String name() {
        return declaration.key();
    }

    @Override
    public String description() {
        return value.keyword("description").stringOr("");
    }

    @Override
    public @Nullable String javaType() {
        return javaType;
    }

    @Override
    public boolean trustedOnly() {
        return trustedOnly;
    }

    @Override
    public Map<String, Object> traits() {
        return traits;
    }

    /** Returns its JSON Schema as plain values, with references into {@link SchemaModel#defs()}. */
    public Object jsonSchema() {
        return value.checked();
    }

    public Constraint constraint() {
        return constraint.get();
    }

    public SafeLengths safeLengths() {
        return safeLengths.get();
    }

    public ValueSummary summary() {
        return summary.get();
    }

    /** Returns the end of the sentence "must be ...", if the schema gives one. */
    public @Nullable String title() {
        return value.keyword("title").stringOrNull();
    }

    public @Nullable String format() {
        return format;
    }

    public boolean ignoresCase() {
        return ignoresCase;
    }

    /** Returns the selectors of the ancestors in which it is unique, or {@code null} if it need not be. */
    public @Nullable List<String> uniqueIn() {
        return uniqueIn;
    }

    public @Nullable String namePattern() {
        return value.keyword("namePattern").stringOrNull();
    }

    /** Returns whether it stands for all names that match a pattern. */
    public boolean isFamily() {
        return nameMatcher != null;
    }

    /** Returns whether a {@code java.net.URI} can meet it. */
    public boolean takesUri() {
        return format == null ? summary().freeText() : URI_FORMATS.contains(format);
    }

    /** Returns whether a {@code java.time} value can meet it. */
    public boolean takesTemporal() {
        return format == null ? summary().freeText() : format.matches(".*(date|time|duration).*");
    }

    boolean matchesName(String name) {
        return nameMatcher != null && nameMatcher.test(name);
    }

    @Override
    public String toString() {
        return name();
    }
}
