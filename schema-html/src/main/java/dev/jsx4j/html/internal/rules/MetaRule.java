package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The meta element, which is one of five kinds by the attribute that it has, and the order of the head. */
final class MetaRule {
    private static final List<String> KINDS = List.of("charset", "http-equiv", "name", "itemprop", "property");

    private MetaRule() {}

    static void checkMeta(InspectedTag meta) {
        if (!meta.isInTemplate()) {
            checkKind(meta);
            checkContent(meta);
        }
    }

    /** Reports an element whose known ancestors show that it is in the body. */
    static void requireHead(InspectedTag element, String circumstance) {
        InspectedTag parent = element.parent();
        if (parent != null && parent.is("noscript")) {
            parent = parent.parent();
        }
        if (parent != null && !parent.is("head") && !parent.is("desc") && !parent.is("annotation-xml")) {
            element.report(
                    HtmlCodes.MISPLACED_ELEMENT, circumstance + " cannot stand in " + parent, "Put it in <head>.");
        }
    }

    private static void checkKind(InspectedTag meta) {
        List<String> kinds = new ArrayList<>();
        boolean lacksAll = true;
        for (String kind : KINDS) {
            if (meta.has(kind)) {
                kinds.add(kind);
            }
            lacksAll = lacksAll && meta.lacks(kind);
        }
        if (lacksAll) {
            meta.report(
                    HtmlCodes.MISSING_ATTRIBUTE,
                    "needs the attribute 'name', 'property', 'charset', 'http-equiv' or 'itemprop'",
                    "");
        } else if (kinds.size() > 1 && !kinds.equals(List.of("name", "property"))) {
            meta.refuse(kinds.get(1), "cannot stand beside '" + kinds.get(0) + "'", "Write a <meta> for each.");
        } else if (!kinds.isEmpty()) {
            String kind = kinds.get(0);
            if (kind.equals("charset")) {
                meta.refuse("content", "cannot stand beside 'charset'", "");
            } else if (!meta.is("@content-optional")) {
                meta.require("content", "with '" + kind + "'");
            }
            if (!kind.equals("itemprop") && !kind.equals("property")) {
                requireHead(meta, "with '" + kind + "'");
            }
        }
    }

    private static void checkContent(InspectedTag meta) {
        String instruction = meta.keyword("http-equiv", "");
        String content = instruction == null || instruction.isEmpty() ? null : meta.text("content");
        if (instruction == null || content == null) {
            return;
        }
        String text = Tokens.lowerCase(content);
        if (instruction.equals("refresh") && !text.matches("(?s)[0-9]++([;,]\\s*+url=.+)?")) {
            meta.reportValue("content", "seconds and perhaps a URL, such as \"5; url=/next\"", content, "");
        } else if (instruction.equals("content-type") && !text.matches("text/html;\\s*+charset=utf-8")) {
            meta.reportValue("content", "\"text/html; charset=utf-8\"", content, "");
        } else if (instruction.equals("x-ua-compatible") && !text.equals("ie=edge")) {
            meta.reportValue("content", "\"IE=edge\"", content, "");
        }
    }

    static void checkHead(InspectedTag head) {
        Set<String> stated = new HashSet<>();
        boolean hasUsedUrls = false;
        for (InspectedTag child : head.children()) {
            String fact = child.is("meta") ? singleFactOf(child) : null;
            if (fact != null && !stated.add(fact)) {
                child.report(
                        HtmlCodes.REPEATED_ELEMENT, "gives the document's " + fact + " a second time", "Keep one.");
            } else if (child.is("base") && hasUsedUrls && child.has("href")) {
                child.report(HtmlCodes.MISPLACED_ELEMENT, "must come before each <link> and <script>", "");
            }
            hasUsedUrls |= child.is("link") || child.is("script");
        }
    }

    private static @Nullable String singleFactOf(InspectedTag meta) {
        if (meta.has("charset") || meta.hasKeyword("http-equiv", "content-type")) {
            return "encoding";
        }
        return "description".equals(meta.keyword("name", "")) ? "description" : null;
    }
}
