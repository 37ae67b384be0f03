package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Role;

/** Writes an element as a JSON value. One that no data reaches is written once, and copied from then on. */
final class ObjectWriter {
    private final Output out;

    ObjectWriter(Output out) {
        this.out = out;
    }

    void write(Item.Element element) {
        Tag tag = element.tag;
        Totals totals = out.totals;
        Tag.Written known = tag.written;
        if (known != null) {
            out.json.raw(known.json());
            totals.characters += known.characters();
            return;
        }
        int start = out.json.length();
        int effects = totals.effects;
        int characters = totals.characters;

        Form form = tag.form;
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
        if (tag.isConstant && totals.effects == effects) {
            tag.written = new Tag.Written(out.json.since(start), totals.characters - characters);
        }
    }

    /** Writes all of an object but its closing brace, so that the caller can add to it. */
    void open(Item.Element element) {
        out.json.raw(element.form().opening);
        new Members(out, element).write();
    }
}
