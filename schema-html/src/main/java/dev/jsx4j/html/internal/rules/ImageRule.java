package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;

/** An image needs a source and a text alternative. For an image that has both, no render runs this again. */
final class ImageRule {
    private ImageRule() {}

    static void check(InspectedTag element) {
        if (element.lacks("src") && element.lacks("srcset") && !element.isInTemplate()) {
            element.report(HtmlCodes.MISSING_ATTRIBUTE, "needs the attribute 'src' or 'srcset'", "");
        }
        if (element.lacks("alt") && !mayLackAlt(element)) {
            element.report(
                    HtmlCodes.MISSING_ATTRIBUTE,
                    "needs the attribute 'alt'",
                    "Say what the image shows, or write alt=\"\" if it is only decoration.");
        }
    }

    private static boolean mayLackAlt(InspectedTag image) {
        return image.isInTemplate()
                || (!image.lacks("title") && !"".equals(image.text("title")))
                || !image.lacks("aria-label")
                || !image.lacks("aria-labelledby")
                || (image.tag().forbiddenBy("@outside-figure") != null && mayHaveCaption(image));
    }

    private static boolean mayHaveCaption(InspectedTag image) {
        InspectedTag figure = image.ancestor(element -> element.is("figure"));
        return figure == null || ChildSummary.of(figure).hasCaption();
    }
}
