package dev.jsx4j.nativeui.internal.style;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A shadow outside a box, in CSS's terms. The checker uses it, so it does without AWT. */
public record Shadow(float x, float y, float blur, float spread, int argb) {
    private static final int MOST = 8;
    private static final int LONGEST_TEXT = 1000;
    private static final int LONGEST_LENGTH = 1000;
    private static final Pattern COMMA = Pattern.compile(",(?![^(]*\\))");
    private static final Pattern SPACE = Pattern.compile("\\s+(?![^(]*\\))");
    private static final Pattern LENGTH = Pattern.compile("(-?[0-9]{0,4}\\.?[0-9]{1,9})(px)?");

    /** Reads a {@code boxShadow}. */
    public static Optional<List<Shadow>> parse(String text) {
        if (text.length() > LONGEST_TEXT) {
            return Optional.empty();
        } else if (text.equals("none")) {
            return Optional.of(List.of());
        }
        String[] parts = COMMA.split(text, -1);
        List<Shadow> shadows =
                Stream.of(parts).flatMap(part -> parseOne(part).stream()).toList();
        return shadows.size() == parts.length && parts.length <= MOST ? Optional.of(shadows) : Optional.empty();
    }

    /** Returns how far outside its box it can be seen. */
    public float reach() {
        return Math.max(Math.abs(x), Math.abs(y)) + blur + Math.max(0, spread);
    }

    private static Optional<Shadow> parseOne(String text) {
        float[] lengths = new float[4];
        int count = 0;
        OptionalInt color = OptionalInt.empty();
        for (String word : SPACE.split(text.strip(), -1)) {
            Matcher length = LENGTH.matcher(word);
            if (length.matches()
                    && count < lengths.length
                    && Math.abs(Float.parseFloat(length.group(1))) <= LONGEST_LENGTH) {
                lengths[count++] = Float.parseFloat(length.group(1));
            } else if (color.isEmpty() && Colors.parse(word).isPresent()) {
                color = Colors.parse(word);
            } else {
                return Optional.empty();
            }
        }
        return count < 2 || lengths[2] < 0
                ? Optional.empty()
                : Optional.of(new Shadow(lengths[0], lengths[1], lengths[2], lengths[3], color.orElse(0xff000000)));
    }
}
