package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Role;

/** Writes an element as a JSON value: by its stencil if that takes its data, and otherwise in full. */
record ObjectWriter(Output out) {
    void write(Item.Element element) {
        Stencil stencil = element.tag.stencil();
        if (stencil == null || !stencil.write(element.markup, out)) {
            writeInFull(element);
        }
    }

    /** Writes all of an object but its closing brace, so that the caller can add to it. */
    void open(Item.Element element) {
        out.json.raw(element.form().opening);
        new Members(out, element).write();
    }

    private void writeInFull(Item.Element element) {
        Form form = element.form();
        Totals totals = out.totals;
        int characters = totals.characters;
        if (form.role == Role.NULL) {
            out.json.raw("null,");
        } else {
            open(element);
            if (!form.bare) {
                out.json.close('}');
            }
        }
        if (form.tally != Form.Tally.NONE) {
            totals.noteTally(form.tally);
        }
        if (form.total != Field.UNLIMITED) {
            totals.noteText(element, totals.characters - characters);
        }
    }
}
