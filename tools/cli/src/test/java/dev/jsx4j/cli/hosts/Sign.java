package dev.jsx4j.cli.hosts;

import dev.jsx4j.Element;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.io.OutputStream;
import java.net.URL;

/** A second host, with no importer and a renderer that has a bug. */
public final class Sign implements HostProvider {
    @Override
    public Class<?> host() {
        return Sign.class;
    }

    @Override
    public URL schemaFile() {
        return Sign.class.getResource("sign.json");
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) {
        throw new IllegalStateException("out of paint");
    }
}
