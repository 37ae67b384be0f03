package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One payload as it is being written: the buffer, the writers that share it, and what they found wrong. */
final class Output {
    final JsonBuffer json = new JsonBuffer();
    final Totals totals = new Totals();

    /** Holds one text at a time. */
    final StringBuilder text = new StringBuilder(256);

    final ObjectWriter objects = new ObjectWriter(this);
    final TextWriter texts = new TextWriter(this);

    /** Set while a stencil is made. */
    final @Nullable Tracer tracer;

    private final List<Problem> problems = new ArrayList<>();

    Output(@Nullable Tracer tracer) {
        this.tracer = tracer;
    }

    /** Returns an element's JSON, which is of no use if there are {@link #problems()}. It can be called once. */
    String write(Item.Element root) {
        try {
            objects.write(root);
            String written = json.valueSince(0);
            totals.check(root, written, this);
            return written;
        } finally {
            json.release();
        }
    }

    void report(Item.Element element, String code, String message, String advice) {
        Problem problem = new Problem(element.tag.location, code, message, advice);
        // An initial option is written twice.
        if (problems.isEmpty() || !problems.get(problems.size() - 1).equals(problem)) {
            problems.add(problem);
        }
        totals.effects++;
    }

    List<Problem> problems() {
        return problems;
    }
}
