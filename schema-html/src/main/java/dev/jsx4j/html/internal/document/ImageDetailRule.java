package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.rules.Aria;
import dev.jsx4j.html.internal.syntax.SourceSet;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Node;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an image's role says against its {@code alt}, a caption that stands in for it, and sources that hide others. */
final class ImageDetailRule {
    private ImageDetailRule() {}

    static void check(InspectedTag element) {
        switch (element.id()) {
            case "img" -> checkRole(element);
            case "figure" -> checkFigure(element);
            case "picture" -> checkPicture(element);
            default -> {}
        }
    }

    private static void checkRole(InspectedTag image) {
        String role = Aria.explicitRole(image);
        if ("none".equals(role) || "presentation".equals(role)) {
            image.reportAttribute(
                    "role",
                    HtmlCodes.MISPLACED_ROLE,
                    "should not be \"" + role + "\"",
                    "Leave it out. An image is marked as decoration by alt=\"\" alone.");
        } else if (isUnnamed(image) && image.has("title")) {
            image.names().stream()
                    .filter(name -> name.equals("role") || (name.startsWith("aria-") && !name.equals("aria-hidden")))
                    .findFirst()
                    .ifPresent(name -> image.require("alt", "with '" + name + "'"));
        }
    }

    /** A caption stands in for {@code alt} only if it has content, and the figure holds nothing but the image. */
    private static void checkFigure(InspectedTag figure) {
        List<InspectedTag> captions = figure.children("figcaption");
        if (captions.isEmpty()) {
            return;
        }
        boolean isEmpty = Tokens.strip(
                        Objects.requireNonNullElse(captions.get(0).textContent(), "?"))
                .isEmpty();
        List<InspectedTag> content = figure.descendants(inner -> inner.is("figure") || inner.is("figcaption"));
        List<InspectedTag> images =
                content.stream().filter(inner -> inner.is("img")).toList();
        boolean hasMore = images.size() > 1
                || hasText(figure)
                || content.stream().anyMatch(inner -> !inner.is("figcaption") && !inner.is("style") && hasText(inner));
        for (InspectedTag image : isEmpty || hasMore ? images : List.<InspectedTag>of()) {
            if (isUnnamed(image) && image.lacks("title")) {
                image.require("alt", isEmpty ? "beside an empty caption" : "that is not all of its <figure>");
            }
        }
    }

    private static void checkPicture(InspectedTag picture) {
        List<InspectedTag> sources = picture.children("source");
        for (InspectedTag image : picture.children("img").stream().limit(1).toList()) {
            for (int i = 0; i < sources.size(); i++) {
                InspectedTag source = sources.get(i);
                String media = source.has("media") ? source.keyword("media", "") : null;
                boolean matchesAlways = media != null && Set.of("", "all").contains(Tokens.strip(media));
                if (matchesAlways && (i + 1 < sources.size() || image.has("srcset"))) {
                    source.reportAttribute(
                            "media",
                            HtmlCodes.INVALID_VALUE,
                            "always matches",
                            "Give a condition, or leave it out. Otherwise it may hide the sources after it.");
                }
                checkAutoSizes(source, image);
            }
        }
    }

    /** A source can leave its size to the layout only if its image is lazy, and does the same. */
    private static void checkAutoSizes(InspectedTag source, InspectedTag image) {
        String loading = image.keyword("loading", "eager");
        String imageSizes = image.keyword("sizes", "");
        boolean isImageSized = imageSizes != null && !startsWithAuto(imageSizes);
        if (startsWithAuto(source.constant("sizes")) && ("eager".equals(loading) || isImageSized)) {
            source.refuse(
                    "sizes", "can start with \"auto\" only if the <img> has loading=\"lazy\" and sizes=\"auto\"", "");
        }
        // Beside an eager image, a render refuses this already.
        String candidates = "lazy".equals(loading) && isImageSized ? source.constant("srcset") : null;
        SourceSet set = candidates == null ? null : SourceSet.parse(candidates);
        if (set != null && set.fault() == null && set.hasWidths()) {
            source.require("sizes", "with widths in 'srcset', and no sizes=\"auto\" on its <img>,");
        }
    }

    private static boolean startsWithAuto(@Nullable String sizes) {
        return sizes != null && Tokens.lowerCase(Tokens.strip(sizes)).startsWith("auto");
    }

    private static boolean isUnnamed(InspectedTag image) {
        return image.lacks("alt") && image.lacks("aria-label") && image.lacks("aria-labelledby");
    }

    private static boolean hasText(InspectedTag element) {
        return element.tag().children().stream()
                .anyMatch(child -> child instanceof Node.Text text
                        && !Tokens.strip(text.text()).isEmpty());
    }
}
