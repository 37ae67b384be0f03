package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaType;
import dev.jsx4j.spi.EscapeHatch;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The generic signatures in one class. They come from ArchUnit where it has imported the class, and otherwise from
 * reflection: large builds tell ArchUnit not to resolve libraries, and the rules must still see a library's components.
 */
record ClassOutline(List<TypeTerm> variables, List<TypeTerm> supertypes, List<Member> members) {
    static final ClassOutline UNKNOWN = new ClassOutline(List.of(), List.of(), List.of());

    /**
     * A field, method or constructor.
     *
     * @param erasures the classes of the parameters, or {@code null} for a field
     * @param parameters the parameters' generic types
     * @param others a field's type, or a method's result and the bounds of its type variables
     */
    record Member(
            String name,
            @Nullable List<String> erasures,
            List<TypeTerm> parameters,
            List<TypeTerm> others,
            boolean isEscapeHatch) {
        Stream<TypeTerm> types() {
            return Stream.concat(parameters.stream(), others.stream());
        }

        Member with(Map<TypeTerm, TypeTerm> values) {
            return new Member(
                    name, erasures, substituted(parameters, values), substituted(others, values), isEscapeHatch);
        }

        /** Returns whether this is the member that an access names, or one that it overrides. */
        boolean isNamedBy(String accessedName, @Nullable List<String> accessedErasures) {
            if (!name.equals(accessedName) || erasures == null || accessedErasures == null) {
                return name.equals(accessedName) && erasures == null && accessedErasures == null;
            }
            // An override of take(T) in a class that fixes T has that class in place of T's erasure.
            return erasures.equals(accessedErasures)
                    || parameters.stream().map(TypeTerm::name).toList().equals(accessedErasures);
        }

        private static List<TypeTerm> substituted(List<TypeTerm> types, Map<TypeTerm, TypeTerm> values) {
            return types.stream().map(type -> type.with(values)).toList();
        }
    }

    static ClassOutline of(JavaClass type) {
        List<Member> members = new ArrayList<>();
        type.getFields().forEach(field -> members.add(field(field.getName(), TypeTerm.of(field.getType()))));
        type.getCodeUnits().forEach(code -> members.add(member(code)));
        return new ClassOutline(
                type.getTypeParameters().stream().map(TypeTerm::of).toList(),
                Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                        .map(TypeTerm::of)
                        .toList(),
                members);
    }

    /** Reads a class by reflection, without initialising it. */
    static ClassOutline load(String name) {
        try {
            Class<?> type = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
            List<Member> members = new ArrayList<>();
            Arrays.stream(type.getDeclaredFields())
                    .forEach(field -> members.add(field(field.getName(), TypeTerm.of(field.getGenericType()))));
            Arrays.stream(type.getDeclaredMethods()).forEach(method -> members.add(member(method)));
            Arrays.stream(type.getDeclaredConstructors()).forEach(constructor -> members.add(member(constructor)));
            return new ClassOutline(
                    Arrays.stream(type.getTypeParameters()).map(TypeTerm::of).toList(),
                    Stream.concat(
                                    Stream.ofNullable(type.getGenericSuperclass()),
                                    Arrays.stream(type.getGenericInterfaces()))
                            .map(TypeTerm::of)
                            .toList(),
                    members);
        } catch (ClassNotFoundException | LinkageError | TypeNotPresentException e) {
            // It is neither imported nor whole on the classpath, so there is nothing to read.
            return UNKNOWN;
        }
    }

    private static Member field(String name, TypeTerm type) {
        return new Member(name, null, List.of(), List.of(type), false);
    }

    private static Member member(JavaCodeUnit code) {
        Stream<JavaType> bounds =
                code.getTypeParameters().stream().flatMap(variable -> variable.getUpperBounds().stream());
        return new Member(
                code.getName(),
                code.getRawParameterTypes().stream().map(JavaClass::getName).toList(),
                code.getParameterTypes().stream().map(TypeTerm::of).toList(),
                Stream.concat(Stream.of(code.getReturnType()), bounds)
                        .map(TypeTerm::of)
                        .toList(),
                code.isAnnotatedWith(EscapeHatch.class));
    }

    private static Member member(Executable code) {
        Stream<Type> bounds =
                Arrays.stream(code.getTypeParameters()).flatMap(variable -> Arrays.stream(variable.getBounds()));
        Stream<Type> result = code instanceof Method method ? Stream.of(method.getGenericReturnType()) : Stream.empty();
        return new Member(
                code instanceof Method ? code.getName() : "<init>",
                Arrays.stream(code.getParameterTypes()).map(Class::getName).toList(),
                Arrays.stream(code.getGenericParameterTypes()).map(TypeTerm::of).toList(),
                Stream.concat(result, bounds).map(TypeTerm::of).toList(),
                code.isAnnotationPresent(EscapeHatch.class));
    }
}
