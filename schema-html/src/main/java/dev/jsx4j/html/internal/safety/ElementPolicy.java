package dev.jsx4j.html.internal.safety;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Plan;
import org.jspecify.annotations.Nullable;

/** How much of an element may be written. */
public enum ElementPolicy {
    /** Its tags, attributes and content. */
    WHOLE,
    /** Its trusted text, unescaped and with no tags. This is what {@code Html.raw} makes. */
    RAW_MARKUP,
    /** Its content alone. A lenient render does this to an element that is unknown and not allowed. */
    CONTENT_ONLY,
    /** Nothing. It stands in a script or a style sheet, where its content would run if a browser read it as text. */
    NOTHING;

    /** The tag and id of the element that holds raw markup. */
    public static final String RAW_TAG = "raw-html";

    /** Returns the policy for a tag in its parent, which is {@code null} at the root. */
    public static ElementPolicy of(Plan.Tag tag, @Nullable Definition parent) {
        Definition definition = tag.definition();
        if (definition.id().equals(RAW_TAG)) {
            return RAW_MARKUP;
        } else if (!takesData(parent)) {
            return NOTHING;
        }
        boolean isAdmitted = definition.isDefined() || tag.allows(HtmlCodes.UNKNOWN_ELEMENT);
        return isAdmitted && SafeNames.isSafeTag(tag.name(), definition) ? WHOLE : CONTENT_ONLY;
    }

    /** Returns whether data may be an element's text. In SVG's script and style it would run even when escaped. */
    public static boolean takesData(@Nullable Definition element) {
        return element == null || !element.trustedOnly();
    }
}
