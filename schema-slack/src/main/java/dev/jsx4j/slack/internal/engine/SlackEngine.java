package dev.jsx4j.slack.internal.engine;

import dev.jsx4j.Element;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.read.PayloadReader;
import dev.jsx4j.slack.internal.render.SurfaceRenderer;
import dev.jsx4j.slack.internal.split.MessageSplitter;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Everything that can be done with the elements of one loaded schema. Thread-safe. */
public final class SlackEngine {
    /** The provider, as {@code Slack} sees it. The provider names that class, which therefore cannot name the provider. */
    public interface Owner {
        SlackEngine engine();
    }

    private final Forms forms = new Forms();
    private final SurfaceRenderer renderer = new SurfaceRenderer(forms);

    public static SlackEngine of(Schema schema) {
        return ((Owner) schema.provider()).engine();
    }

    public Forms forms() {
        return forms;
    }

    public SurfaceRenderer renderer() {
        return renderer;
    }

    /** Returns messages that each keep Slack's limits, and together hold all of this one. */
    public <H> List<Element<H>> split(Class<H> host, Schema schema, Element<H> message) {
        // A component is asked for its markup once, so that what is returned is what was measured.
        Element<H> expanded = message.toMarkup();
        String json = renderer.render(schema, expanded, Purpose.SPLIT, false).json();
        Map<?, ?> whole = (Map<?, ?>) Objects.requireNonNull(Json.parse(json, "message"));
        List<Map<String, Object>> parts = MessageSplitter.split(schema, forms, whole);
        if (parts.size() == 1 && Objects.equals(parts.get(0).get("blocks"), whole.get("blocks"))) {
            return List.of(expanded);
        }
        // The importer renders what it reads, which proves each part valid before any is sent.
        List<Element<H>> messages = new ArrayList<>();
        for (Map<String, Object> part : parts) {
            messages.add(new PayloadReader<>(host, schema, forms, renderer)
                    .readOwn(Json.write(part), "part " + (messages.size() + 1)));
        }
        return List.copyOf(messages);
    }

    /** Returns an element that renders to JSON equal to the payload. */
    public <H> Element<H> parse(Class<H> host, Schema schema, String payload, String fileName) {
        return new PayloadReader<>(host, schema, forms, renderer).read(payload, fileName);
    }
}
