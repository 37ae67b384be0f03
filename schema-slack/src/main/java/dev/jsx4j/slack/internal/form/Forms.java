package dev.jsx4j.slack.internal.form;

import dev.jsx4j.spi.Definition;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The forms of one schema's elements, each made when first asked for. It holds at most one for each element of the
 * schema. It refers to the schema's definitions, so a static one would keep a reloaded schema from being collected.
 */
public final class Forms {
    private final Map<Definition, Form> forms = new ConcurrentHashMap<>();

    public Form of(Definition definition) {
        return definition.isDefined() ? forms.computeIfAbsent(definition, Form::new) : new Form(definition);
    }
}
