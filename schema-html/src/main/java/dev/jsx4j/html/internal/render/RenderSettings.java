package dev.jsx4j.html.internal.render;

import dev.jsx4j.Problem;
import dev.jsx4j.html.internal.safety.UrlPolicy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What sets one renderer apart from another.
 *
 * @param isStrict whether a breach of the schema throws
 * @param listener is told of each replaced URL, and of each breach that does not throw; {@code null} to log them
 * @param urlSchemes the schemes that data may give beside the usual ones, in lower case
 * @param nonce what scripts and styles get as their {@code nonce}, or {@code null}
 */
public record RenderSettings(
        boolean isStrict,
        @Nullable Consumer<Problem> listener,
        Set<String> urlSchemes,
        @Nullable String nonce) {
    public static final RenderSettings STRICT = new RenderSettings(true, null, Set.of(), null);
    public static final RenderSettings LENIENT = new RenderSettings(false, null, Set.of(), null);

    public static RenderSettings reportingTo(Consumer<Problem> listener) {
        return new RenderSettings(false, listener, Set.of(), null);
    }

    void report(List<Problem> problems) {
        problems.forEach(listener != null ? listener : BreachLog.SHARED);
    }

    public RenderSettings withUrlSchemes(List<String> schemes) {
        Set<String> all = new HashSet<>(urlSchemes);
        schemes.forEach(scheme -> all.add(UrlPolicy.admissible(scheme)));
        return new RenderSettings(isStrict, listener, Set.copyOf(all), nonce);
    }

    public RenderSettings withNonce(String value) {
        if (!isBase64(value)) {
            throw new IllegalArgumentException("A nonce is Base64 text, and not empty. Give the value alone, "
                    + "without the 'nonce-' and the quotation marks of the Content-Security-Policy header.");
        }
        return new RenderSettings(isStrict, listener, urlSchemes, value);
    }

    private static boolean isBase64(String text) {
        return !text.isEmpty()
                && text.chars().allMatch(c -> c <= 'z' && (Character.isLetterOrDigit(c) || "+/-_=".indexOf(c) >= 0));
    }
}
