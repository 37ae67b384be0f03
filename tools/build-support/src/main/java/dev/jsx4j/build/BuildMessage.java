package dev.jsx4j.build;

import java.io.Serializable;

/**
 * Something to tell the user.
 *
 * @param level its weight
 * @param text the whole message for a console: place, source line, carets and advice
 * @param file the file that it is about, or empty
 * @param line the line in that file, from 1, or 0
 * @param column the column in that line, from 1, or 0
 * @param summary the message without its place and source line, for an IDE, which shows those itself
 */
public record BuildMessage(Level level, String text, String file, int line, int column, String summary)
        implements Serializable {
    /** The weight of a message. */
    public enum Level {
        /** Shown only on request, as javac will report the same. */
        DEBUG,
        /** What was done. */
        INFO,
        /** Shown, but the build goes on. */
        WARNING,
        /** Fails the build. */
        ERROR
    }

    static BuildMessage of(Level level, String text) {
        return new BuildMessage(level, text, "", 0, 0, text);
    }
}
