package dev.jsx4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;

/** A made-up host that keeps the contract. */
public final class Memo implements HostProvider, Factory<String> {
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
        out.write(String.join("", schema.fold(element, this)).getBytes(UTF_8));
    }

    @Override
    public String create(String tag, Map<String, Object> attributes, List<String> children) {
        return tag + children;
    }

    @Override
    public String text(String text) {
        return text;
    }
}
