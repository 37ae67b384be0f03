package dev.jsx4j;

import dev.jsx4j.spi.EscapeHatch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text that your code vouches for. Some places, such as a script, take only text that is written in the template, and
 * refuse a {@code String}. They accept a {@code Trusted}:
 *
 * <pre>{@code
 * static final Trusted SCRIPT = Trusted.of(readResource("counter.js"));
 *
 * <script>{SCRIPT}</script>
 * }</pre>
 *
 * <p>Never make one from text that a user or another system can influence. It does not turn off escaping: a host treats
 * it exactly as it treats text that is written in the template.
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
