package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.jsx4j.spi.EscapeHatch;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads, by reflection, the hosts of classes that ArchUnit has not imported. Large builds tell ArchUnit not to resolve
 * libraries, and the rules must still see a library's components. No class is initialised.
 */
final class Reflection {
    private Reflection() {}

    static Set<String> hostsOfSupertypes(JavaClass type) {
        return ask(type, loaded -> supertypes(loaded).flatMap(Reflection::hostsIn));
    }

    static Set<String> hostsGivenBy(AccessTarget target) {
        return ask(target.getOwner(), owner -> {
            Stream<Type> given = target instanceof CodeUnitAccessTarget called
                    ? methods(owner, called).map(Method::getGenericReturnType)
                    : fields(owner, target.getName()).map(Field::getGenericType);
            return given.flatMap(Reflection::hostsIn);
        });
    }

    static boolean isEscapeHatch(CodeUnitAccessTarget target) {
        return ask(
                        target.getOwner(),
                        owner -> methods(owner, target).map(method -> method.isAnnotationPresent(EscapeHatch.class)))
                .contains(true);
    }

    private static <T> Set<T> ask(JavaClass type, Function<Class<?>, Stream<T>> question) {
        try {
            Class<?> loaded =
                    Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
            return question.apply(loaded).collect(Collectors.toSet());
        } catch (ClassNotFoundException | LinkageError | TypeNotPresentException e) {
            // It is neither imported nor whole on the classpath, so there is nothing to read.
            return Set.of();
        }
    }

    private static Stream<Method> methods(Class<?> owner, CodeUnitAccessTarget target) {
        List<String> parameters =
                target.getRawParameterTypes().stream().map(JavaClass::getName).toList();
        return withAncestors(owner)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.getName().equals(target.getName())
                        && Arrays.stream(method.getParameterTypes())
                                .map(Class::getName)
                                .toList()
                                .equals(parameters));
    }

    private static Stream<Field> fields(Class<?> owner, String name) {
        return withAncestors(owner)
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(field -> field.getName().equals(name));
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return withAncestors(type)
                .flatMap(each -> Stream.concat(
                        Stream.ofNullable(each.getGenericSuperclass()), Arrays.stream(each.getGenericInterfaces())));
    }

    private static Stream<Class<?>> withAncestors(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Reflection::withAncestors));
    }

    private static Stream<String> hostsIn(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (HostTypeArguments.OF_A_HOST.contains(generic.getRawType().getTypeName())) {
                return arguments[0] instanceof Class<?> host && host != Object.class
                        ? Stream.of(host.getName())
                        : Stream.empty();
            }
            return Arrays.stream(arguments).flatMap(Reflection::hostsIn);
        } else if (type instanceof WildcardType wildcard) {
            return Arrays.stream(wildcard.getUpperBounds()).flatMap(Reflection::hostsIn);
        }
        return type instanceof GenericArrayType array ? hostsIn(array.getGenericComponentType()) : Stream.empty();
    }
}
