package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The words for an element or a text that stands where it may not. */
final class PlacementProblems {
    /** More parents than this are no help as advice. */
    private static final int FEW_PARENTS = 8;

    private PlacementProblems() {}

    static Problem unknownElement(SchemaModel schema, String tag, Location location) {
        String advice = schema.adviceOnElement(tag);
        if (advice == null) {
            advice = Suggestions.closest(tag, schema.tags())
                    .map(Suggestions::didYouMean)
                    .orElse("");
        }
        String message = "<" + tag + "> is not " + Wording.withArticle(schema.id()) + " element";
        return new Problem(location, Codes.UNKNOWN_ELEMENT, message, advice);
    }

    static Problem misplacedElement(
            Enclosure enclosure, ElementModel parent, ElementModel element, String tag, Location location) {
        String advice = element.placementAdvice();
        if (advice == null || parent.content().mentioned().isEmpty()) {
            advice = advice(enclosure, parent, element::is);
        }
        return new Problem(location, Codes.MISPLACED_ELEMENT, "<" + tag + "> cannot stand in " + parent, advice);
    }

    static Problem misplacedText(Enclosure enclosure, ElementModel parent, @Nullable String text, Location location) {
        String subject = text == null ? "text" : "the text " + Wording.quote(text);
        return new Problem(
                location,
                Codes.MISPLACED_TEXT,
                subject + " cannot stand in " + parent,
                advice(enclosure, parent, ContentModel.TEXT::equals));
    }

    static Problem noRoot(SchemaModel schema, String subject, String code, Location location) {
        return new Problem(
                location,
                code,
                subject + " cannot be the root of a document",
                "Put it in " + inWords(schema, schema.roots()) + ".");
    }

    static Problem forbidden(String tag, String ancestor, Location location) {
        return new Problem(
                location,
                Codes.FORBIDDEN_DESCENDANT,
                "<" + tag + "> cannot stand anywhere inside <" + ancestor + ">",
                "Move it out.");
    }

    static Problem untrustedText(ElementModel parent, Location location) {
        String safeWay = parent.adviceOnAttribute(ContentModel.TEXT);
        return new Problem(
                location,
                Codes.UNTRUSTED_VALUE,
                parent + " does not take text from data",
                AttributeProblems.TRUST_ADVICE + (safeWay == null ? "" : " " + safeWay));
    }

    /** Puts selectors in the words of a template's author. */
    static String inWords(SchemaModel schema, List<String> selectors) {
        return Wording.anyOf(selectors.stream()
                .map(selector -> inWords(schema, selector))
                .distinct()
                .toList());
    }

    private static String inWords(SchemaModel schema, String selector) {
        if (selector.equals(ContentModel.TEXT)) {
            return "text";
        } else if (selector.equals(ContentModel.TRANSPARENT)) {
            return "what its own parent takes";
        } else if (selector.startsWith("@")) {
            return selector.substring(1) + " elements";
        }
        int symbol = schema.symbols(selector).nextSetBit(1);
        return symbol < 0 ? selector : schema.elements().get(symbol - 1).toString();
    }

    private static String advice(Enclosure enclosure, ElementModel parent, Predicate<String> selectsIt) {
        SchemaModel schema = enclosure.schema.model();
        List<String> taken = parent.content().mentioned();
        if (taken.isEmpty()) {
            return parent + " takes no content.";
        }
        List<String> parents = schema.elements().stream()
                .filter(other -> other.content().mentioned().stream().anyMatch(selectsIt))
                .map(ElementModel::toString)
                .filter(other -> !other.equals(parent.toString()))
                .distinct()
                .toList();
        String takes = parent + " takes " + inWords(schema, taken) + ".";
        return parents.isEmpty() || parents.size() > FEW_PARENTS
                ? takes
                : "Put it in " + Wording.anyOf(parents) + ". " + takes;
    }
}
