package dev.jsx4j.slack.internal.form;

import dev.jsx4j.spi.Definition;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The forms of a schema's elements, made when first asked for. It keeps the schema alive, so it is never global. */
public final class Forms {
    private final Map<Definition, Form> forms = new ConcurrentHashMap<>();

    public Form of(Definition definition) {
        return definition.isDefined() ? forms.computeIfAbsent(definition, Form::new) : new Form(definition);
    }
}
