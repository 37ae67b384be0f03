package dev.jsx4j.internal.schema;

import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.value.Networknt;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The full check of a schema's files. Build tools run it; an application reads only what it uses. */
final class SchemaValidation {
    static final URL META_SCHEMA_FILE = Objects.requireNonNull(SchemaValidation.class.getResource("meta-schema.json"));

    private static final Networknt META_SCHEMA =
            new Networknt(Objects.requireNonNull(Cursor.read(META_SCHEMA_FILE).value()));

    private final SchemaModel schema;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<AttributeModel> checkedAttributes = Collections.newSetFromMap(new IdentityHashMap<>());

    private SchemaValidation(SchemaModel schema) {
        this.schema = schema;
    }

    static void run(SchemaModel schema) {
        SchemaValidation validation = new SchemaValidation(schema);
        schema.declarations.files.forEach(validation::checkForm);
        if (validation.problems.isEmpty()) {
            validation.checkSelectors(schema.roots(), schema.declarations.main.get("roots"));
            schema.elements().forEach(validation::checkMeaning);
        }
        if (!validation.problems.isEmpty()) {
            throw new MarkupException(new ArrayList<>(validation.problems));
        }
    }

    private void checkForm(Cursor file) {
        for (Networknt.Breach breach : META_SCHEMA.validate(file.value())) {
            problems.add(file.at(breach.pointer()).problem(breach.message()));
        }
    }

    private void checkMeaning(ElementModel element) {
        try {
            checkContent(element);
            checkAttributes(element);
        } catch (MarkupException e) {
            problems.addAll(e.problems());
        }
    }

    private void checkContent(ElementModel element) {
        Cursor declaration = element.declaration;
        List<String> mentioned = new ArrayList<>(element.content().mentioned());
        if (mentioned.remove(ContentModel.TRANSPARENT) == element.transparent().isEmpty()) {
            problems.add(declaration.problem("#transparent and the key \"transparent\" go together"));
        }
        checkSelectors(mentioned, declaration.get("content"));
        checkSelectors(element.transparent(), declaration.get("transparent"));
        checkSelectors(element.forbids(), declaration.get("forbids"));
        for (Cursor count : declaration.get("counts").members()) {
            checkSelectors(List.of(count.key()), count);
            String unless = count.get("unless").stringOrNull();
            if (unless != null && element.attribute(unless) == null) {
                problems.add(count.get("unless").problem("the element has no attribute '" + unless + "'"));
            }
        }
    }

    private void checkAttributes(ElementModel element) {
        for (AttributeModel attribute : element.attributeModels()) {
            if (checkedAttributes.add(attribute)) {
                attribute.constraint();
                ElementModel contentParent = attribute.contentParent();
                if (contentParent != null) {
                    checkSelectors(contentParent.content().mentioned(), attribute.declaration);
                }
                attribute.widenings().forEach(AttributeModel::constraint);
                checkSelectors(Objects.requireNonNullElse(attribute.uniqueIn(), List.of()), attribute.declaration);
            }
        }
        for (Cursor required : element.declaration.get("required").items()) {
            if (element.attribute(required.string()) == null) {
                problems.add(required.problem("the element has no attribute '" + required.string() + "'"));
            }
        }
    }

    /** A category may be empty, since it may be there for extensions to join. */
    private void checkSelectors(List<String> selectors, Cursor place) {
        for (String selector : selectors) {
            if (!selector.startsWith("@")
                    && schema.symbols(selector).isEmpty()
                    && !schema.declarations.shadowedIds.contains(selector)) {
                problems.add(place.problem("no element has the id '" + selector + "'"));
            }
        }
    }
}
