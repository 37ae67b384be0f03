package dev.jsx4j.compiler.check;

import dev.jsx4j.compiler.emit.Expectation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Sorts static types into the kinds of value that core tells apart at run time. */
public final class StaticTypes {
    /** Stands among the names of a type's supertypes for one that javac could not resolve. */
    private static final String UNRESOLVED = "?";

    private static final Pattern COLLECTIONS =
            Pattern.compile("java\\.util\\.(stream\\.\\w*Stream|Optional|List|Set|Arrays|Collections?)");

    /** The first kind that lists a supertype of a type is that type's kind. */
    public enum Kind {
        ELEMENT("dev.jsx4j.Element"),
        TRUSTED("dev.jsx4j.Trusted"),
        BOOLEAN("java.lang.Boolean"),
        NUMBER("java.lang.Number"),
        TEXT("java.lang.CharSequence", "java.lang.Character", "java.lang.Enum", "java.util.UUID"),
        URI("java.net.URI"),
        TEMPORAL("java.time.temporal.TemporalAccessor", "java.time.temporal.TemporalAmount", "java.time.ZoneId"),
        /**
         * {@code Path} is listed here, before {@code Iterable}, because its items are paths again and never become
         * content.
         */
        OTHER("java.nio.file.Path"),
        OPTIONAL("java.util.Optional"),
        OPTIONAL_NUMBER("java.util.OptionalInt", "java.util.OptionalLong", "java.util.OptionalDouble"),
        SEQUENCE("java.lang.Iterable", "java.util.stream.BaseStream"),
        MAP("java.util.Map"),
        ATTRIBUTE_SET("dev.jsx4j.spi.AttributeSet"),
        RECORD("java.lang.Record"),
        /** A type that javac could not resolve, or Lombok's {@code val} or {@code var}, which stand for any type. */
        UNKNOWN(UNRESOLVED, "lombok.val", "lombok.var"),
        NULL;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> supertypes;

        Kind(String... supertypes) {
            this.supertypes = List.of(supertypes);
        }
    }

    public final Types types;
    public final Elements elements;
    private final Map<TypeElement, Set<String>> supertypeNames = new HashMap<>();
    private final Map<Element, Kind> kinds = new HashMap<>();

    public StaticTypes(Types types, Elements elements) {
        this.types = types;
        this.elements = elements;
    }

    /** Returns the kind of value that a type has. */
    public Kind kindOf(@Nullable TypeMirror type) {
        if (type == null) {
            return Kind.UNKNOWN;
        }
        return switch (type.getKind()) {
            case BOOLEAN -> Kind.BOOLEAN;
            case CHAR -> Kind.TEXT;
            case BYTE, SHORT, INT, LONG, FLOAT, DOUBLE -> Kind.NUMBER;
            case NULL -> Kind.NULL;
            case ARRAY -> Kind.SEQUENCE;
            case VOID -> Kind.OTHER;
            case DECLARED -> kinds.computeIfAbsent(((DeclaredType) type).asElement(), key -> kindBySupertypes(type));
            case TYPEVAR, WILDCARD, INTERSECTION -> kindBySupertypes(type);
            default -> Kind.UNKNOWN;
        };
    }

    /** Returns the host of an element, what an optional or a sequence holds, or the key of a map. */
    public TypeMirror contentOf(TypeMirror type) {
        if (upperBound(type) instanceof ArrayType array) {
            return array.getComponentType();
        }
        for (String name : kindOf(type).supertypes) {
            if (is(type, name)) {
                return argumentOf(type, name, 0);
            }
        }
        return object();
    }

    /** Returns a type argument that a type gives to one of its supertypes; {@code Object} if it is raw. */
    public TypeMirror argumentOf(TypeMirror type, String supertype, int index) {
        for (DeclaredType bound : boundsOf(type)) {
            if (nameOf(bound).equals(supertype)) {
                List<? extends TypeMirror> arguments = bound.getTypeArguments();
                return index < arguments.size() ? arguments.get(index) : object();
            }
            for (TypeMirror parent : types.directSupertypes(bound)) {
                if (is(parent, supertype)) {
                    return argumentOf(parent, supertype, index);
                }
            }
        }
        return object();
    }

