package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.SourceSet;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sources of images, videos and sounds. */
final class SourceRule {
    private SourceRule() {}

    static void checkLink(InspectedTag link) {
        checkSizes(link, "imagesrcset", "imagesizes", null);
    }

    static void checkImage(InspectedTag image) {
        checkSizes(image, "srcset", "sizes", image);
        if (image.mentions("sizes") && image.omits("srcset") && !image.isInTemplate() && !sizesOnlySources(image)) {
            image.refuse("sizes", "needs 'srcset' beside it", "");
        }
        String sizes = image.constant("sizes");
        if (sizes != null && Tokens.lowerCase(Tokens.strip(sizes)).startsWith("auto") && isEager(image)) {
            image.refuse("sizes", "can start with \"auto\" only beside loading=\"lazy\"", "");
        }
        if (image.mentions("controls") && (image.lacks("alt") || "".equals(image.text("alt")))) {
            image.refuse("controls", "needs an 'alt' that is not empty", "");
        }
    }

    /** With sizes="auto", a lazy image lends its laid-out width to the sources of its picture. */
    private static boolean sizesOnlySources(InspectedTag image) {
        return "auto".equals(image.keyword("sizes", "")) && !isEager(image);
    }

    static void checkSource(InspectedTag source) {
        InspectedTag parent = source.parent();
        if (parent != null && parent.is("picture")) {
            source.refuse("src", "has no effect in <picture>", "Did you mean 'srcset'?");
            if (source.lacks("src")) {
                source.require("srcset", "in <picture>");
            }
        } else if (parent != null && (parent.is("audio") || parent.is("video"))) {
            source.require("src", "in " + parent);
            for (String name : List.of("srcset", "sizes", "width", "height")) {
                source.refuse(name, "has no effect in " + parent, "It is for a <source> in <picture>.");
            }
        } else if (source.lacks("src") && source.lacks("srcset") && !source.isInTemplate()) {
            source.report(HtmlCodes.MISSING_ATTRIBUTE, "needs the attribute 'src' or 'srcset'", "");
        }
    }

    static void checkPicture(InspectedTag picture) {
        List<InspectedTag> sources = picture.children("source");
        // The content model reports any further image.
        for (InspectedTag image : picture.children("img").stream().limit(1).toList()) {
            for (int i = 0; i < sources.size(); i++) {
                InspectedTag source = sources.get(i);
                checkSizes(source, "srcset", "sizes", image);
                boolean hidesOthers = i + 1 < sources.size() || image.has("srcset");
                if (hidesOthers && source.lacks("media") && source.lacks("type")) {
                    source.report(
                            HtmlCodes.MISSING_ATTRIBUTE,
                            "needs the attribute 'media' or 'type'",
                            "Without one, the sources after it are never used.");
                }
            }
        }
    }

    static void checkPlayer(InspectedTag player) {
        if (player.has("src")) {
            for (InspectedTag source : player.children("source")) {
                source.report(
                        HtmlCodes.MISPLACED_ELEMENT, "cannot stand in " + player + " with 'src'", "Keep one of them.");
            }
        }
        Set<String> kinds = new HashSet<>();
        for (InspectedTag track : player.children("track")) {
            String kind = track.has("default") ? track.keyword("kind", "subtitles") : null;
            if (kind != null && !kind.equals("metadata") && !kinds.add(kind.replace("captions", "subtitles"))) {
                track.refuse("default", "is already set on another track of its kind", "");
            }
        }
    }

    /** Widths need sizes to be chosen by, unless the image is lazy and so is laid out first. */
    private static void checkSizes(InspectedTag element, String srcset, String sizes, @Nullable InspectedTag image) {
        String candidates = element.constant(srcset);
        SourceSet set = candidates == null ? null : SourceSet.parse(candidates);
        if (set == null || set.fault() != null) {
            return;
        }
        if (!set.hasWidths()) {
            element.refuse(
                    sizes, "has no effect unless '" + srcset + "' gives widths", "Write them as in \"a.png 640w\".");
        } else if (image == null || isEager(image)) {
            element.require(sizes, "with widths in '" + srcset + "'");
        }
    }

    private static boolean isEager(InspectedTag image) {
        return "eager".equals(image.keyword("loading", "eager"));
    }
}
