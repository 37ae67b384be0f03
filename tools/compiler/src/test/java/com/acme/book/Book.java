package com.acme.book;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;

/** A made-up host with every kind of rule on nesting. */
public final class Book {
    private Book() {}

    public static final class Provider implements HostProvider {
        @Override
        public Class<?> host() {
            return Book.class;
        }

        @Override
        public URL schemaFile() {
            return Book.class.getResource("schema.json");
        }

        @Override
        public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out)
                throws IOException {
            out.write(schema.resolve(element).toString().getBytes(UTF_8));
        }
    }
}
