package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The content of scripts, style sheets and trusted markup, in which entities mean nothing. Data never gets in. */
public final class RawText {
    /** The element that stands for trusted markup. */
    static final String MARKUP_ELEMENT = "raw-html";

    /** An opening tag counts too: after {@code <!--} it makes a browser pass over the real end tag. */
    private static final Pattern SCRIPT_TAG = Pattern.compile("(?i)(?<=<|</)s(?=cript[\\s/>]|cript$)");

    private static final Pattern STYLE_END = Pattern.compile("(?i)(?<=</)s(?=tyle)");
    private static final Pattern ACTIVE_IN_JSON = Pattern.compile("[<>&'\\x{2028}\\x{2029}]");

    private RawText() {}

    /** Returns JSON that means the same, but holds nothing that HTML or an old JavaScript parser acts on. */
    public static String inertJson(String json) {
        return escape(ACTIVE_IN_JSON, json, "\\u%04x");
    }

    /**
     * Returns a tag's text, with anything that would end the element spelled in the escapes of its own language.
     *
     * @param markup may be {@code null} if the content has no holes
     */
    static String of(Plan.Tag tag, @Nullable Markup<?> markup) {
        StringBuilder text = new StringBuilder();
        collect(tag.children(), markup, text);
        return switch (tag.name()) {
            case "script" -> escape(SCRIPT_TAG, text.toString(), "\\u%04x");
            case "style" -> escape(STYLE_END, text.toString(), "\\%x ");
            default -> text.toString();
        };
    }

    private static void collect(List<Plan.Part> parts, @Nullable Markup<?> markup, StringBuilder text) {
        for (Plan.Part part : parts) {
            if (part instanceof Plan.Text literal) {
                text.append(literal.text());
            } else if (part instanceof Plan.Hole hole && markup != null) {
                collect(hole, hole.value(markup), text);
            } else if (part instanceof Plan.Tag tag && tag.name().equals(MARKUP_ELEMENT)) {
                collect(tag.children(), markup, text);
            }
        }
    }

    private static void collect(Plan.Hole hole, @Nullable Object content, StringBuilder text) {
        if (content instanceof Trusted trusted) {
            text.append(trusted.text());
        } else if (content instanceof Markup<?> nested) {
            collect(hole.planOf(nested).parts(), nested, text);
        } else if (content instanceof Sequence items) {
            for (int i = 0; i < items.size(); i++) {
                collect(hole, items.get(i), text);
            }
        }
    }

    private static String escape(Pattern character, String text, String format) {
        return character
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        String.format(format, (int) found.group().charAt(0))));
    }
}
