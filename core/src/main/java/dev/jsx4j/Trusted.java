package dev.jsx4j;

import dev.jsx4j.spi.EscapeHatch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text that its author vouches for. It counts as a literal of the template, so it is accepted where a schema refuses
 * data, as in a script. Never make one from text that a user or another system can influence.
 */
public final class Trusted {
    private final String text;

    private Trusted(String text) {
        this.text = Objects.requireNonNull(text, "text");
    }

    /** Vouches for {@code text}. */
    @EscapeHatch
    public static Trusted of(String text) {
        return new Trusted(text);
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trusted that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
