package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.render.SurfaceRenderer;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a message, a modal or a home tab, and proves by rendering it that nothing was lost. Use one for one payload. */
public final class PayloadReader<H> {
    private final Class<H> host;
    private final Refusals refusals = new Refusals();
    private final Function<ElementDraft, @Nullable Object> render;
    private final FormFinder finder;

    public PayloadReader(Class<H> host, Schema schema, Forms forms, SurfaceRenderer renderer) {
        this.host = host;
        this.render = draft -> Json.parse(renderer.json(schema, draft.build(host)), "output");
        this.finder = new FormFinder(schema, forms);
    }

    /** Returns an element for people to edit, with inline tags wherever those can say a text. */
    public Element<H> read(String json, String fileName) {
        return read(Json.parse(json, fileName), new Location(fileName, 1, 1), true)
                .build(host);
    }

    /** Returns an element for JSON that this host wrote. It is only to be rendered, so its mrkdwn stays raw, which is quicker. */
    public Element<H> readOwn(String json, String name) {
        return read(Json.parse(json, name), new Location(name, 1, 1), false).build(host);
    }

    private ElementDraft read(@Nullable Object payload, Location start, boolean findsMarkup) {
        Form surface = finder.formFor(List.of("@surface"), payload);
        if (surface == null || payload == null) {
            refuseRoot(payload, start);
        }
        refusals.throwIfAny();
        if (findsMarkup) {
            refusals.checkSize(Objects.requireNonNull(payload), start);
        }

        boolean autolinks = findsMarkup && TextReader.needsAutolink(payload);
        ElementReader reader =
                new ElementReader(finder, refusals, new TextReader(refusals, findsMarkup ? render : null, autolinks));
        ElementDraft element = reader.element(Objects.requireNonNull(surface), payload, start);
        if (autolinks) {
            element.set("autolink", true);
        }
        refusals.throwIfAny();
        compare(payload, render.apply(element), "the payload", start);
        refusals.throwIfAny();
        return element;
    }

    private void refuseRoot(@Nullable Object payload, Location start) {
        String found =
                payload instanceof Map<?, ?> map ? "of type " + Refusals.show(map.get("type")) : Refusals.show(payload);
        refusals.add(
                start,
                "a payload must be a message, a modal or a home tab, but this is " + found,
                "A message is an object without a type. Put blocks in {\"blocks\": [...]}.");
    }

    private void compare(@Nullable Object given, @Nullable Object written, String subject, Location location) {
        if (given instanceof Map<?, ?> left
                && written instanceof Map<?, ?> right
                && left.keySet().equals(right.keySet())) {
            left.forEach((key, value) -> compare(value, right.get(key), "'" + key + "'", Json.locate(left)));
        } else if (given instanceof List<?> left && written instanceof List<?> right && left.size() == right.size()) {
            for (int i = 0; i < left.size(); i++) {
                compare(left.get(i), right.get(i), "an item of " + subject, location);
            }
        } else if (given instanceof Map<?, ?> left && written instanceof Map<?, ?> right) {
            compareKeys(left, right);
        } else if (!isSameScalar(given, written)) {
            String message = "markup cannot express " + subject + " as it is: " + Refusals.show(given)
                    + " would become " + Refusals.show(written);
            refusals.add(location, message, "Change it in the payload.");
        }
    }

    private void compareKeys(Map<?, ?> given, Map<?, ?> written) {
        for (Object key : given.keySet()) {
            if (!written.containsKey(key)) {
                refusals.add(
                        Json.locate(given, key.toString()),
                        "markup cannot express '" + key + "' as it is",
                        "Leave it out, or fill it.");
            }
        }
        for (Object key : written.keySet()) {
            if (!given.containsKey(key)) {
                refusals.add(Json.locate(given), "this object needs '" + key + "'", "");
            }
        }
    }

    private static boolean isSameScalar(@Nullable Object left, @Nullable Object right) {
        return (left instanceof Number && right instanceof Number)
                ? new BigDecimal(left.toString()).compareTo(new BigDecimal(right.toString())) == 0
                : Objects.equals(left, right);
    }
}
