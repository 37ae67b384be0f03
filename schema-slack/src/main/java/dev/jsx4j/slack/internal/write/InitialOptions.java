package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.compose.ValueFieldWriter;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.PreparedTag;
import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Handles the options that a menu starts with. Slack wants each repeated in full and equal to one of the menu's own. So
 * {@code initial_option="m"} is written as a copy of the option with that value, and an {@code <initial_option>} child is
 * compared with the options.
 */
final class InitialOptions {
    private final ObjectWriter objects;
    private final PayloadBuffer out;
    private final Item.Element menu;
    private final Field field;
    private final Map<@Nullable String, List<Item.Element>> optionsByValue = new HashMap<>();
    private final Map<@Nullable String, Set<@Nullable Object>> jsonByValue = new HashMap<>();
    private final List<Item.Element> givenInFull = new ArrayList<>();

    /** Whether this is a check at build time in which data may still add an option or change a value. */
    private boolean isUndecided;

    InitialOptions(ObjectWriter objects, Item.Element menu, Field field) {
        this.objects = objects;
        this.out = objects.out;
        this.menu = menu;
        this.field = field;
    }

    /** Takes the fields that the menu has been written with, and returns those that this adds. */
    long write(long present) {
        Object values = menu.attribute(field.name());
        if ("".equals(values) || (values instanceof List<?> list && list.isEmpty())) {
            // Data that chooses nothing. Slack refuses an empty list.
            values = null;
        }
        if (values == null && (present & field.bit()) == 0) {
            return 0;
        }
        collect(menu);
        if (values == null) {
            givenInFull.forEach(this::checkIsOption);
        } else if (!givenInFull.isEmpty()) {
            out.reportGivenTwice(menu, field.name(), menu);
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
                    optionsByValue
                            .computeIfAbsent(valueOf(child), value -> new ArrayList<>())
                            .add(child);
                    isUndecided |= child.mayYetHave("value");
                } else if (place.equals(field.name())) {
                    givenInFull.add(child);
                }
            }
        }
    }

    private void writeOption(String value) {
        List<Item.Element> options = optionsByValue.get(value);
        if (options != null) {
            objects.write(options.get(0));
        } else {
            String quoted = ValueFieldWriter.quote(value);
            report(menu, "'" + field.name() + "' of " + menu + " names " + quoted + ", but no option has that value");
        }
    }

    private void checkIsOption(Item.Element initial) {
        if (!isDecided(initial)) {
            return;
        }
        String value = valueOf(initial);
        Set<@Nullable Object> candidates = jsonByValue.computeIfAbsent(value, this::jsonOfOptions);
        Object json = jsonOf(initial);
        boolean cannotTell = candidates.contains(null) || (json == null && !candidates.isEmpty());
        if (!cannotTell && !candidates.contains(json)) {
            String subject =
                    value == null ? initial.toString() : "the " + initial + " " + ValueFieldWriter.quote(value);
            report(initial, subject + " equals no option of its " + menu);
        }
    }

    private Set<@Nullable Object> jsonOfOptions(@Nullable String value) {
        Set<@Nullable Object> all = new HashSet<>();
        optionsByValue.getOrDefault(value, List.of()).forEach(option -> all.add(jsonOf(option)));
        return all;
    }

    /**
     * Returns an option as parsed JSON, less the flags that are set to what Slack assumes anyway. Returns null if that is
     * not known: data has yet to decide it, or there was a problem, after which what is written need not be JSON.
     */
    private @Nullable Object jsonOf(Item.Element option) {
        int start = out.json.length();
        objects.write(option);
        String json = out.json.valueSince(start).replace(",\"emoji\":true", "").replace(",\"verbatim\":false", "");
        out.json.rewind(start);
        return isDecided(option) && out.problems().isEmpty() ? Json.parse(json, "option") : null;
    }

    private void report(Item.Element element, String message) {
        if (!isUndecided) {
            out.report(
                    element,
                    SlackCodes.UNKNOWN_OPTION,
                    message,
                    "An initial option must be one of the menu's options.");
        }
    }

    private static boolean isDecided(Item.Element option) {
        return option.tag.undecided.equals(PreparedTag.Undecided.NOTHING);
    }

    private static @Nullable String valueOf(Item.Element option) {
        Object value = option.attribute("value");
        return value == null ? null : value.toString();
    }
}
