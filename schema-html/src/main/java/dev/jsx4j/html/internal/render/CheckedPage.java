package dev.jsx4j.html.internal.render;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.safety.UnsafeDataRule;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Markup that has been checked, and so can be written without failing half-way. */
public final class CheckedPage {
    private static final String LENIENT_ADVICE =
            "To log this and still write the page, render with Html.lenient(), or with --lenient on the command line.";

    /** Collects problems. Most renders have none, and then need no list. */
    private static final class Found implements Consumer<Problem> {
        @Nullable
        List<Problem> problems;

        @Override
        public void accept(Problem problem) {
            if (problems == null) {
                problems = new ArrayList<>();
            }
            problems.add(problem);
        }
    }

    private final Plan plan;
    private final Markup<?> markup;
    private final RenderSettings settings;

    private CheckedPage(Plan plan, Markup<?> markup, RenderSettings settings) {
        this.plan = plan;
        this.markup = markup;
        this.settings = settings;
    }

    /** Checks an element. Its problems are thrown or go to the listener, as the settings say. */
    public static CheckedPage of(Schema schema, Element<?> element, RenderSettings settings) {
        Markup<?> markup = Objects.requireNonNull(element, "element").toMarkup();
        Found found = new Found();
        Plan plan = schema.plan(markup, found);
        if (found.problems != null) {
            report(found.problems, settings);
        }
        return new CheckedPage(plan, markup, settings);
    }

    public String string() {
        try (PageBuffer out = written(null)) {
            return out.toText();
        }
    }

    public byte[] bytes() {
        try (PageBuffer out = written(null)) {
            return out.takeBytes();
        }
    }

    public void writeTo(OutputStream stream) throws IOException {
        drainTo((bytes, length) -> stream.write(bytes, 0, length));
    }

    public void appendTo(Appendable appendable) throws IOException {
        drainTo((bytes, length) -> appendable.append(Utf8.decode(bytes, length)));
    }

    public <R> List<R> fold(Factory<R> factory, Function<String, R> rawMarkup) {
        Rendering rendering = new Rendering(settings);
        List<R> results = new SafeFold<>(factory, rawMarkup, rendering).foldRoot(plan, markup);
        rendering.finish();
        return results;
    }

    private static void report(List<Problem> problems, RenderSettings settings) {
        if (problems.stream().anyMatch(UnsafeDataRule::stopsEveryRenderer)) {
            throw new MarkupException(problems);
        } else if (!settings.isStrict()) {
            settings.report(problems);
            return;
        }
        // Data that was meant for a script calls for a change to the template, and not for another renderer.
        if (problems.stream().noneMatch(problem -> problem.code().equals(HtmlCodes.UNTRUSTED_VALUE))) {
            Problem first = problems.get(0);
            String advice = (first.advice() + " " + LENIENT_ADVICE).strip();
            problems.set(0, new Problem(first.location(), first.code(), first.message(), advice));
        }
        throw new MarkupException(problems);
    }

    private void drainTo(PageBuffer.Sink sink) throws IOException {
        try {
            written(sink).close();
        } catch (PageBuffer.SinkFailure e) {
            throw e.cause;
        }
    }

    /** If this fails, the buffer is not given back, and the next render makes another. */
    private PageBuffer written(PageBuffer.@Nullable Sink sink) {
        PageBuffer out = new PageBuffer(sink, new Rendering(settings));
        Program.of(plan).run(markup, out);
        out.drain();
        out.rendering.finish();
        return out;
    }
}
