package dev.jsx4j.html.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands of an SVG path. */
public final class PathData {
    private static final String COMMANDS = "ZHVMLTSQCA";
    private static final int[] NUMBERS_TAKEN = {0, 1, 1, 2, 2, 2, 4, 4, 6, 7};
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]++)?");

    private final String text;
    private final Matcher number;
    private int position;

    private PathData(String text) {
        this.text = text;
        this.number = NUMBER.matcher(text);
    }

    /** Returns what to do about the first fault of a path, or {@code null} if it has none. */
    public static @Nullable String fault(String text) {
        return Tokens.strip(text).equals("none") ? null : new PathData(text).readCommands();
    }

    private @Nullable String readCommands() {
        while (skipSeparators()) {
            char letter = text.charAt(position++);
            int command = letter > 'z' ? -1 : COMMANDS.indexOf(Character.toUpperCase(letter));
            if (command < 0) {
                return "Character " + position + " should be a command, such as M or L.";
            }
            int start = position;
            int taken = NUMBERS_TAKEN[command];
            int count = taken == 0 ? 0 : readNumbers(COMMANDS.charAt(command) == 'A');
            if (taken > 0 && (count == 0 || count % taken != 0)) {
                return "The " + letter + " at character " + start + " takes numbers in sets of " + taken + ".";
            }
        }
        return null;
    }

    private int readNumbers(boolean isArc) {
        int count = 0;
        while (skipSeparators()) {
            // An arc's two flags are single digits, and need nothing between them.
            boolean isFlag = isArc && (count % 7 == 3 || count % 7 == 4);
            if (isFlag
                    ? "01".indexOf(text.charAt(position)) < 0
                    : !number.region(position, text.length()).lookingAt()) {
                break;
            }
            position = isFlag ? position + 1 : number.end();
            count++;
        }
        return count;
    }

    /** Returns whether there is more to read. */
    private boolean skipSeparators() {
        while (position < text.length() && (Tokens.isSpace(text.charAt(position)) || text.charAt(position) == ',')) {
            position++;
        }
        return position < text.length();
    }
}
