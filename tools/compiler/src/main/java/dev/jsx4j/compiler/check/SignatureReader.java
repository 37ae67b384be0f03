package dev.jsx4j.compiler.check;

import dev.jsx4j.compiler.check.Signature.Parameter;
import dev.jsx4j.compiler.check.Signature.Presence;
import dev.jsx4j.compiler.check.Signature.Takes;
import dev.jsx4j.compiler.emit.Expectation;
import dev.jsx4j.spi.AttributesOf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Reads the signatures of records and methods from javac's symbols, which come from sources and jars alike. */
final class SignatureReader {
    private final TypedFile file;
    private final StaticTypes types;
    private final TypeNames names;
    private final Nullness nullness;
    private final Map<TypeElement, Signature> declared = new HashMap<>();

    SignatureReader(TypedFile file, Nullness nullness) {
        this.file = file;
        this.types = file.types;
        this.names = new TypeNames(file);
        this.nullness = nullness;
    }

    /** Returns the signature of a record. If it is generic and given raw, its type variables are left to inference. */
    Signature of(DeclaredType type) {
        TypeElement record = (TypeElement) type.asElement();
        if (!type.getTypeArguments().isEmpty()) {
            return new Signature(parameters(type, false), false, null);
        }
        return declared.computeIfAbsent(
                record,
                key -> new Signature(
                        parameters((DeclaredType) record.asType(), true),
                        !record.getTypeParameters().isEmpty(),
                        null));
    }

    /** Returns the signature of a method, with its type variables left to inference. */
    Signature of(ExecutableElement method, List<String> attributeNames) {
        TypeElement owner = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
        boolean isGeneric = !method.getTypeParameters().isEmpty();
        List<? extends TypeMirror> declaredTypes = ((ExecutableType) method.asType()).getParameterTypes();
        return new Signature(
                parameters(method, attributeNames, declaredTypes, isGeneric),
                isGeneric,
                owner.getQualifiedName().toString());
    }

    /** Returns the signature of a generic method with the types that javac found for one call. */
    Signature inferred(ExecutableElement method, ExecutableType call, Signature declared) {
        List<String> attributeNames =
                declared.parameters().stream().map(Parameter::name).toList();
        return call.getParameterTypes().size() == attributeNames.size()
                ? new Signature(
                        parameters(method, attributeNames, call.getParameterTypes(), false),
                        true,
                        declared.methodOwner())
                : declared;
    }

    private List<Parameter> parameters(
            ExecutableElement method,
            List<String> attributeNames,
            List<? extends TypeMirror> typesInCall,
            boolean hidesVariables) {
        return IntStream.range(0, attributeNames.size())
                .mapToObj(i -> parameter(
                        attributeNames.get(i), method.getParameters().get(i), typesInCall.get(i), hidesVariables))
                .toList();
    }

    private List<Parameter> parameters(DeclaredType record, boolean hidesVariables) {
        Map<String, TypeMirror> fields = SpreadSource.fieldsOf(record, types);
        List<Parameter> parameters = new ArrayList<>();
        for (RecordComponentElement component : ((TypeElement) record.asElement()).getRecordComponents()) {
            String name = component.getSimpleName().toString();
            parameters.add(parameter(name, component, Objects.requireNonNull(fields.get(name)), hidesVariables));
        }
        return List.copyOf(parameters);
    }

    private Parameter parameter(String name, Element declaration, TypeMirror whole, boolean hidesVariables) {
        Presence presence = presenceOf(declaration);
        TypeMirror type = presence == Presence.OPTIONAL ? firstArgument(whole) : whole;
        TypeMirror erasure =
                type instanceof PrimitiveType primitive && type.getKind().isPrimitive()
                        ? types.types.boxedClass(primitive).asType()
                        : types.types.erasure(type);
        Takes takes = takes(type);
        TypeMirror item = takes == Takes.LIST ? firstArgument(type) : type;
        return new Parameter(
                name,
                presence,
                takes,
                hidesVariables && TypeNames.hasVariables(type) ? null : names.spell(type),
                Expectation.shown(type.toString()),
                names.spell(erasure),
                hidesVariables && TypeNames.hasVariables(item) ? null : names.spell(item),
                Expectation.shown(item.toString()),
                forwardsTo(type));
    }

    private Presence presenceOf(Element declaration) {
        if (declaration.asType().getKind().isPrimitive()) {
            return Presence.PRIMITIVE;
        } else if (StaticTypes.nameOf(declaration.asType()).equals("java.util.Optional")) {
            return Presence.OPTIONAL;
        }
        return nullness.isNullable(declaration, file) ? Presence.NULLABLE : Presence.REQUIRED;
    }

    private Takes takes(TypeMirror type) {
        return switch (StaticTypes.nameOf(type)) {
            case "dev.jsx4j.Element" -> Takes.ELEMENT;
            case "dev.jsx4j.Trusted" -> Takes.TRUSTED;
            case "java.lang.String", "java.lang.CharSequence" -> Takes.TEXT;
            case "java.lang.Object" -> Takes.OBJECT;
            case "java.util.List", "java.util.Collection", "java.lang.Iterable" ->
                takes(firstArgument(type)) == Takes.ELEMENT ? Takes.ELEMENT_LIST : Takes.LIST;
            case "java.util.function.Supplier" ->
                takes(firstArgument(type)) == Takes.ELEMENT ? Takes.LAZY_ELEMENT : Takes.OTHER;
            default -> Takes.OTHER;
        };
    }

    private TypeMirror firstArgument(TypeMirror generic) {
        TypeMirror argument = types.argumentOf(generic, StaticTypes.nameOf(generic), 0);
        if (argument.getKind() != TypeKind.WILDCARD) {
            return argument;
        }
        TypeMirror bound = ((WildcardType) argument).getExtendsBound();
        return bound != null ? bound : types.upperBound(argument);
    }

    private static @Nullable String forwardsTo(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED) {
            return null;
        }
        AttributesOf annotation = ((DeclaredType) type).asElement().getAnnotation(AttributesOf.class);
        return annotation == null ? null : annotation.value();
    }
}
