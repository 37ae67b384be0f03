package dev.jsx4j.slack.internal;

import dev.jsx4j.Element;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.slack.internal.check.ReportedRefusals;
import dev.jsx4j.slack.internal.check.SlackFormats;
import dev.jsx4j.slack.internal.check.SlackRules;
import dev.jsx4j.slack.internal.engine.SlackEngine;
import dev.jsx4j.slack.internal.preview.PreviewPage;
import dev.jsx4j.slack.internal.render.DryRun;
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
public final class SlackProvider implements HostProvider, SlackEngine.Owner {
    private final SlackEngine engine = new SlackEngine();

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
        List<Rule> rules = new ArrayList<>(SlackRules.all());
        rules.add(new ReportedRefusals());
        rules.add(new DryRun(engine.forms()));
        return rules;
    }

    @Override
    public List<Rule> untrustedTreeRules() {
        return List.of(SlackRules.safeUrls(engine.forms()));
    }

    @Override
    public Map<String, Predicate<String>> formats() {
        return SlackFormats.all();
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        out.write(json(schema, element).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Optional<Importer> importer() {
        return Optional.of((schema, payload, fileName) -> engine.parse(Slack.class, schema, payload, fileName));
    }

    @Override
    public Optional<Previewer> previewer() {
        return Optional.of((schema, element) -> PreviewPage.of(json(schema, element)));
    }

    @Override
    public SlackEngine engine() {
        return engine;
    }

    private String json(Schema schema, Element<?> element) {
        return engine.renderer().json(schema, element);
    }
}
