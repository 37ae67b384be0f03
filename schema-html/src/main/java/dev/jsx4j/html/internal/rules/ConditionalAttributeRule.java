package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.List;
import java.util.Map;

/** Checks the attributes that depend on others, most of them as the traits {@code needs} and {@code onlyIf} say. */
final class ConditionalAttributeRule extends ElementRule {
    @Override
    protected void check(InspectedTag element) {
        for (String name : element.names()) {
            if (element.trait(name, "needs") instanceof List<?> others) {
                checkNeeds(element, name, others);
            }
            if (element.trait(name, "onlyIf") instanceof Map<?, ?> conditions) {
                for (Map.Entry<?, ?> condition : conditions.entrySet()) {
                    checkKeywords(element, name, (String) condition.getKey(), (List<?>) condition.getValue());
                }
            }
        }
        if (element.isHtml() && element.mentions("xml:lang") && element.omits("lang")) {
            element.refuse("xml:lang", "needs 'lang' beside it", "");
        }
    }

    /** It is enough that the other is written: a link whose {@code href} is null may keep its {@code target}. */
    private static void checkNeeds(InspectedTag element, String name, List<?> others) {
        for (Object other : others) {
            if (element.omits((String) other) && !element.isInTemplate()) {
                element.refuse(name, "needs '" + other + "' beside it", "");
                return;
            }
        }
    }

    private static void checkKeywords(InspectedTag element, String name, String other, List<?> keywords) {
        boolean isInputType = element.is("input") && other.equals("type");
        String value =
                isInputType ? InputRule.typeOf(element) : element.keyword(other, element.is("button") ? "submit" : "");
        if (value != null && Tokens.words(value).stream().noneMatch(keywords::contains)) {
            String actual =
                    element.lacks(other) ? "without '" + other + "'" : "with " + other + "=" + Tokens.quote(value);
            element.refuse(
                    name, "has no effect " + actual, "It is for the " + other + " " + Tokens.anyOf(keywords) + ".");
        }
    }
}
