package dev.jsx4j.cli;

import dev.jsx4j.internal.Suggestions;
import java.util.Collection;

/** The arguments are at fault, and not what they point at. */
final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongCall(String message) {
        super(message);
    }

    /** Refuses a name, with the one that was probably meant or else the given advice. */
    static WrongCall unknown(String message, String name, Collection<String> known, String advice) {
        return new WrongCall(message + ". "
                + Suggestions.closest(name, known).map(Suggestions::didYouMean).orElse(advice));
    }
}
