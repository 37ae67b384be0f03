package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.compose.TextFieldWriter;
import dev.jsx4j.slack.internal.compose.TextSlot;
import dev.jsx4j.slack.internal.compose.ValueFieldWriter;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.Setting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the members of one element's object: its attributes, then its content, sorted into fields. The content of
 * {@code <section>Hi <button>Go</button></section>} goes into {@code text} and {@code accessory}.
 *
 * <p>Sets of fields are kept as the sum of their {@link Field#bit()}s.
 */
final class MemberWriter {
    private final ObjectWriter objects;
    private final PayloadBuffer out;
    private final Item.Element element;
    private final Form form;

    /** The fields that have been written. */
    private long present;

    /** The fields not to report as missing: data may still fill them, or they have been reported as empty. */
    private long undecided;

    /** The fields to write as empty if nothing fills them. */
    private long keptEmpty;

    /** Those of them that the author asked for, by the attribute {@code empty} or by an empty literal. */
    private long askedEmpty;

    /** The value of an attachment's {@code mrkdwn_in}, or null while neither an attribute nor markup has asked for one. */
    private @Nullable List<Object> mrkdwnIn;

    MemberWriter(ObjectWriter objects, Item.Element element) {
        this.objects = objects;
        this.out = objects.out;
        this.element = element;
        this.form = element.form();
        this.undecided = element.tag.undecided.fields();
    }

    /** Returns whether any field that content can fill was written, or asked for as empty. */
    boolean write() {
        attributes(element);
        content();
        if (form.initial != null) {
            present |= new InitialOptions(objects, element, form.initial).write(present);
        }
        if (mrkdwnIn != null && form.mrkdwnIn != null) {
            out.json.raw(form.mrkdwnIn.key()).value(mrkdwnIn);
            present |= form.mrkdwnIn.bit();
        }
        keptEmpty |= askedEmpty | (form.always == 0 ? 0 : form.always & ~form.presence.excludedBy(present));
        if ((keptEmpty & ~present) != 0) {
            emptyFields();
        }
        if (form.hasLooseFields) {
            present |= new LooseFields(out, element).write(present | keptEmpty);
        }
        PresenceCheck.check(element, present, present | undecided, askedEmpty, out);
        return ((present | undecided | askedEmpty) & form.fromContent) != 0;
    }

    /** Writes the attributes of the element, or those of a part such as {@code <title link>} that fill its fields. */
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
            mrkdwnIn = names.isEmpty() ? null : new ArrayList<>(names);
        } else if (kind.isUrl() && value instanceof Trusted url && url.text().isEmpty()) {
            askedEmpty |= field.bit();
        } else if (ValueFieldWriter.write(owner, field, value, out)) {
            present |= field.bit();
        }
    }

    private void textAttribute(Field field, Object value) {
        Item text = Item.Text.of(value);
        if (field.kind() == Kind.PLAIN_TEXT) {
            // It needs no escaping, so the schema has measured it.
            out.json.raw(field.key()).raw(TextFieldWriter.PLAIN_TEXT).string(value.toString());
            out.json.close('}');
            present |= field.bit();
        } else if (text == null && field.kind().isString()) {
            // A link with an empty label would show nothing, where one without a label shows its target.
            keptEmpty |= form.role == Role.LEAF ? 0 : field.bit();
            askedEmpty |= value instanceof Trusted ? field.bit() : 0;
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
            present |= new ChildFieldWriter(objects, element, field).write(group) ? field.bit() : 0;
            undecided |= field.isContent() && element.tag.undecided.content() ? field.bit() : 0;
        } else {
            Item.Element part =
                    objects.texts.alone(new TextSlot(element, field, element), group, role -> role == Role.PART);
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

    /**
     * Writes a text field. If the text comes to nothing, the field is left out, unless it was asked for by name.
     *
     * @param owner the element, or the part such as {@code <title>} that holds the text
     * @param isExplicit whether an attribute or a part names the field, where bare content names none
     * @param strips whether spaces at the ends only set the text apart from other children
     */
    private void text(Field field, Item.Element owner, @Nullable Item text, boolean isExplicit, boolean strips) {
        TextSlot slot = new TextSlot(element, field, owner);
        boolean isAttribute = isExplicit && owner == element;
        if (objects.texts.write(slot, text, strips)) {
            present |= field.bit();
        } else if (!isAttribute && owner.tag.undecided.content()) {
            undecided |= field.bit();
        } else if (isExplicit && field.kind().isString()) {
            keptEmpty |= field.bit();
        } else if (isExplicit) {
            objects.texts.reportEmpty(slot);
            undecided |= field.bit();
        }
    }

    /** Returns whether a group is only the white space between other children, which is not meant as text. */
    private boolean isSpacing(Field field, Item group, boolean hasNeighbours) {
        return (hasNeighbours || (present & field.bit()) != 0) && group.isAllBlank();
    }

    private boolean isTaken(Field field, Item.Element second) {
        boolean isTaken = (present & field.bit()) != 0;
        if (isTaken) {
            out.reportGivenTwice(second, field.name(), element);
        }
        return isTaken;
    }

    private void keepEmpty(String name) {
        Field field = form.field(name);
        if (field != null && field.kind().isOptionalList()) {
            askedEmpty |= field.bit();
            // Rich text and blocks may be empty on request. Other needs, such as a section's for text or fields, stand.
            undecided |= field.kind() == Kind.FLOW || name.equals("blocks") ? field.bit() : 0;
        } else {
            out.report(
                    element,
                    SlackCodes.INVALID_VALUE,
                    "'empty' names \"" + name + "\", which is not a list of " + element,
                    "");
        }
    }

    private void emptyFields() {
        for (Field field : form.fields()) {
            if ((keptEmpty & ~present & field.bit()) != 0) {
                out.json.raw(field.key()).raw(field.kind().isOptionalList() ? "[]," : "\"\",");
            }
        }
    }

    private @Nullable Field placeOf(Item item) {
        return item instanceof Item.Element child ? child.tag.place : form.content;
    }

    /** Unlinks from the list the items that go in other fields, and returns those as a list. Both keep their order. */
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
