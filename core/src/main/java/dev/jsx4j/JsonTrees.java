package dev.jsx4j;

import dev.jsx4j.internal.io.TextFiles;
import dev.jsx4j.internal.tree.TreeReader;
import dev.jsx4j.internal.tree.TreeWriter;
import dev.jsx4j.spi.EscapeHatch;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads and writes markup as JSON, for templates that are stored or sent:
 * {@code {"tag": "box", "attributes": {"wide": true}, "children": ["text", {"tag": "rule"}]}}.
 *
 * <p>A tree is data. Unless it is read through {@link #trusted()}, it cannot carry script, raw markup, or anything else
 * that its host keeps from data. Instances are immutable.
 *
 * @param <H> the host's class
 */
public final class JsonTrees<H> {
    private final Schema schema;
    private final boolean trusted;

    private JsonTrees(Schema schema, boolean trusted) {
        this.schema = schema;
        this.trusted = trusted;
    }

    /** Returns a reader and writer of the host's trees. */
    public static <H> JsonTrees<H> of(Class<H> host) {
        return new JsonTrees<>(Schema.of(host), false);
    }

    /** Returns a reader for which a tree is as good as a template: its values count as literals. */
    @EscapeHatch
    public JsonTrees<H> trusted() {
        return new JsonTrees<>(schema, true);
    }

    /**
     * Reads a tree and checks it against the host's schema.
     *
     * @throws MarkupException if it is no tree, or the schema refuses it
     */
    public Element<H> read(String json) {
        return TreeReader.read(schema, json, "tree", trusted);
    }

    /**
     * Reads a file in UTF-8, or in UTF-16 with a byte-order mark, and checks it against the host's schema.
     *
     * @throws MarkupException if it is no tree, or the schema refuses it
     */
    public Element<H> read(Path file) throws IOException {
        return TreeReader.read(schema, TextFiles.readJson(file), file.toString(), trusted);
    }

    /**
     * Checks an element and returns its tree, with components expanded.
     *
     * @throws MarkupException if the schema refuses it, it is not exactly one element, or it holds a handler
     */
    public String write(Element<H> element) {
        return TreeWriter.write(schema, element);
    }
}
