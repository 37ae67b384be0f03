package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;

/**
 * Writes a hole among ordinary content.
 *
 * @param takesData false in SVG's script and style, where escaped data would still run
 */
record ContentStep(Plan.Hole hole, boolean takesData) implements Program.Step {
    @Override
    public void write(Markup<?> markup, Output out) {
        Object content = hole.value(markup);
        if (content instanceof Sequence items) {
            for (int i = 0; i < items.size(); i++) {
                writeItem(items.get(i), out);
            }
        } else if (content != null) {
            writeItem(content, out);
        }
    }

    private void writeItem(Object item, Output out) {
        if (item instanceof String text && takesData) {
            out.write(text, Escaping.TEXT);
        } else if (item instanceof Number number && takesData) {
            out.write(number);
        } else if (item instanceof Markup<?> nested) {
            Program.of(hole.planOf(nested)).run(nested, out);
        } else if (item instanceof Trusted trusted) {
            out.write(trusted.text(), Escaping.TEXT);
        }
    }
}
