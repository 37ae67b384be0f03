package com.acme.book;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.Problem;
import dev.jsx4j.spi.AttributeSet;
import dev.jsx4j.spi.AttributesOf;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;

/** A made-up host with every kind of rule on nesting. */
public final class Book {
    private Book() {}

    @AttributesOf("em")
    public static final class EmAttributes extends AttributeSet {
        public EmAttributes(Map<String, ?> attributes) {
            super(attributes);
        }
    }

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
        public List<Rule> rules() {
            return List.of((element, problems) -> {
                if (element.forbiddenBy("link") != null && Boolean.TRUE.equals(element.attribute("loud"))) {
                    problems.accept(
                            new Problem(element.location(), "forbidden-descendant", "<em> is too loud for a link", ""));
                }
            });
        }

        @Override
        public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out)
                throws IOException {
            out.write(schema.resolve(element).toString().getBytes(UTF_8));
        }
    }
}
