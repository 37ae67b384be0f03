package dev.jsx4j.internal.schema;

import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.value.Patterns;
import java.net.URL;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A schema as data. It needs no provider, so it can be read before the host's own classes are compiled. */
public final class SchemaModel {
    /** Content models run on <em>symbols</em>, which are small numbers: this for text, and from 1 for the elements. */
    public static final int TEXT_SYMBOL = 0;

    final Declarations declarations;
    private final String id;
    private final String hostName;
    private final boolean ignoresBlankText;
    private final ElementIndex elements;
    private final Map<String, Object> defs;
    private final Set<String> waivableCodes;

    /** The {@code $defs} as the host's own attributes see them: an extension's namesake does not replace the host's. */
    final Map<String, Cursor> defsOfHost;

    final Map<String, Object> valuesOfHostDefs;
    private final Map<String, AttributeGroup> groups = new ConcurrentHashMap<>();

    /**
     * Reads a schema file and its extensions. It finds only some faults; {@link #validate()} finds the rest.
     *
     * @param extensionsOfId gives the extension files for the id that the schema file states
     */
    public static SchemaModel read(URL schemaFile, Function<String, List<URL>> extensionsOfId) {
        List<FileOutline> prepared = PreparedSchema.tryToRead(schemaFile);
        Declarations declarations =
                new Declarations(prepared != null ? prepared : SchemaFiles.withIncludes(schemaFile));
        declarations.extendWith(extensionsOfId.apply(declarations.main.get("id").string()));
        return new SchemaModel(declarations);
    }

    private SchemaModel(Declarations declarations) {
        this.declarations = declarations;
        this.id = declarations.main.get("id").string();
        this.hostName = declarations.main.get("host").string();
        this.ignoresBlankText = declarations.main.get("ignoresBlankText").flag();
        this.waivableCodes = waivableCodes(declarations.main.get("waivable"));
        this.defsOfHost = declarations.defsOfHost();
        this.defs = valuesOf(declarations.defs);
        this.valuesOfHostDefs = isExtended() ? valuesOf(defsOfHost) : defs;
        this.elements = new ElementIndex(this, declarations);
    }

    /** Returns the JSON Schema that schema files and extensions follow, as plain values. */
    public static @Nullable Object metaSchema() {
        return Cursor.read(SchemaValidation.META_SCHEMA_FILE).value();
    }

    /** Checks the files against the meta-schema, and every name, pattern and model in them. It is slow. */
    public void validate() {
        SchemaValidation.run(this);
    }

    /** Returns whether any extension adds to the host's own files. */
    public boolean isExtended() {
        return declarations.clashes.hasExtensions();
    }

    /** Returns a warning for each of the host's later additions that an extension hides. */
    public List<Problem> warnings() {
        if (declarations.clashes.hasExtensions()) {
            // A clash of attributes is met only when its element's attributes are read.
            elements().forEach(ElementModel::attributeModels);
        }
        return declarations.clashes.warnings();
    }

    /** Returns whether this was read with just these extensions, and with what their files hold now. */
    public boolean hasExactly(List<URL> extensions) {
        List<Cursor> known = declarations.files.stream()
                .filter(declarations.clashes::isFromExtension)
                .toList();
        return known.equals(extensions.stream().map(Cursor::read).toList());
    }

    /** Throws {@link dev.jsx4j.MarkupException} unless the file names this class as its host. */
    public void requireHost(Class<?> host) {
        if (!hostName.equals(host.getCanonicalName())) {
            throw declarations.main.get("host").invalid("its provider's host is " + host.getCanonicalName());
        }
    }

    /** Returns the selectors of the elements that may be the root of a document, or none if any may. */
    public List<String> roots() {
        return declarations.main.get("roots").strings();
    }

