package com.acme.memo;

import dev.jsx4j.Element;
import dev.jsx4j.spi.AttributeSet;
import dev.jsx4j.spi.AttributesOf;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.io.OutputStream;
import java.net.URL;
import java.util.Map;

/** A made-up host, which is never rendered. */
public final class Memo {
    private Memo() {}

    @AttributesOf("link")
    public static final class LinkAttributes extends AttributeSet {
        public LinkAttributes(Map<String, Object> attributes) {
            super(attributes);
        }
    }

    public static final class Provider implements HostProvider {
        @Override
        public Class<?> host() {
            return Memo.class;
        }

        @Override
        public URL schemaFile() {
            return Memo.class.getResource("schema.json");
        }

        @Override
        public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) {
            throw new UnsupportedOperationException();
        }
    }
}
