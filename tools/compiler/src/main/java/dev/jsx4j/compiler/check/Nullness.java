package dev.jsx4j.compiler.check;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Tells whether a record component or a parameter has an annotation named {@code Nullable}, from whichever library. */
public final class Nullness {
    private static final String NAME = "Nullable";

    private final ClassLoader classpath;

    public Nullness(ClassLoader classpath) {
        this.classpath = classpath;
    }

    /** Returns whether a tag must set this record component or parameter. */
    public boolean isRequired(Element attribute, TypedFile file) {
        return !StaticTypes.nameOf(attribute.asType()).equals("java.util.Optional")
                && (attribute.asType().getKind().isPrimitive() || !isNullable(attribute, file));
    }

    /** Returns whether a declaration or a type has such an annotation, as far as javac shows it. */
    public static boolean isMarkedNullable(AnnotatedConstruct construct) {
        return construct.getAnnotationMirrors().stream()
                .anyMatch(annotation -> annotation
                        .getAnnotationType()
                        .asElement()
                        .getSimpleName()
                        .contentEquals(NAME));
    }

    boolean isNullable(Element attribute, TypedFile file) {
        Element owner = Objects.requireNonNull(attribute.getEnclosingElement());
        return placesOfAnnotations(attribute, owner).stream().anyMatch(Nullness::isMarkedNullable)
                || (file.trees.getTree(owner) == null && isNullableInClassFile(attribute, owner, file.types));
    }

    /** Java hands a record component's annotation on to whichever of these its {@code @Target} allows. */
    private static List<AnnotatedConstruct> placesOfAnnotations(Element attribute, Element owner) {
        List<AnnotatedConstruct> places = new ArrayList<>(List.of(attribute, attribute.asType()));
        if (attribute.getKind() == ElementKind.RECORD_COMPONENT) {
            ExecutableElement accessor = ((RecordComponentElement) attribute).getAccessor();
            if (accessor != null) {
                places.addAll(List.of(accessor, accessor.getReturnType()));
            }
            for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
                if (field.getSimpleName().equals(attribute.getSimpleName())) {
                    places.addAll(List.of(field, field.asType()));
                }
            }
        }
        return places;
    }

    /** Before JDK 22, javac does not show the type annotations of a class file, and JSpecify's is one. */
    private boolean isNullableInClassFile(Element attribute, Element owner, StaticTypes types) {
        try {
            Stream<AnnotatedType> declared = owner instanceof ExecutableElement method
                    ? typeOfParameter(method, method.getParameters().indexOf(attribute), types)
                    : typeOfComponent(load(owner, types), attribute.getSimpleName());
            return declared.flatMap(type -> Arrays.stream(type.getAnnotations()))
                    .anyMatch(annotation ->
                            annotation.annotationType().getSimpleName().equals(NAME));
        } catch (ClassNotFoundException | LinkageError | TypeNotPresentException e) {
            // Then javac's view is all that there is.
            return false;
        }
    }

    private static Stream<AnnotatedType> typeOfComponent(Class<?> record, Name name) {
        return Stream.ofNullable(record.getRecordComponents())
                .flatMap(Arrays::stream)
                .filter(component -> name.contentEquals(component.getName()))
                .map(RecordComponent::getAnnotatedType);
    }

    private Stream<AnnotatedType> typeOfParameter(ExecutableElement method, int index, StaticTypes types)
            throws ClassNotFoundException {
        List<String> erasures = method.getParameters().stream()
                .map(parameter ->
                        types.types.erasure(parameter.asType()).toString().replaceAll("@\\S+ ", ""))
                .map(erasure -> erasure.replace("...", "[]"))
                .toList();
        return Arrays.stream(load(Objects.requireNonNull(method.getEnclosingElement()), types)
                        .getDeclaredMethods())
                .filter(candidate -> method.getSimpleName().contentEquals(candidate.getName()))
                .filter(candidate -> erasures.equals(Arrays.stream(candidate.getParameterTypes())
                        .map(Class::getCanonicalName)
                        .toList()))
                .map(candidate -> candidate.getAnnotatedParameterTypes()[index]);
    }

    private Class<?> load(Element type, StaticTypes types) throws ClassNotFoundException {
        return Class.forName(types.elements.getBinaryName((TypeElement) type).toString(), false, classpath);
    }
}
