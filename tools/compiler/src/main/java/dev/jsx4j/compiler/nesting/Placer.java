package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.internal.Codes;

/**
 * The use that has put an argument where it is being checked.
 *
 * @param destination where it ends up
 * @param isParent whether the content at hand is at the argument's top, and not inside one of its tags
 */
record Placer(String label, String parameter, Destination destination, boolean isParent) {
    /**
     * Where a source puts a parameter, for messages.
     *
     * @param parent the place of the tag that it stands in, which is unknown if that is not in a source
     * @param via the use that the source hands it on to, or empty
     */
    record Destination(Location parent, String via) {}

    Placer below() {
        return new Placer(label, parameter, destination, false);
    }

    /** Returns the end of a message on content with a problem: {@code , where <Lead> puts its children (Lead.jvx:3)}. */
    String note(String code) {
        if (!isParent) {
            return code.equals(Codes.FORBIDDEN_DESCENDANT) ? ", in what is given to " + label : "";
        }
        String via = destination.via().isEmpty() ? "" : " by way of " + destination.via();
        return ", where " + label + " puts " + inWords(parameter) + via + Blame.shown(destination.parent());
    }

    static String inWords(String parameter) {
        if (parameter.startsWith("#")) {
            return "its argument";
        }
        return parameter.equals("children") ? "its children" : "'" + parameter + "'";
    }
}
