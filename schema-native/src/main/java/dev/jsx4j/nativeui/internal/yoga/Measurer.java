package dev.jsx4j.nativeui.internal.yoga;

import java.util.function.Supplier;

/** Sizes content that Yoga cannot see into, such as text. */
@FunctionalInterface
public interface Measurer {
    /** Returns the size of the content in this much room, which may be infinite. */
    Size measure(float maxWidth, float maxHeight);

    /** Returns how far below the top of the content its first line stands, or {@code NaN} if it has none. */
    default float baseline() {
        return Float.NaN;
    }

    /** Returns a measurer for content that is replaced from time to time. */
    static Measurer of(Supplier<Measurer> current) {
        return new Measurer() {
            @Override
            public Size measure(float maxWidth, float maxHeight) {
                return current.get().measure(maxWidth, maxHeight);
            }

            @Override
            public float baseline() {
                return current.get().baseline();
            }
        };
    }
}
