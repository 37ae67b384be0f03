package dev.jsx4j.compiler.check;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Tells whether a record component has an annotation named {@code Nullable}, from whichever library. */
public final class Nullness {
    private static final String NAME = "Nullable";

    private final ClassLoader classpath;

    public Nullness(ClassLoader classpath) {
        this.classpath = classpath;
    }

    /** Returns whether a tag must set this component. */
    public boolean isRequired(RecordComponentElement component, TypedFile file) {
        return !StaticTypes.nameOf(component.asType()).equals("java.util.Optional")
                && (component.asType().getKind().isPrimitive() || !isNullable(component, file));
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

    boolean isNullable(RecordComponentElement component, TypedFile file) {
        TypeElement record = (TypeElement) Objects.requireNonNull(component.getEnclosingElement());
        ExecutableElement accessor = component.getAccessor();
        // Java hands the annotation on to whichever of these its @Target allows.
        Stream<AnnotatedConstruct> own = Stream.<AnnotatedConstruct>of(
                        component, component.asType(), accessor, accessor == null ? null : accessor.getReturnType())
                .filter(Objects::nonNull);
        Stream<AnnotatedConstruct> fields = ElementFilter.fieldsIn(record.getEnclosedElements()).stream()
                .filter(field -> field.getSimpleName().equals(component.getSimpleName()))
                .flatMap(field -> Stream.of(field, field.asType()));
        boolean annotated = Stream.concat(own, fields).anyMatch(Nullness::isMarkedNullable);
        return annotated
                || (file.trees.getTree(record) == null
                        && isNullableInClassFile(
                                file.types.elements.getBinaryName(record).toString(),
                                component.getSimpleName().toString()));
    }

    /** Before JDK 22, javac does not show the type annotations of a class file, and JSpecify's is one. */
    private boolean isNullableInClassFile(String record, String name) {
        try {
            RecordComponent[] components =
                    Class.forName(record, false, classpath).getRecordComponents();
            return components != null
                    && Arrays.stream(components)
                            .filter(component -> component.getName().equals(name))
                            .flatMap(component ->
                                    Arrays.stream(component.getAnnotatedType().getAnnotations()))
                            .anyMatch(annotation ->
                                    annotation.annotationType().getSimpleName().equals(NAME));
        } catch (ClassNotFoundException | LinkageError | TypeNotPresentException e) {
            // Then javac's view is all that there is.
            return false;
        }
    }
}
