package dev.jsx4j;

import dev.jsx4j.internal.io.TextFiles;
import dev.jsx4j.internal.tree.TreeReader;
import dev.jsx4j.internal.tree.TreeWriter;
import dev.jsx4j.spi.EscapeHatch;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads and writes <em>trees</em>: markup as JSON, which can be stored or sent.
 *
 * <pre>{@code
 * JsonTrees<Memo> trees = JsonTrees.of(Memo.class);
 * Element<Memo> heading = trees.read("""
 *         {"tag": "heading", "attributes": {"level": 1}, "children": ["Lunch"]}""");
 * String json = trees.write(heading);
 * }</pre>
 *
 * <p>A tree may come from anyone, so all its values count as data. It cannot hold script, raw markup, or anything else
 * for which its host refuses data, unless you read it through {@link #trusted()}. Instances are immutable.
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

    /**
     * Returns a reader that counts a tree's values as literals, as those of a template are. The tree may then hold
     * script and raw markup, so use this only for trees that you wrote yourself.
     */
    @EscapeHatch
    public JsonTrees<H> trusted() {
        return new JsonTrees<>(schema, true);
    }

    /**
     * Reads a tree and checks it against the host's schema.
     *
     * @throws MarkupException if the text is not a tree, or the schema refuses it
     */
    public Element<H> read(String json) {
        return TreeReader.read(schema, json, "tree", trusted);
    }

    /**
     * Reads a file in UTF-8, or in UTF-16 with a byte-order mark, and checks it against the host's schema.
     *
     * @throws MarkupException if the file does not hold a tree, or the schema refuses it
     */
    public Element<H> read(Path file) throws IOException {
        return TreeReader.read(schema, TextFiles.readJson(file), file.toString(), trusted);
    }

    /**
     * Checks an element and returns it as a tree. Each component is replaced by what it renders.
     *
     * @throws MarkupException if the schema refuses the element, if it is not exactly one tag, or if it holds a Java
     *     object such as a handler
     */
    public String write(Element<H> element) {
        return TreeWriter.write(schema, element);
    }
}
