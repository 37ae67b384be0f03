package dev.jsx4j.html;

import java.util.List;

/** Hides a value from the compiler, which would report at build what a test wants to see reported at render. */
final class Unseen {
    private Unseen() {}

    static <T> T of(T value) {
        return List.of(value).get(0);
    }
}
