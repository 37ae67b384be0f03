package dev.jsx4j.compiler.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.internal.Codes;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The types that can be spread: maps, records and attribute sets. */
final class SpreadSource {
    private SpreadSource() {}

    static boolean canBe(TypeMirror type, StaticTypes types) {
        return switch (types.kindOf(type)) {
            case UNKNOWN, NULL, ATTRIBUTE_SET -> true;
            case OPTIONAL -> canBe(types.contentOf(type), types);
            case MAP -> mayBeString(types.upperBound(types.contentOf(type)), types);
            default -> types.is(type, "java.lang.Record");
        };
    }

    static Problem refused(TypeMirror type, Location location) {
        return new Problem(
                location,
                Codes.SPREAD_TYPE,
                StaticTypes.described(type) + " cannot be spread",
                "Give a record, or a map whose keys are strings.");
    }

    /** Returns the components of a record with their types, in order, and for any other type none. */
    static Map<String, TypeMirror> fieldsOf(TypeMirror type, StaticTypes types) {
        Map<String, TypeMirror> fields = new LinkedHashMap<>();
        TypeMirror bound = types.upperBound(type);
        if (bound.getKind() == TypeKind.DECLARED) {
            DeclaredType record = (DeclaredType) bound;
            for (RecordComponentElement component : ((TypeElement) record.asElement()).getRecordComponents()) {
                TypeMirror member = component.getAccessor() == null
                        ? component.asType()
                        : types.types.asMemberOf(record, component.getAccessor());
                fields.put(
                        component.getSimpleName().toString(),
                        member instanceof ExecutableType accessor ? accessor.getReturnType() : member);
            }
        }
        return fields;
    }

    private static boolean mayBeString(TypeMirror key, StaticTypes types) {
        return types.kindOf(key) == Kind.UNKNOWN
                || StaticTypes.nameOf(key).matches("java\\.lang\\.(String|CharSequence|Object)");
    }
}
