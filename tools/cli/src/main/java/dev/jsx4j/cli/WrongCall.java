package dev.jsx4j.cli;

import dev.jsx4j.internal.Suggestions;
import java.util.Collection;

/** A mistake in the command line itself, such as an unknown host, as opposed to one in a file. It exits with 2. */
final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongCall(String message) {
        super(message);
    }

    /** Refuses an unknown name. It suggests the closest known name, or gives {@code advice} if none is close. */
    static WrongCall unknown(String message, String name, Collection<String> known, String advice) {
        return new WrongCall(message + ". "
                + Suggestions.closest(name, known).map(Suggestions::didYouMean).orElse(advice));
    }
}
