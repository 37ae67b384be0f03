package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON objects as elements, field by field, as their forms say. */
final class ElementReader {
    private final FormFinder finder;
    private final Refusals refusals;
    private final TextReader texts;
    private final RichTextReader richText = new RichTextReader(this);

    /** The {@code mrkdwn_in} of the attachment that is being read. */
    private List<?> mrkdwnIn = List.of();

    ElementReader(FormFinder finder, Refusals refusals, TextReader texts) {
        this.finder = finder;
        this.refusals = refusals;
        this.texts = texts;
    }

    ElementDraft element(Form form, @Nullable Object value, Location near) {
        Location location = locate(value, near);
        ElementDraft draft = new ElementDraft(form.tag(), location);
        if (form.bare) {
            member(draft, new PayloadMember(form, form.fields().get(0), value, location));
        } else if (value instanceof Map<?, ?> object) {
            members(draft, form, object);
        }
        return draft;
    }

    /** Reads one of the elements that the selectors name, or reports that the value is none of them. */
    List<Object> child(List<String> selectors, @Nullable Object value, PayloadMember in) {
        Form form = finder.formFor(selectors, value);
        if (form != null) {
            return List.of(element(form, value, in.location()));
        } else if (value instanceof Map<?, ?> object) {
            List<String> types = finder.types(selectors);
            String found =
                    object.containsKey("type") ? "of type " + Refusals.show(object.get("type")) : "without a type";
            refusals.add(
                    Json.locate(object, "type"),
                    in + " cannot hold an object " + found,
                    types.isEmpty() ? "Leave the type out." : "It takes " + String.join(", ", types) + ".");
        } else {
            refusals.wrongType(
                    in.location(),
                    in.field().kind().isList() ? "each item of " + in : in.toString(),
                    "an object",
                    value);
        }
        return List.of();
    }

    static Location locate(@Nullable Object value, Location near) {
        Location own = Json.locate(value);
        return own.line() > 0 ? own : near;
    }

    private void members(ElementDraft draft, Form form, Map<?, ?> object) {
        List<PayloadMember> members = new ArrayList<>();
        object.forEach((key, value) -> {
            String name = key.toString();
            Field field = form.field(name);
            if (field != null && field.kind().isMember()) {
                members.add(new PayloadMember(form, field, value, Json.locate(object, name)));
            } else if (name.equals("style") && form.field("unstyled") != null) {
                style(draft, form, value, Json.locate(object, name));
            } else if (!name.equals("type") || form.type == null) {
                refusals.unknownField(form.toString(), object, name);
            }
        });
        // A reader expects titles and text before the blocks, whatever order the JSON has.
        members.sort((left, right) -> Integer.compare(rank(left.field()), rank(right.field())));

        if (form.mrkdwnIn != null) {
            mrkdwnIn = object.get(form.mrkdwnIn.name()) instanceof List<?> names ? names : List.of();
        }
        if (form.hasLooseFields) {
            LooseMembers.moveTo(draft, members);
        }
        List<String> empty = new ArrayList<>();
        for (PayloadMember member : members) {
            Field field = member.field();
            Object byValue = field.equals(form.initial) ? OptionValues.of(member.value(), object) : null;
            if (field.kind().isOptionalList() && List.of().equals(member.value())) {
                empty.addAll(field.always() && !form.isRichParagraph ? List.of() : List.of(field.name()));
            } else if (byValue != null) {
                draft.set(member.field().name(), byValue);
            } else {
                member(draft, member);
            }
        }
        if (!empty.isEmpty() && form.field("empty") != null) {
            draft.set("empty", empty);
        }
    }

    private void member(ElementDraft draft, PayloadMember member) {
        Field field = member.field();
        Object value = member.value();
        if (field.kind().isText()) {
            String listedAs = member.form().mrkdwnIn != null ? field.name() : "fields";
            texts.read(draft, member, member.form().maxBlocks > 0 || mrkdwnIn.contains(listedAs));
        } else if (field.kind() == Kind.ONE) {
            draft.add(child(field.selectors(), value, member));
        } else if (field.kind().isList() && value instanceof List<?> items) {
            draft.add(items(member, items));
        } else if (field.kind().isList() || value == null) {
            refusals.wrongType(
                    member.location(), member.toString(), field.kind().isList() ? "a list" : "a value", value);
        } else {
            draft.set(field.name(), value);
        }
    }

    private List<Object> items(PayloadMember member, List<?> items) {
        Field field = member.field();
        if (field.kind() == Kind.FLOW || field.kind() == Kind.LEAVES) {
            return richText.read(member, items);
        }
        List<Object> content = new ArrayList<>();
        boolean hasOneText = items.stream().filter(TextReader::isTextObject).count() == 1;
        for (Object item : items) {
            content.addAll(
                    field.kind() == Kind.RUNS && TextReader.isTextObject(item)
                            ? texts.inContext(member.with(item), hasOneText)
                            : child(field.selectors(), item, member));
        }
        return content;
    }

    private void style(ElementDraft draft, Form form, @Nullable Object value, Location location) {
        if (!(value instanceof Map<?, ?> flags)) {
            refusals.wrongType(location, "'style' of " + form, "an object", value);
            return;
        } else if (flags.isEmpty()) {
            draft.set("unstyled", true);
        }
        flags.forEach((key, flag) -> {
            Field field = form.field(key.toString());
            if (field == null || field.kind() != Kind.STYLE) {
                refusals.unknownField("a style", flags, key.toString());
            } else if (flag == null) {
                refusals.wrongType(Json.locate(flags, key.toString()), "'" + key + "' of a style", "a boolean", null);
            } else {
                draft.set(field.name(), flag);
            }
        });
    }

    private static int rank(Field field) {
        return !field.kind().isText() ? 2 : field.isContent() ? 1 : 0;
    }
}
