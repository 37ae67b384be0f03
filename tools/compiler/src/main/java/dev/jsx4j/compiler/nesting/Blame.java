package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.summary.Summary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chain that leads from the code at hand to some content: {@code <Byline>} renders {@code <Who>}, which renders
 * {@code <a>}.
 *
 * @param name how messages name the first link
 * @param at where that stands in the code at hand
 * @param verb what it does to the next link
 * @param origin where the last link stands
 * @param note says which component put the content in its place, or is empty
 */
record Blame(
        String name, Location at, String verb, @Nullable Blame next, Location origin, String note) {
    /** A longer chain is shown without its middle. */
    private static final int LINKS_SHOWN = 6;

    static Blame of(String name, Location at) {
        return new Blame(name, at, "", null, at, "");
    }

    /** Returns the chain that starts at a use, and goes on with this one in its source. */
    Blame through(Summary.Use use) {
        String label = use.label();
        boolean isComponent = label.startsWith("<") || label.startsWith("new ") || label.endsWith("::new");
        boolean isMethod = label.endsWith(")") || label.contains("::");
        return after(label, use.at(), isComponent ? "renders" : isMethod ? "returns" : "holds");
    }

    Blame after(String label, Location labelAt, String labelVerb) {
        return new Blame(label, labelAt, labelVerb, this, origin.line() == 0 ? labelAt : origin, note);
    }

    Blame noting(String placement) {
        return note.isEmpty() ? new Blame(name, at, verb, next, origin, placement) : this;
    }

    /** Words what core's checker said of the last link, such as {@code <div> cannot stand in <p>}. */
    String explain(String message) {
        List<Blame> links = new ArrayList<>();
        for (Blame link = this; link != null; link = link.next) {
            links.add(link);
        }
        if (links.size() == 1) {
            return message + note;
        }
        StringBuilder chain = new StringBuilder(name);
        int skipped = links.size() - LINKS_SHOWN;
        for (int i = 1; i < links.size(); i++) {
            chain.append(i > 1 ? ", which " : " ");
            if (skipped > 1 && i == LINKS_SHOWN / 2) {
                chain.append("leads through ").append(skipped).append(" more to ");
                i += skipped;
            } else {
                chain.append(links.get(i - 1).verb).append(' ');
            }
            chain.append(links.get(i).name).append(shown(links.get(i).at));
        }
        String last = links.get(links.size() - 1).name;
        String end = message.startsWith(last + " ") ? ", which" + message.substring(last.length()) : ": " + message;
        return chain + end + note;
    }

    /** Returns {@code " (Card.jvx:12)"}, or nothing for a place that is not known. */
    static String shown(Location location) {
        return location.line() == 0 ? "" : " (" + location.file() + ":" + location.line() + ")";
    }
}
