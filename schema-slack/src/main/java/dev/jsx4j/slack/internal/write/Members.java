package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.Codes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the members of one element's object: its attributes, then its content, sorted into fields. */
final class Members {
    private final Output out;
    private final Item.Element element;
    private final Form form;

    /** The fields that have been written. */
    private long present;

    /** The fields that data may yet fill, so that nothing can be said about their absence. */
    private long undecided;

    /** The fields to write as empty if nothing fills them. */
    private long keptEmpty;

    /** The fields in which Slack is to read markers, once something has named any. */
    private @Nullable List<Object> mrkdwnIn;

    Members(Output out, Item.Element element) {
        this.out = out;
        this.element = element;
        this.form = element.form();
        this.undecided = element.tag.undecided.fields();
        this.keptEmpty = form.always;
    }

    void write() {
        attributes(element);
        content();
        if (form.initial != null) {
            present |= new InitialOptions(out, element, form.initial).write(present);
        }
        if (mrkdwnIn != null && form.mrkdwnIn != null) {
            out.json.raw(form.mrkdwnIn.key()).value(mrkdwnIn);
        }
        if ((keptEmpty & ~present) != 0) {
            emptyFields();
        }
        PresenceCheck.check(element, present, present | undecided, out);
    }

    private void attributes(Item.Element owner) {
        for (Setting setting : owner.settings()) {
            Field field = setting.field();
            Object value = setting.value(owner.markup);
            if (value == null || isTaken(field, owner)) {
                continue;
            }
            if (setting.json() != null) {
                out.json.raw(setting.json());
                present |= field.bit();
            } else {
                attribute(owner, field, value);
            }
        }
    }

    private void attribute(Item.Element owner, Field field, Object value) {
        Kind kind = field.kind();
        if (kind.isText()) {
            textAttribute(field, value);
        } else if (kind == Kind.EMPTY && value instanceof List<?> names) {
            names.forEach(name -> keepEmpty(String.valueOf(name)));
        } else if (kind == Kind.MRKDWN_IN && value instanceof List<?> names) {
            mrkdwnIn = new ArrayList<>(names);
        } else if (kind.isUrl() && value instanceof Trusted url && url.text().isEmpty()) {
            keptEmpty |= field.bit();
        } else if (Values.write(owner, field, value, out)) {
            present |= field.bit();
        }
    }

    private void textAttribute(Field field, Object value) {
        Item text = Item.Text.of(value);
        if (field.kind() == Kind.PLAIN_TEXT) {
            // It needs no escaping, so the schema has measured it.
            out.json.raw(field.key()).raw(TextWriter.PLAIN_TEXT).string(value.toString());
            out.json.close('}');
            present |= field.bit();
        } else if (text == null && field.kind().isString()) {
            keptEmpty |= field.bit();
        } else {
            text(field, element, text, true, false);
        }
    }

    private void content() {
        Item rest = element.children();
        boolean isFirst = true;
        while (rest != null) {
            Item group = rest;
            Field field = placeOf(group);
            rest = extract(group, field);
            boolean hasNeighbours = !isFirst || rest != null;
            if (field != null && !isSpacing(field, group, hasNeighbours) && !isTaken(field, element)) {
                fill(field, group, hasNeighbours);
            }
            isFirst = false;
        }
    }

    private void fill(Field field, Item group, boolean hasNeighbours) {
        int formatted = out.totals.formattedStrings;
        if (!field.kind().isText()) {
            present |= new Lists(out, element, field).write(group) ? field.bit() : 0;
            undecided |= field.isContent() && element.tag.undecided.content() ? field.bit() : 0;
        } else {
            Item.Element part = out.texts.alone(new Slot(element, field, element), group, role -> role == Role.PART);
            if (part != null) {
                attributes(part);
                text(field, part, part.children(), true, false);
            } else {
                text(field, element, group, false, hasNeighbours);
            }
        }
        if (form.mrkdwnIn != null && out.totals.formattedStrings != formatted) {
            mrkdwnIn = mrkdwnIn != null ? mrkdwnIn : new ArrayList<>();
            if (!mrkdwnIn.contains(field.name())) {
                mrkdwnIn.add(field.name());
            }
        }
    }

    /** Empty text counts as none, unless an attribute or a tag was given for it. */
    private void text(Field field, Item.Element owner, @Nullable Item text, boolean isExplicit, boolean strips) {
        Slot slot = new Slot(element, field, owner);
        boolean isAttribute = isExplicit && owner == element;
        if (out.texts.write(slot, text, strips)) {
            present |= field.bit();
        } else if (!isAttribute && owner.tag.undecided.content()) {
            undecided |= field.bit();
        } else if (isExplicit && field.kind().isString()) {
            keptEmpty |= field.bit();
        } else if (isExplicit) {
            out.texts.reportEmpty(slot);
            undecided |= field.bit();
        }
    }

    /** White space that only sets other content apart is no text. */
    private boolean isSpacing(Field field, Item group, boolean hasNeighbours) {
        return (hasNeighbours || (present & field.bit()) != 0) && group.isAllBlank();
    }

    private boolean isTaken(Field field, Item.Element second) {
        boolean isTaken = (present & field.bit()) != 0;
        if (isTaken) {
            out.report(
                    second,
                    Codes.CONFLICTING_FIELDS,
                    "'" + field.name() + "' of " + element + " is given twice",
                    "Keep one.");
        }
        return isTaken;
    }

    private void keepEmpty(String name) {
        Field field = form.field(name);
        if (field != null && field.kind().isList()) {
            keptEmpty |= field.bit();
            // Rich text may be empty on request. Other needs, such as a message's for some content, stand.
            undecided |= field.kind() == Kind.FLOW ? field.bit() : 0;
        } else {
            out.report(
                    element, Codes.INVALID_VALUE, "'empty' names \"" + name + "\", which is no list of " + element, "");
        }
    }

    private void emptyFields() {
        for (Field field : form.fields()) {
            if ((keptEmpty & ~present & field.bit()) != 0) {
                out.json.raw(field.key()).raw(field.kind().isList() ? "[]," : "\"\",");
            }
        }
    }

    private @Nullable Field placeOf(Item item) {
        return item instanceof Item.Element child ? child.tag.place : form.content;
    }

    /** Leaves in the list the items of one field, and returns the others. Both keep their order. */
    @SuppressWarnings("ReferenceEquality") // A form has one object for each field.
    private @Nullable Item extract(Item first, @Nullable Field field) {
        Item last = first;
        Item firstOther = null;
        Item lastOther = null;
        for (Item item = first.next; item != null; item = item.next) {
            if (placeOf(item) == field) {
                last.next = item;
                last = item;
            } else if (lastOther == null) {
                firstOther = item;
                lastOther = item;
            } else {
                lastOther.next = item;
                lastOther = item;
            }
        }
        last.next = null;
        if (lastOther != null) {
            lastOther.next = null;
        }
        return firstOther;
    }
}
