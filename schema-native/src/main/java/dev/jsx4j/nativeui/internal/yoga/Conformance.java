package dev.jsx4j.nativeui.internal.yoga;

import dev.jsx4j.nativeui.internal.style.Attributes;

/** The values of {@code layoutConformance}: whether Yoga keeps the old mistakes that it calls errata. */
public enum Conformance {
    /** Without the errata, and so closer to CSS. */
    STRICT,
    /** With all the errata, as React Native runs Yoga. */
    COMPATIBILITY;

    /** Returns the mode of an element inside one that has this mode: its own if it names one, and else this. */
    public Conformance forChild(Attributes child) {
        return switch (child.text("layoutConformance", "")) {
            case "strict" -> STRICT;
            case "compatibility" -> COMPATIBILITY;
            default -> this;
        };
    }
}
