package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.rules.InputRule;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.regex.Pattern;

/** Attributes whose value is valid in itself, but not on this element or beside another attribute. */
final class AttributeDetailRule {
    private static final Pattern RESERVED_NAME =
            Pattern.compile("annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph");

    private AttributeDetailRule() {}

    static void check(InspectedTag element) {
        String language = element.isHtml() ? element.text("lang") : null;
        String xmlLanguage = element.text("xml:lang");
        if (language != null && xmlLanguage != null && !xmlLanguage.equalsIgnoreCase(language)) {
            element.reportValue("xml:lang", "the same as 'lang'", xmlLanguage, "Keep 'lang' alone.");
        }
        String builtIn = element.text("is");
        if (builtIn != null && RESERVED_NAME.matcher(builtIn).matches()) {
            element.reportValue("is", "a name that SVG and MathML do not have", builtIn, "");
        }
        if (element.tag().constant("itemtype") instanceof String types
                && Tokens.strip(types).isEmpty()) {
            element.reportValue("itemtype", "one or more URLs", "", "");
        }
        switch (element.id()) {
            case "input" -> checkInput(element);
            case "select" -> {
                if (element.hasKeyword("autocomplete", "webauthn")) {
                    element.refuse("autocomplete", "cannot ask for \"webauthn\"", "That is for a text field.");
                }
            }
            case "iframe" -> {
                if (element.hasKeyword("sandbox", "allow-top-navigation")
                        && element.hasKeyword("sandbox", "allow-top-navigation-by-user-activation")) {
                    element.reportAttribute(
                            "sandbox", HtmlCodes.INVALID_VALUE, "allows top navigation in two ways", "Keep one.");
                }
            }
            case "meta" -> {
                String name = element.keyword("name", "");
                if (name != null && !name.isEmpty() && !name.equals("theme-color")) {
                    element.refuse("media", "has no effect with name=" + Tokens.quote(name), "");
                }
            }
            case "link" -> {
                if (element.hasKeyword("rel", "alternate")
                        && element.hasKeyword("rel", "stylesheet")
                        && "".equals(element.text("title"))) {
                    element.reportValue("title", "the name of the alternate style sheet", "", "");
                }
            }
            default -> {}
        }
    }

    private static void checkInput(InspectedTag input) {
        String type = InputRule.typeOf(input);
        if ("button".equals(type) && "".equals(input.constant("value"))) {
            input.reportValue("value", "the button's label", "", "");
        }
        if ("isindex".equals(input.constant("name"))) {
            input.reportValue("name", "a name that browsers do not reserve", "isindex", "");
        }
    }
}
