package com.acme.sign;

import dev.jsx4j.Element;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.io.OutputStream;
import java.net.URL;

/** A second host, which is never rendered. */
public final class Sign {
    private Sign() {}

    public static final class Provider implements HostProvider {
        @Override
        public Class<?> host() {
            return Sign.class;
        }

        @Override
        public URL schemaFile() {
            return Sign.class.getResource("schema.json");
        }

        @Override
        public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) {
            throw new UnsupportedOperationException();
        }
    }
}
