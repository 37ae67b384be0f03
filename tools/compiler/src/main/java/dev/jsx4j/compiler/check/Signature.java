package dev.jsx4j.compiler.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a component's record or method, as plain data that outlives the pass of javac that found them.
 *
 * @param infersTypes whether it is generic, and only javac's view of the call can tell the types of its attributes
 * @param methodOwner for a method, the class that declares it, as source code; {@code null} for a record
 */
record Signature(
        List<Parameter> parameters,
        boolean infersTypes,
        @Nullable String methodOwner) {
    static final String CHILDREN = "children";

    /** How a parameter may be left out. */
    enum Presence {
        PRIMITIVE,
        REQUIRED,
        NULLABLE,
        OPTIONAL
    }

    /** What a parameter's type means for the markup that is given to it. */
    enum Takes {
        ELEMENT,
        /** A {@code Supplier} of an element, whose markup is evaluated only when the component asks for it. */
        LAZY_ELEMENT,
        ELEMENT_LIST,
        LIST,
        TEXT,
        TRUSTED,
        OBJECT,
        OTHER
    }

    /**
     * One record component or parameter. Its types are those of its value, inside any {@code Optional}; each is {@code null} if the
     * file cannot spell it.
     *
     * @param shown the type for messages
     * @param erasure the class of its values, boxed if it is primitive
     * @param itemType for a list, the type of its items
     * @param forwardsTo the id of the element whose attributes it takes, if it is an attribute set
     */
    record Parameter(
            String name,
            Presence presence,
            Takes takes,
            @Nullable String type,
            String shown,
            @Nullable String erasure,
            @Nullable String itemType,
            String itemShown,
            @Nullable String forwardsTo) {
        boolean isRequired() {
            return presence == Presence.PRIMITIVE || presence == Presence.REQUIRED;
        }

        /** Returns the explicit type argument for a generic method that passes its value on. */
        String typeArgument() {
            String boxed = presence == Presence.PRIMITIVE ? erasure : type;
            return boxed == null ? "" : "<" + boxed + ">";
        }
    }

    /** Returns the parameter of this name, unless it is the one that forwards. */
    @Nullable
    Parameter own(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name) && parameter.forwardsTo() == null)
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Parameter forwarding() {
        return parameters.stream()
                .filter(parameter -> parameter.forwardsTo() != null)
                .findFirst()
                .orElse(null);
    }

    List<String> ownNames() {
        return parameters.stream()
                .filter(parameter -> parameter.forwardsTo() == null)
                .map(Parameter::name)
                .toList();
    }

    boolean isMethod() {
        return methodOwner != null;
    }
}
