package dev.jsx4j.internal.schema;

import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.value.Constraint;
import dev.jsx4j.internal.value.Constraints;
import dev.jsx4j.internal.value.Patterns;
import dev.jsx4j.internal.value.SafeLengths;
import dev.jsx4j.internal.value.ValueSummary;
import dev.jsx4j.spi.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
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
    private final @Nullable String standsFor;
    private final @Nullable ElementModel contentParent;

    /** The named JSON Schemas that this attribute's references lead to. */
    private final Map<String, Object> defs;

    /** What extensions accept for this attribute beside its own values, each as an attribute of its own. */
    private final List<AttributeModel> widenings;

    // Made on first use, since a page uses little of a large schema. A race only makes one twice.
    private volatile @Nullable Constraint constraint;
    private volatile @Nullable ValueSummary summary;
    private volatile @Nullable SafeLengths safeLengths;
    private volatile @Nullable Boolean takesListOfText;

    AttributeModel(SchemaModel schema, Cursor declaration, List<AttributeModel> widenings) {
        Declarations declarations = schema.declarations;
        boolean isHosts = !declarations.clashes.isFromExtension(declaration);
        ValueSchema value = new ValueSchema(declaration, isHosts ? schema.defsOfHost : declarations.defs);
        Map<String, Object> defs = isHosts ? schema.valuesOfHostDefs : schema.defs();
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
        this.standsFor = value.keyword("standsFor").stringOrNull();
        this.contentParent = value.keyword("content").isPresent()
                ? ElementModel.parentOfAttributeContent(schema, declaration.key(), value.keyword("content"))
                : null;
        this.defs = defs;
        this.widenings = widenings;
    }

    /** Returns this attribute with one more schema whose values it accepts. All else about it stays the same. */
    AttributeModel widenedBy(SchemaModel schema, Cursor wider) {
        List<AttributeModel> more = new ArrayList<>(widenings);
        more.add(new AttributeModel(schema, wider, List.of()));
        return new AttributeModel(schema, declaration, List.copyOf(more));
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

    @Override
    public @Nullable String standsFor(String writtenName) {
        String pattern = standsFor == null ? null : namePattern();
        return pattern != null && "$1".equals(standsFor) ? Patterns.firstGroup(pattern, writtenName) : standsFor;
    }

    /** Returns the attribute's JSON Schema as plain values, with references into {@link #defs()}. */
    public Object jsonSchema() {
        if (widenings.isEmpty()) {
            return value.checked();
        }
        List<Object> choices = new ArrayList<>(List.of(value.checked()));
        widenings.forEach(wider -> choices.add(wider.jsonSchema()));
        return Map.of("anyOf", choices);
    }

    public Map<String, Object> defs() {
        return defs;
    }

    /**
     * Returns the made-up element that markup in this attribute is checked as the content of, or {@code null} if the
     * attribute takes no markup.
     */
    public @Nullable ElementModel contentParent() {
        return contentParent;
    }

    public boolean isDeprecated() {
        return value.keyword("deprecated").flag();
    }

    void warnOfUncheckedFormat(Set<String> checked, Consumer<Problem> warnings) {
        Cursor keyword = value.keyword("format");
        if (format != null && !checked.contains(format) && keyword.isInAFolder()) {
            warnings.accept(new Problem(
                    keyword.location(),
                    Codes.UNCHECKED_FORMAT,
                    "nothing checks the format '" + format + "' at " + keyword.pointer() + ", so every value passes",
                    Suggestions.closest(format, new TreeSet<>(checked))
                            .map(Suggestions::didYouMean)
                            .orElse("Add a check of this name to the provider's formats(), or use a \"pattern\".")));
        }
    }

    public List<AttributeModel> widenings() {
        return widenings;
    }

    /** Returns whether the items of a list in this attribute must be strings, as those of a list of names are. */
    public boolean takesListOfText() {
        Boolean known = takesListOfText;
        if (known == null) {
            takesListOfText = known = ValueSummary.listsOnlyText(value.checked(), defs);
        }
        return known;
    }

    /** Returns the check of the attribute's own JSON Schema, without its {@link #widenings()}. */
    public Constraint constraint() {
        Constraint known = constraint;
        if (known == null) {
            constraint = known = Constraints.of(value.checked(), defs);
        }
        return known;
    }

    public SafeLengths safeLengths() {
        SafeLengths known = safeLengths;
        if (known == null) {
            safeLengths = known = SafeLengths.of(value.checked(), defs);
        }
        return known;
    }

    public ValueSummary summary() {
        ValueSummary known = summary;
        if (known == null) {
            summary = known = ValueSummary.of(jsonSchema(), defs);
        }
        return known;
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

    /** Returns the selectors of the ancestors inside which a value must be unique, or {@code null} if it may repeat. */
    public @Nullable List<String> uniqueIn() {
        return uniqueIn;
    }

    public @Nullable String namePattern() {
        return value.keyword("namePattern").stringOrNull();
    }

    /** Returns whether this is a family: one declaration for all the names that match a pattern, such as {@code x-*}. */
    public boolean isFamily() {
        return nameMatcher != null;
    }

    /** Returns whether a {@code java.net.URI} can be a valid value. */
    public boolean takesUri() {
        return format == null ? summary().freeText() : URI_FORMATS.contains(format);
    }

    /** Returns whether a {@code java.time} value can be a valid value. */
    public boolean takesTemporal() {
        return format == null ? summary().freeText() : format.matches(".*(date|time|duration).*");
    }

    public boolean matchesName(String name) {
        return nameMatcher != null && nameMatcher.test(name);
    }

    @Override
    public String toString() {
        return name();
    }
}