    /**
     * Returns a warning for each {@code format} that nothing checks, and that so lets every value pass. Files
     * in jars are left out, since only their own builds could do anything about it.
     */
    public List<Problem> uncheckedFormats(Set<String> checkedByProvider) {
        Set<String> checked = new HashSet<>(checkedByProvider);
        checked.addAll(declarations.main.get("formatsCheckedElsewhere").strings());
        Set<Problem> warnings = new LinkedHashSet<>();
        if (declarations.files.stream().anyMatch(Cursor::isInAFolder)) {
            for (ElementModel element : elements()) {
                element.attributeModels().forEach(attribute -> attribute.warnOfUncheckedFormat(checked, warnings::add));
            }
        }
        return List.copyOf(warnings);
    }

    /** Returns the error codes that {@code jsx4j:allow} can waive, in the order of the file. */
    public Set<String> waivableCodes() {
        return waivableCodes;
    }

    public String id() {
        return id;
    }

    /** Returns the canonical name of the host's class. */
    public String hostName() {
        return hostName;
    }

    public String description() {
        return declarations.main.get("description").stringOr("");
    }

    public boolean ignoresBlankText() {
        return ignoresBlankText;
    }

    public List<ElementModel> elements() {
        return elements.all();
    }

    /** Returns the tags that the schema names exactly, which leaves out those that only match a {@code tagPattern}. */
    public Set<String> tags() {
        return elements.tags();
    }

    /** Returns the definitions that a tag may have, in order. */
    public List<ElementModel> definitionsOf(String tag) {
        List<ElementModel> exact = elements.withTag(tag);
        if (!exact.isEmpty()) {
            return exact;
        }
        List<ElementModel> families = new ArrayList<>();
        for (ElementModel family : elements.withTagPattern()) {
            if (family.matchesTag(tag)) {
                families.add(
                        !families.isEmpty() && narrows(family, families.get(0), tag) ? 0 : families.size(), family);
            }
        }
        return families;
    }

    /** An extension's {@code ^my-chart-} comes before its host's {@code ^my-}, which would otherwise hide it. */
    private boolean narrows(ElementModel later, ElementModel earlier, String tag) {
        return declarations.clashes.isFromExtension(later.declaration)
                && Patterns.shortestMatch(later::matchesTag, tag) > Patterns.shortestMatch(earlier::matchesTag, tag);
    }

    /** Returns a stand-in for a tag that the schema lacks. */
    public ElementModel undefined(String tag) {
        return new ElementModel(this, new Cursor("", null, tag, null), ElementModel.NO_SYMBOL);
    }

    /** Returns the number of symbols: one for text, and one for each element. */
    public int symbolCount() {
        return elements.size() + 1;
    }

    /** Returns the symbols that a selector matches. Do not change them. */
    public BitSet symbols(String selector) {
        return elements.symbols(selector);
    }

    /** Returns the symbols that any of the selectors matches. */
    public BitSet symbols(List<String> selectors) {
        BitSet all = new BitSet();
        for (String selector : selectors) {
            all.or(symbols(selector));
        }
        return all;
    }

    /** Returns the named JSON Schemas that attributes refer to. */
    public Map<String, Object> defs() {
        return defs;
    }

    /** Returns the attributes of a group, or none if there is no such group. */
    public List<AttributeModel> group(String name) {
        return attributeGroup(name).all();
    }

    public @Nullable String adviceOnElement(String tag) {
        return declarations.advice("elements", tag);
    }

    AttributeGroup attributeGroup(String name) {
        AttributeGroup known = groups.get(name);
        if (known != null) {
            return known;
        }
        AttributeGroup read = new AttributeGroup(this, declarations.groups.getOrDefault(name, List.of()));
        return Objects.requireNonNullElse(groups.putIfAbsent(name, read), read);
    }

    private static Map<String, Object> valuesOf(Map<String, Cursor> defs) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Cursor def : defs.values()) {
            values.put(def.key(), def.value() == null ? true : def.value());
        }
        return Collections.unmodifiableMap(values);
    }

    private static Set<String> waivableCodes(Cursor waivable) {
        Set<String> codes = new LinkedHashSet<>(waivable.strings());
        if (codes.contains(Codes.UNTRUSTED_VALUE)) {
            throw waivable.invalid(Codes.UNTRUSTED_VALUE + " keeps data from becoming code, so it cannot be waived");
        }
        return Collections.unmodifiableSet(codes);
    }
}
