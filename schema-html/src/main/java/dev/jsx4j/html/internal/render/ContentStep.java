package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Writes a hole among ordinary content.
 *
 * @param takesData false in SVG's script and style, where escaped data would still run
 */
record ContentStep(Plan.Hole hole, boolean takesData) implements ValueStep {
    @Override
    public @Nullable Object value(Markup<?> markup) {
        return hole.value(markup);
    }

    @Override
    public void writeString(String data, PageBuffer out) {
        if (takesData) {
            out.write(data, Escaping.TEXT);
        }
    }

    @Override
    public void writeNumber(Number data, PageBuffer out) {
        if (takesData) {
            out.write(data);
        }
    }

    @Override
    public void writeOther(@Nullable Object content, PageBuffer out) {
        if (content instanceof Sequence items) {
            writeItems(items, out);
        } else if (content != null) {
            writeItem(content, out);
        }
    }

    private void writeItems(Sequence items, PageBuffer out) {
        // A loop mostly gives one template again and again, whose program then need not be looked up each time.
        Plan lastPlan = null;
        Program program = null;
        for (int i = 0; i < items.size(); i++) {
            Object item = items.get(i);
            if (item instanceof Markup<?> nested) {
                Plan plan = hole.planOf(nested);
                if (program == null || plan != lastPlan) {
                    lastPlan = plan;
                    program = Program.of(plan);
                }
                program.run(nested, out);
            } else {
                writeItem(item, out);
            }
        }
    }

    private void writeItem(Object item, PageBuffer out) {
        if (item instanceof Markup<?> nested) {
            Program.of(hole.planOf(nested)).run(nested, out);
        } else if (item instanceof String data) {
            writeString(data, out);
        } else if (item instanceof Number data) {
            writeNumber(data, out);
        } else if (item instanceof Trusted trusted) {
            out.write(trusted.text(), Escaping.TEXT);
        }
    }
}
