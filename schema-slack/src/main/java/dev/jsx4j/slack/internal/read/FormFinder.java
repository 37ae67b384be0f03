package dev.jsx4j.slack.internal.read;

import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.spi.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the schema's element for a JSON value, by its {@code type} and by what may stand in its place. */
final class FormFinder {
    private final Schema schema;
    private final Forms forms;
    private final Map<List<String>, List<Form>> bySelectors = new HashMap<>();

    FormFinder(Schema schema, Forms forms) {
        this.schema = schema;
        this.forms = forms;
    }

    /** Returns the first element that the selectors name and that is written as such a value, or null. */
    @Nullable
    Form formFor(List<String> selectors, @Nullable Object value) {
        return candidates(selectors).stream()
                .filter(form -> isWrittenAs(form, value))
                .findFirst()
                .orElse(null);
    }

    /** Returns the types that the selectors allow. */
    List<String> types(List<String> selectors) {
        return candidates(selectors).stream()
                .map(form -> form.type)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private List<Form> candidates(List<String> selectors) {
        return bySelectors.computeIfAbsent(
                selectors,
                key -> key.stream()
                        .flatMap(
                                selector -> schema.definitions().stream().filter(definition -> definition.is(selector)))
                        .map(forms::of)
                        .filter(form -> form.role == Role.OBJECT || form.role == Role.NULL || form.role == Role.LEAF)
                        .toList());
    }

    private static boolean isWrittenAs(Form form, @Nullable Object value) {
        if (form.role == Role.NULL || value == null) {
            return form.role == Role.NULL && value == null;
        }
        return form.bare || (value instanceof Map<?, ?> object && Objects.equals(form.type, object.get("type")));
    }
}
