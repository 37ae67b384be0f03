package dev.jsx4j.factories;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;

/** The types inside {@code Tags}. They all stand side by side, and whichever asks first gets the plain name. */
final class NestedTypes {
    private final ClassName tags;

    /** No type is called BuilderStep. Freeing that name would rename the released class of a tag such as builder-step. */
    private final NameScope names = NameScope.ofTypes(List.of("Tags", "Attributes", "AbstractBuilder", "BuilderStep"));

    private final List<TypeSpec> types = new ArrayList<>();

    NestedTypes(ClassName tags) {
        this.tags = tags;
    }

    ClassName name(String schemaName) {
        return tags.nestedClass(names.fresh(schemaName));
    }

    void add(TypeSpec type) {
        types.add(type);
    }

    List<TypeSpec> all() {
        return types;
    }
}
