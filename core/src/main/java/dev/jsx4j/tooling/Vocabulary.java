package dev.jsx4j.tooling;

import dev.jsx4j.Problem;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.internal.schema.SchemaPreparation;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A host's schema files and extensions, parsed: its elements, and their attributes and content. Thread-safe. */
public final class Vocabulary {
    final SchemaModel model;

    private Vocabulary(SchemaModel model) {
        this.model = model;
    }

    /** Returns the vocabulary of a schema that is on a classpath, with the extensions that were found there. */
    public static Vocabulary of(Schema schema) {
        return new Vocabulary(((LoadedSchema) schema).model());
    }

    /**
     * Reads a schema file with no extensions. It needs no provider, so it works before the host is compiled.
     *
     * @throws dev.jsx4j.MarkupException if the file is broken in a way that shows at once; see {@link #validate()}
     */
    public static Vocabulary read(URL schemaFile) {
        return new Vocabulary(SchemaModel.read(schemaFile, id -> List.of()));
    }

    /**
     * Writes a cache beside a schema file. If both go into one jar, an application reads the schema sooner.
     *
     * @return false if the schema's files are not plain enough to be cached, in which case no cache is left
     * @throws dev.jsx4j.MarkupException as {@link #read} does
     */
    public static boolean prepare(Path schemaFile) throws IOException {
        return SchemaPreparation.writeBeside(schemaFile);
    }

    /**
     * Checks the files against the meta-schema, and every name, pattern and content model in them. It is slow.
     *
     * @throws dev.jsx4j.MarkupException with all that is wrong
     */
    public void validate() {
        model.validate();
    }

    /** Returns whether any extension adds to the host's own files. */
    public boolean isExtended() {
        return model.isExtended();
    }

    /** Returns a warning for each name that the host has gained and an extension still defines. */
    public List<Problem> warnings() {
        return model.warnings();
    }

    /** Returns the JSON Schema that schema files and extensions follow, for editors, as indented JSON. */
    public static String metaSchema() {
        return Json.writeIndented(SchemaModel.metaSchema());
    }

    /** Returns the selectors of the elements that may be the root of a document, or none if any may. */
    public List<String> roots() {
        return model.roots();
    }

    /** Returns the name that the command line knows the host by. */
    public String id() {
        return model.id();
    }

    /** Returns the canonical name of the host's class. */
    public String hostName() {
        return model.hostName();
    }

    /** Returns one line about the host. */
    public String description() {
        return model.description();
    }

    /** Returns whether white space alone may stand in any element that takes content. */
    public boolean ignoresBlankText() {
        return model.ignoresBlankText();
    }

    /** Returns the error codes that {@code jsx4j:allow} can waive for this host. */
    public Set<String> waivableCodes() {
        return model.waivableCodes();
    }

    /** Returns every element, in the order of the files. */
    public List<ElementSpec> elements() {
        return ElementSpec.of(model.elements());
    }

    /** Returns the element that has this {@linkplain ElementSpec#id() id}. */
    public Optional<ElementSpec> element(String id) {
        return model.elements().stream()
                .filter(element -> element.id().equals(id))
                .findFirst()
                .map(ElementSpec::new);
    }

    /** Returns the tags that the schema names exactly, which leaves out those that only match a pattern. */
    public Set<String> tags() {
        return model.tags();
    }

    /** Returns the definitions that a tag may have, in order. There are several if its parent decides what it means. */
    public List<ElementSpec> definitionsOf(String tag) {
        return ElementSpec.of(model.definitionsOf(tag));
    }

    /** Returns what the schema advises someone who writes a tag that it lacks, such as one of another host. */
    public Optional<String> adviceOnTag(String tag) {
        return Optional.ofNullable(model.adviceOnElement(tag));
    }

    /** Returns the attributes of a group that elements share, or none if there is no such group. */
    public List<AttributeSpec> group(String name) {
        return model.group(name).stream().map(AttributeSpec::new).toList();
    }

    /** Returns the {@code $defs}: the named JSON Schemas that attributes refer to. */
    public Map<String, ValueSpec> namedValues() {
        Map<String, ValueSpec> named = new LinkedHashMap<>();
        model.defs().forEach((name, schema) -> named.put(name, new ValueSpec(schema, model.defs())));
        return named;
    }
}
