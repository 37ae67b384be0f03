package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.Codes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the options that a menu names by value, and checks that those given in full are among its own. */
final class InitialOptions {
    private final Output out;
    private final Item.Element menu;
    private final Field field;
    private final List<Item.Element> options = new ArrayList<>();
    private final List<Item.Element> givenInFull = new ArrayList<>();

    /** Whether data may yet add an option or change one. */
    private boolean isUndecided;

    InitialOptions(Output out, Item.Element menu, Field field) {
        this.out = out;
        this.menu = menu;
        this.field = field;
    }

    /** Takes the fields that the menu has been written with, and returns those that this adds. */
    long write(long present) {
        Object values = menu.attribute(field.name());
        if (values == null && (present & field.bit()) == 0) {
            return 0;
        }
        collect(menu);
        if (values == null) {
            givenInFull.forEach(this::checkIsOption);
        } else if (!givenInFull.isEmpty()) {
            out.report(
                    menu,
                    Codes.CONFLICTING_FIELDS,
                    "'" + field.name() + "' of " + menu + " is given twice",
                    "Keep one.");
        } else if (field.kind() == Kind.ONE) {
            out.json.raw(field.key());
            writeOption(values.toString());
        } else if (values instanceof List<?> list) {
            out.json.raw(field.key()).raw('[');
            list.forEach(value -> writeOption(String.valueOf(value)));
            out.json.close(']');
        }
        return field.bit();
    }

    private void collect(Item.Element parent) {
        isUndecided |= parent.tag.undecided.content();
        for (Item item = parent.children(); item != null; item = item.next) {
            if (item instanceof Item.Element child && child.tag.place != null) {
                String place = child.tag.place.name();
                if (place.equals("option_groups")) {
                    collect(child);
                } else if (place.equals("options")) {
                    options.add(child);
                    isUndecided |= child.mayYetHave("value");
                } else if (place.equals(field.name())) {
                    givenInFull.add(child);
                }
            }
        }
    }

    private void writeOption(String value) {
        for (Item.Element option : options) {
            if (value.equals(valueOf(option))) {
                out.objects.write(option);
                return;
            }
        }
        report(
                menu,
                "'" + field.name() + "' of " + menu + " names " + Values.quote(value)
                        + ", but no option has that value");
    }

    private void checkIsOption(Item.Element initial) {
        String value = valueOf(initial);
        List<Item.Element> candidates = options.stream()
                .filter(option -> Objects.equals(value, valueOf(option)))
                .toList();
        if (isDecided(initial) && candidates.stream().noneMatch(option -> mayEqual(option, initial))) {
            String subject = value == null ? initial.toString() : "the " + initial + " " + Values.quote(value);
            report(initial, subject + " equals no option of its " + menu);
        }
    }

    private boolean mayEqual(Item.Element option, Item.Element initial) {
        String left = jsonOf(option);
        String right = jsonOf(initial);
        // After a problem, what was written need not be JSON.
        return !isDecided(option) || left.equals(right) || !out.problems().isEmpty() || hasSameMembers(left, right);
    }

    private static boolean hasSameMembers(String left, String right) {
        return Objects.equals(Json.parse(left, "option"), Json.parse(right, "option"));
    }

    /** Returns an option's JSON, less the flags that are set to what Slack assumes anyway. */
    private String jsonOf(Item.Element option) {
        int start = out.json.length();
        out.objects.write(option);
        String json = out.json.valueSince(start);
        out.json.rewind(start);
        return json.replace(",\"emoji\":true", "").replace(",\"verbatim\":false", "");
    }

    private void report(Item.Element element, String message) {
        if (!isUndecided) {
            out.report(element, Codes.UNKNOWN_OPTION, message, "An initial option must be one of the menu's options.");
        }
    }

    private static boolean isDecided(Item.Element option) {
        return option.tag.undecided.equals(Tag.Undecided.NOTHING);
    }

    private static @Nullable String valueOf(Item.Element option) {
        Object value = option.attribute("value");
        return value == null ? null : value.toString();
    }
}
