package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import org.jspecify.annotations.Nullable;

/** The value that a payload gives one field of an element. */
record PayloadMember(Form form, Field field, @Nullable Object value, Location location) {
    /** Returns one item of this list. */
    PayloadMember with(@Nullable Object item) {
        return new PayloadMember(form, field, item, ElementReader.locate(item, location));
    }

    @Override
    public String toString() {
        return form.bare ? form.toString() : "'" + field.name() + "' of " + form;
    }
}
