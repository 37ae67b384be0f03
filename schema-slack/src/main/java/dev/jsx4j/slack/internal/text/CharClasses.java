package dev.jsx4j.slack.internal.text;

import java.util.Arrays;

/** Sorts characters by the care that they need. One look-up for each, with no branch, is what makes a scan fast. */
public final class CharClasses {
    /** JSON escapes it, or it is half of a character. */
    public static final int JSON = 1;

    /** Mrkdwn writes it as an entity. */
    public static final int ENTITY = 2;

    /** What it does in mrkdwn depends on where it stands. */
    public static final int MARKUP = 4;

    /** A link's target cannot hold it as it is. */
    public static final int TARGET = 8;

    private static final byte[] CLASSES = new byte[Character.MAX_VALUE + 1];

    static {
        Arrays.fill(CLASSES, 0, ' ', (byte) (JSON | TARGET));
        Arrays.fill(CLASSES, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, (byte) JSON);
        add("\"\\", JSON);
        add("&<>", ENTITY);
        add("\n*_~`＊＿｀＞", MARKUP);
        add(" &<>|^`", TARGET);
    }

    private CharClasses() {}

    public static boolean is(char c, int classes) {
        return (CLASSES[c] & classes) != 0;
    }

    /** Returns the classes that occur in a range. */
    public static int in(char[] text, int start, int end) {
        int found = 0;
        for (int i = start; i < end; i++) {
            found |= CLASSES[text[i]];
        }
        return found;
    }

    private static void add(String members, int classes) {
        for (int i = 0; i < members.length(); i++) {
            CLASSES[members.charAt(i)] |= (byte) classes;
        }
    }
}
