package dev.jsx4j.html.internal;

import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import dev.jsx4j.html.internal.render.Page;
import dev.jsx4j.html.internal.render.UnsafeUrlRule;
import dev.jsx4j.html.internal.rules.HtmlRules;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Previewer;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Offers the HTML host to {@link java.util.ServiceLoader}. */
public final class HtmlProvider implements HostProvider {
    @Override
    public Class<?> host() {
        return Html.class;
    }

    @Override
    public URL schemaFile() {
        return Objects.requireNonNull(Html.class.getResource("schema.json"));
    }

    @Override
    public List<Rule> rules() {
        return HtmlRules.rules();
    }

    @Override
    public List<Rule> untrustedTreeRules() {
        List<Rule> rules = new ArrayList<>(HtmlRules.untrustedTreeRules());
        rules.add(new UnsafeUrlRule());
        return rules;
    }

    @Override
    public Map<String, Predicate<String>> formats() {
        return HtmlRules.formats();
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        Page.check(schema, element, null).writeTo(out);
    }

    @Override
    public Optional<Previewer> previewer() {
        return Optional.of(
                (schema, element) -> Page.check(schema, element, null).string());
    }
}
