package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import org.jspecify.annotations.Nullable;

/** Writes the doctype before a root {@code <html>}, unless raw markup before it had one. */
record DoctypeStep(Plan.Tag html) implements Program.Step {
    private static final Constant USUAL = Constant.of("<!DOCTYPE html>");

    @Override
    public void write(Markup<?> markup, PageBuffer out) {
        if (out.rendering.hasDoctype()) {
            return;
        }
        String chosen = chosenIn(markup);
        if (chosen == null) {
            out.write(USUAL);
        } else if (!chosen.isEmpty()) {
            out.write("<!DOCTYPE " + chosen + ">", Escaping.NONE);
        }
    }

    /** Returns what the author gave the attribute with the trait {@code doctype}. It is not escaped, so never data. */
    private @Nullable String chosenIn(Markup<?> markup) {
        for (Plan.Binding binding : html.bindings(markup)) {
            Attribute attribute = binding.definition();
            if (attribute != null
                    && attribute.traits().containsKey("doctype")
                    && binding.value(markup) instanceof Trusted literal) {
                return literal.text();
            }
        }
        return null;
    }
}
