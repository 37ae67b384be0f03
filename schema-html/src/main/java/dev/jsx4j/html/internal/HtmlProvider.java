package dev.jsx4j.html.internal;

import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import dev.jsx4j.html.internal.document.DocumentRules;
import dev.jsx4j.html.internal.render.CheckedPage;
import dev.jsx4j.html.internal.render.RenderSettings;
import dev.jsx4j.html.internal.rules.HtmlRules;
import dev.jsx4j.html.internal.safety.UnsafeDataRule;
import dev.jsx4j.html.internal.safety.UntrustedTreeRule;
import dev.jsx4j.html.internal.syntax.ValueFormat;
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
        List<Rule> rules = new ArrayList<>(HtmlRules.rules());
        rules.add(new UnsafeDataRule());
        rules.add(new DocumentRules());
        return rules;
    }

    @Override
    public List<Rule> untrustedTreeRules() {
        return List.of(new UntrustedTreeRule());
    }

    @Override
    public Map<String, Predicate<String>> formats() {
        return ValueFormat.byName();
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        CheckedPage.of(schema, element, RenderSettings.STRICT).writeTo(out);
    }

    @Override
    public void renderLeniently(Schema schema, Element<?> element, String fileExtension, OutputStream out)
            throws IOException {
        CheckedPage.of(schema, element, RenderSettings.LENIENT).writeTo(out);
    }

    @Override
    public Optional<Previewer> previewer() {
        return Optional.of((schema, element) ->
                CheckedPage.of(schema, element, RenderSettings.STRICT).string());
    }
}
