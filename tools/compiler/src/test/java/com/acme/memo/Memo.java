package com.acme.memo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.spi.AttributeSet;
import dev.jsx4j.spi.AttributesOf;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A made-up host that renders {@code <para id="a">b</para>} as {@code para[id=a](b)}. */
public final class Memo {
    private Memo() {}

    public static String render(Element<?> element) {
        return String.join("", Schema.of(Memo.class).fold(element, new Factory<String>() {
            @Override
            public String create(String tag, Map<String, Object> attributes, List<String> children) {
                List<String> shown = attributes.entrySet().stream()
                        .map(attribute -> attribute.getKey() + "=" + shown(attribute.getValue()))
                        .toList();
                return tag + (shown.isEmpty() ? "" : shown) + "(" + String.join("", children) + ")";
            }

            @Override
            public String text(String text) {
                return text;
            }
        }));
    }

    private static Object shown(Object value) {
        return value instanceof Consumer<?> || value instanceof IntConsumer ? "handler" : value;
    }

    @AttributesOf("knob")
    public static final class KnobAttributes extends AttributeSet {
        public KnobAttributes(Map<String, ?> attributes) {
            super(attributes);
        }
    }

    @AttributesOf("menu-item")
    public static final class ChoiceAttributes extends AttributeSet {
        public ChoiceAttributes(Map<String, ?> attributes) {
            super(attributes);
        }
    }

    /** A component that templates find as a class file. */
    public record Stamp(String text, @Nullable String date) implements Component<Memo> {
        @Override
        public Element<Memo> render() {
            return Elements.fragment(text, "/", date);
        }
    }

    public static final class Provider implements HostProvider {
        @Override
        public Class<?> host() {
            return Memo.class;
        }

        @Override
        public Map<String, Predicate<String>> formats() {
            return Map.of("uri", text -> true, "date", text -> true);
        }

        @Override
        public URL schemaFile() {
            return Memo.class.getResource("schema.json");
        }

        @Override
        public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out)
                throws IOException {
            out.write(Memo.render(element).getBytes(UTF_8));
        }
    }
}
