package dev.jsx4j.nativeui.internal;

import dev.jsx4j.Problem;
import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import dev.jsx4j.nativeui.internal.style.Colors;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The checks that the schema files cannot state, such as those between two attributes. */
final class NativeRules {
    /** A URL's scheme, but not a drive letter; or the two slashes with which Windows reaches another machine. */
    private static final Pattern REMOTE = Pattern.compile("\\s*+([A-Za-z][A-Za-z0-9+.-]++:|[/\\\\][/\\\\?])");

    private NativeRules() {}

    static boolean isLocalPath(String src) {
        return !src.isBlank() && !REMOTE.matcher(src).lookingAt();
    }

    /**
     * Refuses {@code <textInput value={v}>text</textInput>}. The build refuses it though it cannot know {@code v},
     * since only a null would make it right.
     */
    static void valueOrContent(Node.Tag element, Consumer<Problem> problems) {
        if (element.name().equals("textInput")
                && element.children().stream().anyMatch(Node.Text.class::isInstance)
                && element.attributeNames().contains("value")
                && element.attribute("value") != null) {
            problems.accept(new Problem(
                    element.location("value"),
                    NativeCodes.CONFLICTING_ATTRIBUTES,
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
                    NativeCodes.CONFLICTING_ATTRIBUTES,
                    "a multiline <textInput> cannot hide its text",
                    "Remove 'multiline' or 'secureTextEntry'."));
        }
    }

    /**
     * Checks the colours in a {@code trackColor} that is a map, because core checks a {@code format} only on a string.
     */
    static void trackColors(Node.Tag element, Consumer<Problem> problems) {
        if (element.name().equals("switch") && element.attribute("trackColor") instanceof Map<?, ?> colors) {
            colors.forEach((state, color) -> {
                if (!List.of("true", "false").contains(String.valueOf(state))
                        || !(color instanceof String text && Colors.parse(text).isPresent())) {
                    problems.accept(new Problem(
                            element.location("trackColor"),
                            NativeCodes.INVALID_VALUE,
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
                    NativeCodes.UNTRUSTED_VALUE,
                    "'src' of <image> reads a file, so a tree cannot set it",
                    "Read the tree as trusted (--trusted) if you can vouch for it."));
        }
    }
}
