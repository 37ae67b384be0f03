package dev.jsx4j.html.internal.render;

import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Writes one attribute whose value is a hole.
 *
 * @param opening the name and the start of a value, such as {@code  class="}. A value is nearly always plain text, so
 *     this is written as the end of the constant before the step, and is taken back for any other value.
 */
record AttributeStep(AttributeForm form, Constant opening) implements ValueStep {
    static AttributeStep of(Plan.Tag tag, Plan.Binding binding) {
        AttributeForm form = AttributeForm.of(tag, binding);
        return new AttributeStep(form, Constant.of(form.policy().takesLiterals() ? " " + binding.name() + "=\"" : ""));
    }

    /** Returns the step for all attributes of a tag whose attribute names differ from render to render. */
    static Program.Step ofSpread(Plan.Tag tag) {
        return (markup, out) -> {
            for (Plan.Binding binding : tag.bindings(markup)) {
                AttributeStep step = of(tag, binding);
                step.writeWhole(step.value(markup), out);
            }
        };
    }

    @Override
    public @Nullable Object value(Markup<?> markup) {
        return form.value(markup);
    }

    @Override
    public void writeString(String data, PageBuffer out) {
        if (form.policy().keeps(data)) {
            out.write(data, Escaping.ATTRIBUTE);
            out.write('"');
        } else {
            writeOther(data, out);
        }
    }

    @Override
    public void writeNumber(Number data, PageBuffer out) {
        if (form.policy().takesData()) {
            out.write(data);
            out.write('"');
        } else {
            writeOther(data, out);
        }
    }

    @Override
    public void writeOther(@Nullable Object value, PageBuffer out) {
        out.unwrite(opening.length());
        writeWhole(value, out);
    }

    /** Writes the name and the value, or nothing if the attribute is left out. */
    void writeWhole(@Nullable Object value, PageBuffer out) {
        String text = form.text(value, out.rendering);
        if (text != null && form.isBare(value)) {
            out.write(' ');
            out.write(form.binding().name(), Escaping.NONE);
        } else if (text != null) {
            out.write(opening);
            out.write(text, Escaping.ATTRIBUTE);
            out.write('"');
        }
    }
}
