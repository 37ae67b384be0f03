package dev.jsx4j.internal.check;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Holds values to a {@code javaType}. It is matched by name, so that a schema holds on to no application's class. */
final class JavaTypes {
    private static final ClassValue<Set<String>> SUPERTYPE_NAMES = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            Set<String> names = new HashSet<>(Set.of(Object.class.getName()));
            names.add(Objects.requireNonNullElse(type.getCanonicalName(), type.getName()));
            if (type.getSuperclass() != null) {
                names.addAll(get(type.getSuperclass()));
            }
            for (Class<?> implemented : type.getInterfaces()) {
                names.addAll(get(implemented));
            }
            return Set.copyOf(names);
        }
    };

    private JavaTypes() {}

    /** Returns whether a value is an instance of a type as source code spells it. Type arguments are not checked. */
    static boolean isInstance(Object value, String javaType) {
        int arguments = javaType.indexOf('<');
        String erasure = arguments < 0 ? javaType : javaType.substring(0, arguments);
        return SUPERTYPE_NAMES.get(value.getClass()).contains(erasure.strip());
    }
}
