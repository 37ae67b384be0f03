package dev.jsx4j.html.internal.rules;

/** An image needs a source and a text alternative. It reads no value of an image that has both, so it runs once. */
final class ImageRule extends ElementRule {
    @Override
    void check(Subject element) {
        if (!element.id().equals("img")) {
            return;
        }
        if (element.lacks("src") && element.lacks("srcset") && !element.isInTemplate()) {
            element.report(Codes.MISSING_ATTRIBUTE, "needs the attribute 'src' or 'srcset'", "");
        }
        if (element.lacks("alt") && !mayLackAlt(element)) {
            element.report(
                    Codes.MISSING_ATTRIBUTE,
                    "needs the attribute 'alt'",
                    "Say what the image shows, or write alt=\"\" if it is only decoration.");
        }
    }

    private static boolean mayLackAlt(Subject image) {
        return image.isInTemplate()
                || (!image.lacks("title") && !"".equals(image.text("title")))
                || !image.lacks("aria-label")
                || !image.lacks("aria-labelledby")
                || (image.tag().forbiddenBy("@outside-figure") != null && mayHaveCaption(image));
    }

    private static boolean mayHaveCaption(Subject image) {
        Subject figure = image.parent();
        while (figure != null && !figure.is("figure")) {
            figure = figure.parent();
        }
        return figure == null
                || !figure.knowsAllChildren()
                || !figure.children("figcaption").isEmpty();
    }
}
