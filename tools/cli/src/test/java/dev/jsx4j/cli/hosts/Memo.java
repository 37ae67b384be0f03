package dev.jsx4j.cli.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.internal.discovery.Discovery;
import dev.jsx4j.internal.tree.TreeReader;
import dev.jsx4j.internal.tree.TreeWriter;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Importer;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.Optional;

/** A host whose output is its own JSON tree, which it can also import. */
public final class Memo implements HostProvider {
    public static Schema schema() {
        return Discovery.load(new Memo(), Memo.class.getClassLoader());
    }

    @Override
    public Class<?> host() {
        return Memo.class;
    }

    @Override
    public URL schemaFile() {
        return Memo.class.getResource("memo.json");
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        out.write((fileExtension.equals("loud") ? "LOUD " : "").getBytes(UTF_8));
        out.write(TreeWriter.write(schema, element).getBytes(UTF_8));
    }

    @Override
    public void renderLeniently(Schema schema, Element<?> element, String fileExtension, OutputStream out)
            throws IOException {
        out.write("LENIENT".getBytes(UTF_8));
    }

    @Override
    public Optional<Importer> importer() {
        return Optional.of((schema, payload, fileName) -> TreeReader.read(schema, payload, fileName, true));
    }
}
