package dev.jsx4j.slack.internal;

import dev.jsx4j.Element;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.slack.internal.check.Formats;
import dev.jsx4j.slack.internal.check.Rules;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.preview.PreviewPage;
import dev.jsx4j.slack.internal.read.PayloadReader;
import dev.jsx4j.slack.internal.write.DryRun;
import dev.jsx4j.slack.internal.write.Renderer;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Importer;
import dev.jsx4j.spi.Previewer;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Offers Slack as a host. */
public final class SlackProvider implements HostProvider {
    private final Forms forms = new Forms();
    private final Renderer renderer = new Renderer(forms);

    @Override
    public Class<?> host() {
        return Slack.class;
    }

    @Override
    public URL schemaFile() {
        return Objects.requireNonNull(SlackProvider.class.getResource("schema.json"), "schema.json is not in the jar");
    }

    @Override
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(Rules.all());
        rules.add(new DryRun(forms));
        return rules;
    }

    @Override
    public List<Rule> untrustedTreeRules() {
        return List.of(Rules.safeUrls(forms));
    }

    @Override
    public Map<String, Predicate<String>> formats() {
        return Formats.all();
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        out.write(json(schema, element).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Optional<Importer> importer() {
        return Optional.of(this::parse);
    }

    @Override
    public Optional<Previewer> previewer() {
        return Optional.of((schema, element) -> PreviewPage.of(json(schema, element)));
    }

    public Element<Slack> parse(Schema schema, String payload, String fileName) {
        return PayloadReader.read(schema, forms, renderer, payload, fileName);
    }

    public String json(Schema schema, Element<?> element) {
        return renderer.json(schema, element);
    }
}
