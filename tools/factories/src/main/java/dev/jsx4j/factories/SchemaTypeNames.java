package dev.jsx4j.factories;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Reads the Java types that a schema file spells out. They cannot be loaded, as they may not be compiled yet. */
final class SchemaTypeNames {
    static final ClassName STRING = ClassName.get(String.class);
    static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);
    static final TypeName ANY_MAP = ParameterizedTypeName.get(ClassName.get(Map.class), STRING, ANY);

    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\S");

    /** Its message is the text that is no type. */
    static final class NoSuchType extends RuntimeException {
        private static final long serialVersionUID = 1;

        NoSuchType(String spelling) {
            super(spelling);
        }
    }

    private final String spelling;
    private final Deque<String> tokens;

    private SchemaTypeNames(String spelling) {
        this.spelling = spelling;
        this.tokens = new ArrayDeque<>(
                TOKEN.matcher(spelling).results().map(MatchResult::group).toList());
    }

    static TypeName parse(String spelling) {
        SchemaTypeNames reader = new SchemaTypeNames(spelling);
        TypeName type = reader.type();
        reader.require(reader.tokens.isEmpty());
        return type;
    }

    /** The class starts at the first capitalised name, or else is the last name. */
    static ClassName className(String canonicalName) {
        if (!SourceVersion.isName(canonicalName)) {
            throw new NoSuchType(canonicalName);
        }
        List<String> names = List.of(canonicalName.split("\\.", -1));
        int top = 0;
        while (top < names.size() - 1 && !Character.isUpperCase(names.get(top).codePointAt(0))) {
            top++;
        }
        return ClassName.get(
                String.join(".", names.subList(0, top)),
                names.get(top),
                names.subList(top + 1, names.size()).toArray(String[]::new));
    }

    static TypeName nullable(TypeName type) {
        return type.isPrimitive()
                ? type
                : type.annotated(AnnotationSpec.builder(Nullable.class).build());
    }

    static TypeName listOf(TypeName item) {
        return ParameterizedTypeName.get(ClassName.get(List.class), item);
    }

    private TypeName type() {
        require(!tokens.isEmpty());
        String name = tokens.pop();
        TypeName primitive = primitive(name);
        require(primitive != null ? "[".equals(tokens.peek()) : SourceVersion.isName(name));
        TypeName type = primitive != null ? primitive : withArguments(className(name));
        while (take("[")) {
            require(take("]"));
            type = ArrayTypeName.of(type);
        }
        return type;
    }

    private TypeName withArguments(ClassName raw) {
        if (!take("<")) {
            return raw;
        }
        List<TypeName> arguments = new ArrayList<>();
        do {
            arguments.add(take("?") ? wildcard() : type());
        } while (take(","));
        require(take(">"));
        return ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
    }

    private TypeName wildcard() {
        if (take("extends")) {
            return WildcardTypeName.subtypeOf(type());
        }
        return take("super") ? WildcardTypeName.supertypeOf(type()) : ANY;
    }

    private static @Nullable TypeName primitive(String name) {
        return switch (name) {
            case "boolean" -> TypeName.BOOLEAN;
            case "byte" -> TypeName.BYTE;
            case "char" -> TypeName.CHAR;
            case "short" -> TypeName.SHORT;
            case "int" -> TypeName.INT;
            case "long" -> TypeName.LONG;
            case "float" -> TypeName.FLOAT;
            case "double" -> TypeName.DOUBLE;
            default -> null;
        };
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private void require(boolean holds) {
        if (!holds) {
            throw new NoSuchType(spelling);
        }
    }
}
