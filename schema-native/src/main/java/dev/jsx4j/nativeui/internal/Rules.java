package dev.jsx4j.nativeui.internal;

import dev.jsx4j.Problem;
import dev.jsx4j.nativeui.internal.style.Colors;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What the schema files cannot state. */
final class Rules {
    /** A URL's scheme, but not a drive letter; or the two slashes with which Windows reaches another machine. */
    private static final Pattern REMOTE = Pattern.compile("\\s*+([A-Za-z][A-Za-z0-9+.-]++:|[/\\\\][/\\\\?])");

    private Rules() {}

    static boolean isLocalPath(String src) {
        return !src.isBlank() && !REMOTE.matcher(src).lookingAt();
    }

    /** A value from data counts too: beside literal text, it could only ever be right by being null. */
    static void valueOrContent(Node.Tag element, Consumer<Problem> problems) {
        if (element.name().equals("textInput")
                && element.children().stream().anyMatch(Node.Text.class::isInstance)
                && element.attributeNames().contains("value")
                && element.attribute("value") != null) {
            problems.accept(new Problem(
                    element.location("value"),
                    Codes.CONFLICTING_ATTRIBUTES,
                    "<textInput> has both 'value' and text inside it",
                    "Keep one."));
        }
    }

    static void secretOnOneLine(Node.Tag element, Consumer<Problem> problems) {
        if (element.name().equals("textInput")
                && Boolean.TRUE.equals(element.attribute("secureTextEntry"))
                && Boolean.TRUE.equals(element.attribute("multiline"))) {
            problems.accept(new Problem(
                    element.location("secureTextEntry"),
                    Codes.CONFLICTING_ATTRIBUTES,
                    "a multiline <textInput> cannot hide its text",
                    "Remove 'multiline' or 'secureTextEntry'."));
        }
    }

    /** A {@code format} is not checked inside a map. */
    static void trackColors(Node.Tag element, Consumer<Problem> problems) {
        if (element.name().equals("switch") && element.attribute("trackColor") instanceof Map<?, ?> colors) {
            colors.forEach((state, color) -> {
                if (!List.of("true", "false").contains(String.valueOf(state))
                        || !(color instanceof String text && Colors.parse(text).isPresent())) {
                    problems.accept(new Problem(
                            element.location("trackColor"),
                            Codes.INVALID_VALUE,
                            "'trackColor' of <switch> must map \"true\" and \"false\" to colours",
                            "Correct its key " + Json.write(state) + "."));
                }
            });
        }
    }

    static void readsNoFile(Node.Tag element, Consumer<Problem> problems) {
        if (element.name().equals("image") && element.attribute("src") != null) {
            problems.accept(new Problem(
                    element.location("src"),
                    Codes.UNTRUSTED_VALUE,
                    "'src' of <image> reads a file, so a tree cannot set it",
                    "Read the tree as trusted (--trusted) if you can vouch for it."));
        }
    }
}
