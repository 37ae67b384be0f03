package dev.jsx4j.memo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.Problem;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A made-up host, which renders an element as {@code tag{attributes}[children]}. */
public class Memo implements HostProvider, Factory<String> {
    public static String render(Element<?> element) {
        return String.join(",", Schema.of(Memo.class).fold(element, new Memo()));
    }

    @Override
    public Class<?> host() {
        return Memo.class;
    }

    @Override
    public URL schemaFile() {
        return Memo.class.getResource("schema.json");
    }

    @Override
    public Map<String, Predicate<String>> formats() {
        return Map.of("date", text -> text.matches("\\d{4}-\\d\\d-\\d\\d"));
    }

    @Override
    public List<Rule> untrustedTreeRules() {
        return List.of((element, problems) -> {
            if (element.name().equals("menu")) {
                problems.accept(new Problem(element.location(), "no-menus", "a tree cannot hold a menu", ""));
            }
        });
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        out.write(String.join(",", schema.fold(element, this)).getBytes(UTF_8));
    }

    @Override
    public String create(String tag, Map<String, Object> attributes, List<String> children) {
        return tag + (attributes.isEmpty() ? "" : attributes) + (children.isEmpty() ? "" : children);
    }

    @Override
    public String text(String text) {
        return text;
    }
}
