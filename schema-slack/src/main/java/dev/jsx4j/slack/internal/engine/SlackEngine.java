package dev.jsx4j.slack.internal.engine;

import dev.jsx4j.Element;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.read.PayloadReader;
import dev.jsx4j.slack.internal.render.SurfaceRenderer;
import dev.jsx4j.spi.Schema;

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

    /** Returns an element that renders to JSON equal to the payload. */
    public <H> Element<H> parse(Class<H> host, Schema schema, String payload, String fileName) {
        return PayloadReader.read(host, schema, forms, renderer, payload, fileName);
    }
}
