package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.Collections;
import java.util.List;

/** The link and base elements. */
final class LinkRule {
    private static final List<String> BODY_RELATIONS = List.of(
            "stylesheet",
            "preload",
            "modulepreload",
            "prefetch",
            "preconnect",
            "dns-prefetch",
            "prerender",
            "pingback");
    private static final List<String> PRELOADED = List.of("fetch", "font", "image", "script", "style", "track");
    private static final List<String> MODULES = List.of(
            "audioworklet", "json", "paintworklet", "script", "serviceworker", "sharedworker", "style", "worker");

    private LinkRule() {}

    static void checkBase(InspectedTag base) {
        if (base.lacks("href") && base.lacks("target")) {
            base.report(HtmlCodes.MISSING_ATTRIBUTE, "needs the attribute 'href' or 'target'", "");
        }
    }

    static void checkLink(InspectedTag link) {
        if (link.mentions("imagesrcset")) {
            SourceRule.checkLink(link);
        }
        if (!link.isInTemplate()) {
            checkPurpose(link);
            checkPreload(link);
        }
    }

    private static void checkPurpose(InspectedTag link) {
        if (link.lacks("href") && link.lacks("imagesrcset") && link.lacks("resource")) {
            link.report(HtmlCodes.MISSING_ATTRIBUTE, "needs the attribute 'href'", "");
        }
        boolean isData = !link.lacks("itemprop") || !link.lacks("property");
        String rel = link.text("rel");
        if (link.lacks("rel") && !isData) {
            link.report(HtmlCodes.MISSING_ATTRIBUTE, "needs the attribute 'rel' or 'itemprop'", "");
        } else if (rel != null && link.has("itemprop")) {
            link.refuse("itemprop", "cannot stand beside 'rel'", "Keep one of them.");
        } else if (rel != null
                && !isData
                && Collections.disjoint(Tokens.words(Tokens.lowerCase(rel)), BODY_RELATIONS)) {
            MetaRule.requireHead(link, "with rel=" + Tokens.quote(rel));
        }
        if (link.hasKeyword("rel", "alternate") && link.hasKeyword("rel", "stylesheet")) {
            link.require("title", "for an alternate style sheet");
        }
    }

    private static void checkPreload(InspectedTag link) {
        String destination = link.keyword("as", "");
        boolean isPreload = link.hasKeyword("rel", "preload");
        if (isPreload) {
            link.require("as", "with rel=\"preload\"");
        }
        if (destination == null) {
            return;
        }
        List<String> allowed = isPreload ? PRELOADED : MODULES;
        boolean isOfOtherKind =
                (isPreload ? MODULES : PRELOADED).contains(destination) && !allowed.contains(destination);
        if (isOfOtherKind && (isPreload || link.hasKeyword("rel", "modulepreload"))) {
            link.reportValue("as", Tokens.anyOf(allowed) + " for this rel", destination, "");
        }
        if (!destination.equals("image")) {
            link.refuse("imagesrcset", "needs as=\"image\" beside it", "");
        }
    }
}
