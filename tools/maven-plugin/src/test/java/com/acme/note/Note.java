package com.acme.note;

import dev.jsx4j.Element;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.io.OutputStream;
import java.net.URL;

/** A made-up host, which is never rendered. */
public final class Note {
    private Note() {}

    public static final class Provider implements HostProvider {
        @Override
        public Class<?> host() {
            return Note.class;
        }

        @Override
        public URL schemaFile() {
            return Note.class.getResource("schema.json");
        }

        @Override
        public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) {
            throw new UnsupportedOperationException();
        }
    }
}
