package dev.jsx4j.tooling;

import dev.jsx4j.internal.value.Constraints;
import dev.jsx4j.internal.value.ValueSummary;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON Schema takes, roughly, for a tool that knows a value's Java type and not the value. It may include values
 * that turn out to be invalid, but it never leaves out a valid one.
 *
 * <p>For <code>{"anyOf": [{"const": "auto"}, {"type": "integer"}]}</code>, the {@link #kinds()} are string and integer,
 * the {@link #options()} are {@code "auto"}, and integer is the only one of the {@link #openKinds()}.
 */
public final class ValueSpec {
    /** The start of every {@code $ref} in a schema file. The name of a definition follows. */
    public static final String REFERENCE_PREFIX = Constraints.DEFS_PREFIX;

    /** JSON Schema's types, less {@code null}. Where {@link #NUMBER} is valid, so is {@link #INTEGER}. */
    public enum Kind {
        STRING,
        INTEGER,
        NUMBER,
        BOOLEAN,
        ARRAY,
        OBJECT
    }

    private final Object schema;
    private final Map<String, Object> defs;
    private final ValueSummary summary;

    ValueSpec(Object schema, Map<String, Object> defs) {
        this(schema, defs, ValueSummary.of(schema, defs));
    }

    ValueSpec(Object schema, Map<String, Object> defs, ValueSummary summary) {
        this.schema = schema;
        this.defs = defs;
        this.summary = summary;
    }

    /** Returns the kinds of which some value may be valid. */
    public Set<Kind> kinds() {
        return kindsOf(summary.kinds());
    }

    /** Returns the values that the schema lists with {@code enum} or {@code const}. */
    public List<Object> options() {
        return summary.options();
    }

    /** Returns the kinds of which a value may be valid though it is not among the {@link #options()}. */
    public Set<Kind> openKinds() {
        return kindsOf(summary.openKinds());
    }

    /** Returns what all the items of a list must be, if the schema says. */
    public Optional<ValueSpec> items() {
        return keyword("prefixItems") != null
                ? Optional.empty()
                : Optional.ofNullable(keyword("items")).map(items -> new ValueSpec(items, defs));
    }

    /** Returns the name of the definition in {@code $defs} that the schema refers to at its top level. */
    public Optional<String> referredName() {
        return schema instanceof Map<?, ?> keywords && keywords.get("$ref") instanceof String ref
                ? Optional.of(ref.substring(REFERENCE_PREFIX.length()))
                : Optional.empty();
    }

    /** Returns the definition that {@link #referredName()} names. */
    public Optional<ValueSpec> referred() {
        return referredName().map(defs::get).map(target -> new ValueSpec(target, defs));
    }

    /** Returns a top-level keyword's value from the schema or the definition that it refers to, or {@code null}. */
    public @Nullable Object keyword(String name) {
        if (schema instanceof Map<?, ?> keywords && keywords.containsKey(name)) {
            return keywords.get(name);
        }
        return referred().map(target -> target.keyword(name)).orElse(null);
    }

    /** Returns the JSON Schema itself as plain values, with jsx4j's own keywords in it. */
    public Object jsonSchema() {
        return schema;
    }

    private static Set<Kind> kindsOf(Set<ValueSummary.Kind> internal) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        internal.forEach(kind -> kinds.add(Kind.valueOf(kind.name())));
        return kinds;
    }
}
