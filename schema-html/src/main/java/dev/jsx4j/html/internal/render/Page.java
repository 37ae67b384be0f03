package dev.jsx4j.html.internal.render;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Markup that has been checked, and so can be written without failing half-way. */
public final class Page {
    /** The code of data that another attribute makes dangerous. No listener can let it pass. */
    private static final String UNSAFE_DATA = "unsafe-data";

    private final Plan plan;
    private final Markup<?> markup;

    private Page(Plan plan, Markup<?> markup) {
        this.plan = plan;
        this.markup = markup;
    }

    /** Checks an element. Its problems go to the listener, or are thrown if there is none. */
    public static Page check(Schema schema, Element<?> element, @Nullable Consumer<Problem> listener) {
        Markup<?> markup = Objects.requireNonNull(element, "element").toMarkup();
        List<Problem> problems = new ArrayList<>();
        Plan plan = schema.plan(markup, problems::add);
        if (!problems.isEmpty()) {
            if (listener == null
                    || problems.stream().anyMatch(problem -> problem.code().equals(UNSAFE_DATA))) {
                throw new MarkupException(problems);
            }
            problems.forEach(listener);
        }
        return new Page(plan, markup);
    }

    public String string() {
        try (Output out = new Output(null)) {
            Program.of(plan).run(markup, out);
            return out.toText();
        }
    }

    public byte[] bytes() {
        try (Output out = new Output(null)) {
            Program.of(plan).run(markup, out);
            return out.takeBytes();
        }
    }

    public void writeTo(OutputStream stream) throws IOException {
        drainTo((bytes, length) -> stream.write(bytes, 0, length));
    }

    public void appendTo(Appendable appendable) throws IOException {
        drainTo((bytes, length) -> appendable.append(Utf8.decode(bytes, length)));
    }

    private void drainTo(Output.Sink sink) throws IOException {
        try (Output out = new Output(sink)) {
            Program.of(plan).run(markup, out);
            out.drain();
        } catch (Output.SinkFailure e) {
            throw e.cause;
        }
    }
}
