package dev.jsx4j.slack.internal.form;

import dev.jsx4j.spi.Definition;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** The forms of a provider's elements, each made when first asked for. Thread-safe. */
public final class Forms {
    /** Weak, since an application that is reloaded with an extension of its own brings new definitions each time. */
    private final Map<Definition, Form> forms = Collections.synchronizedMap(new WeakHashMap<>());

    public Form of(Definition definition) {
        return definition.isDefined() ? forms.computeIfAbsent(definition, Form::new) : new Form(definition);
    }
}
