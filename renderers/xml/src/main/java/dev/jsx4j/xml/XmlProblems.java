package dev.jsx4j.xml;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The codes and the wording of all that the XML writer refuses. */
final class XmlProblems {
    private static final int NAME_LENGTH_SHOWN = 80;

    private XmlProblems() {}

    /** Reports a forbidden character in an attribute, or with no attribute, in the element's text. */
    static Problem character(Location place, String tag, @Nullable String attribute, char character) {
        String holder = attribute == null ? "the text of <" + shown(tag) + ">" : named(attribute, tag);
        return new Problem(
                place,
                "xml-character",
                holder + " holds U+" + HexFormat.of().withUpperCase().toHexDigits(character) + ", which XML forbids",
                "Remove it. For data that may hold such characters, use XmlWriter.replacingForbiddenCharacters().");
    }

    static Problem name(Location place, String name) {
        return new Problem(
                place,
                "xml-name",
                "'" + shown(name) + "' is not an XML name",
                "A name starts with a letter or '_', goes on with those, digits, '-' or '.', and has one prefix at most.");
    }

    static Problem value(Location place, String tag, String attribute) {
        return new Problem(
                place,
                "xml-value",
                named(attribute, tag) + " has a value that XML cannot hold",
                "Give text, a number, a boolean, or a list of those in which no item is empty or holds white space.");
    }

    static Problem namespace(Location place, String tag, String complaint) {
        return new Problem(
                place,
                "xml-namespace",
                "<" + shown(tag) + "> " + complaint.replaceAll("\\p{Cc}", "?"),
                "The schema declares a namespace on an element or an attribute, as \"traits\": {\"xmlns:PREFIX\": \"URI\"}.");
    }

    static Problem root(Location place, String found) {
        return new Problem(
                place,
                "xml-root",
                "an XML document is exactly one element, but this has " + found,
                "Put all of it inside one root element.");
    }

    private static String named(String attribute, String tag) {
        return "'" + shown(attribute) + "' of <" + shown(tag) + ">";
    }

    /** A name from a spread is data, and a message must stay one short line. */
    private static String shown(String name) {
        String head = name.length() > NAME_LENGTH_SHOWN ? name.substring(0, NAME_LENGTH_SHOWN) + "…" : name;
        return XmlSyntax.withForbiddenReplaced(head.replaceAll("\\p{Cc}", "?"));
    }
}
