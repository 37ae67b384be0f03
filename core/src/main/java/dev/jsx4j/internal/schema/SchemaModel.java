package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.content.ContentModel;
import java.net.URL;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A schema as data. It needs no provider, so it can be read before the host's own classes are compiled. */
public final class SchemaModel {
    /** The symbol of text in content models. Elements have the symbols from 1. */
    public static final int TEXT_SYMBOL = 0;

    final Declarations declarations;
    private final String id;
    private final String hostName;
    private final boolean ignoresBlankText;
    private final List<ElementModel> elements = new ArrayList<>();
    private final List<ElementModel> patterned = new ArrayList<>();
    private final Map<String, List<ElementModel>> byTag = new LinkedHashMap<>();
    private final Map<String, BitSet> bySelector = new HashMap<>();
    private final Map<String, Object> defs = new LinkedHashMap<>();
    private final Map<String, List<AttributeModel>> groups = new ConcurrentHashMap<>();

    /** Reads a schema file without extensions. It finds only some faults; {@link #validate()} finds the rest. */
    public static SchemaModel read(URL schemaFile) {
        return new SchemaModel(new Declarations(schemaFile));
    }

    SchemaModel(Declarations declarations) {
        this.declarations = declarations;
        this.id = declarations.main.get("id").string();
        this.hostName = declarations.main.get("host").string();
        this.ignoresBlankText = declarations.main.get("ignoresBlankText").flag();
        declarations.defs.forEach((name, def) -> defs.put(name, def.value() == null ? true : def.value()));
        select(ContentModel.TEXT, TEXT_SYMBOL);
        for (Cursor declaration : declarations.elements.values()) {
            add(new ElementModel(this, declaration, elements.size() + 1));
        }
    }

    /** Checks the files against the meta-schema, and every name, pattern and model in them. It is slow. */
    public void validate() {
        SchemaValidation.run(this);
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
        return Collections.unmodifiableList(elements);
    }

    /** Returns the tags that can be written, without the open families. */
    public Set<String> tags() {
        return Collections.unmodifiableSet(byTag.keySet());
    }

    /** Returns the definitions that a tag may have, in order. */
    public List<ElementModel> definitionsOf(String tag) {
        List<ElementModel> exact = byTag.get(tag);
        return exact != null
                ? exact
                : patterned.stream().filter(element -> element.matchesTag(tag)).toList();
    }

    /** Returns a stand-in for a tag that the schema lacks. */
    public ElementModel undefined(String tag) {
        return new ElementModel(this, new Cursor("", null, tag, null), ElementModel.NO_SYMBOL);
    }

    public int symbolCount() {
        return elements.size() + 1;
    }

    /** Returns the symbols that a selector matches. Do not change them. */
    public BitSet symbols(String selector) {
        BitSet symbols = bySelector.get(selector);
        return symbols != null ? symbols : new BitSet();
    }

    /** Returns the named JSON Schemas that attributes refer to. */
    public Map<String, Object> defs() {
        return Collections.unmodifiableMap(defs);
    }

    /** Returns the attributes of a group, or none if there is no such group. */
    public List<AttributeModel> group(String name) {
        return groups.computeIfAbsent(
                name,
                key -> declarations.groups.getOrDefault(key, Map.of()).values().stream()
                        .map(declaration -> new AttributeModel(this, declaration))
                        .toList());
    }

    public @Nullable String adviceOnElement(String tag) {
        return declarations.elementAdvice.get(tag);
    }

    private void add(ElementModel element) {
        elements.add(element);
        select(element.id(), element.symbol());
        for (String category : element.categories()) {
            select("@" + category, element.symbol());
        }
        if (element.tagPattern() != null) {
            patterned.add(element);
            return;
        }
        List<ElementModel> namesakes = byTag.computeIfAbsent(element.tag(), tag -> new ArrayList<>());
        for (ElementModel namesake : namesakes) {
            boolean sameFile = namesake.declaration.file().equals(element.declaration.file());
            if (!sameFile && declarations.isFromExtension(element.declaration)) {
                throw Declarations.conflict(namesake.declaration, element.declaration);
            }
        }
        namesakes.add(element);
    }

    private void select(String selector, int symbol) {
        bySelector.computeIfAbsent(selector, key -> new BitSet()).set(symbol);
    }
}