    /** Returns whether a type is the class of this name or a subtype of it. */
    public boolean is(TypeMirror type, String supertype) {
        for (DeclaredType bound : boundsOf(type)) {
            if (supertypesOf(bound).contains(supertype)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns whether a type is resolved and says more than {@code Object}, which javac gives to a value with no target
     * type.
     */
    boolean isSpecific(TypeMirror type) {
        return type.getKind().isPrimitive()
                || (type.getKind() == TypeKind.DECLARED
                        && kindOf(type) != Kind.UNKNOWN
                        && !nameOf(type).equals("java.lang.Object"));
    }

    boolean fitsPrimitive(TypeMirror type, String primitive) {
        return types.isAssignable(type, primitiveNamed(primitive));
    }

    TypeMirror typeOf(Object literal) {
        return literal instanceof String
                ? elements.getTypeElement("java.lang.String").asType()
                : primitiveNamed(Argument.typeOf(literal));
    }

    private TypeMirror primitiveNamed(String name) {
        return types.getPrimitiveType(TypeKind.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    /** Returns the most that is known of a variable or wildcard, and any other type as it is. */
    public TypeMirror upperBound(TypeMirror type) {
        if (type.getKind() == TypeKind.TYPEVAR) {
            return upperBound(((TypeVariable) type).getUpperBound());
        } else if (type.getKind() == TypeKind.WILDCARD) {
            TypeMirror bound = ((WildcardType) type).getExtendsBound();
            return bound == null ? object() : upperBound(bound);
        }
        return type;
    }

    /** Returns the qualified name of a class type, and otherwise an empty string. */
    public static String nameOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                ? ((TypeElement) ((DeclaredType) type).asElement())
                        .getQualifiedName()
                        .toString()
                : "";
    }

    /** Returns whether a class is one of the JDK's lists, sets, streams or optionals, or makes those. */
    public static boolean isOfCollections(String className) {
        return COLLECTIONS.matcher(className).matches();
    }

    /** Returns a type as a message names it: "a Thread", "an int". */
    public static String described(Object type) {
        String shown = Expectation.shown(type.toString());
        return (shown.matches("[AEIOaeio].*") ? "an " : "a ") + shown;
    }

    private TypeMirror object() {
        return elements.getTypeElement("java.lang.Object").asType();
    }

    private Kind kindBySupertypes(TypeMirror type) {
        TypeKind bound = upperBound(type).getKind();
        if (bound == TypeKind.ERROR || bound == TypeKind.ARRAY) {
            return kindOf(upperBound(type));
        }
        for (Kind kind : Kind.values()) {
            if (kind.supertypes.stream().anyMatch(name -> is(type, name))) {
                return kind;
            }
        }
        return Kind.OTHER;
    }

    private List<DeclaredType> boundsOf(TypeMirror type) {
        TypeMirror bound = upperBound(type);
        if (bound.getKind() == TypeKind.INTERSECTION) {
            return ((IntersectionType) bound)
                    .getBounds().stream()
                            .flatMap(each -> boundsOf(each).stream())
                            .toList();
        }
        return bound.getKind() == TypeKind.DECLARED ? List.of((DeclaredType) bound) : List.of();
    }

    private Set<String> supertypesOf(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        Set<String> names = supertypeNames.get(element);
        if (names == null) {
            names = new HashSet<>(Set.of(nameOf(type)));
            supertypeNames.put(element, names);
            addSupertypes(element.getSuperclass(), names);
            for (TypeMirror parent : element.getInterfaces()) {
                addSupertypes(parent, names);
            }
        }
        return names;
    }

    private void addSupertypes(TypeMirror parent, Set<String> names) {
        if (parent.getKind() == TypeKind.DECLARED) {
            names.addAll(supertypesOf((DeclaredType) parent));
        } else if (parent.getKind() == TypeKind.ERROR) {
            names.add(UNRESOLVED);
        }
    }
}
