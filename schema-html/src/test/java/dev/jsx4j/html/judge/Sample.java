package dev.jsx4j.html.judge;

import dev.jsx4j.html.Html;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A valid use of an element.
 *
 * @param name the definition's id, and after a slash what sets this use apart from the first
 * @param page a whole document, with {@code <here/>} where the element stands
 */
record Sample(String name, Definition definition, Tree element, Tree page) {
    /** Returns one for each element of the schema, and more for those that an attribute changes. */
    static List<Sample> all() {
        Map<String, List<String>> rows = Table.read("samples.txt");
        List<Sample> samples = new ArrayList<>();
        for (Definition definition : Schema.of(Html.class).definitions()) {
            String id = definition.id();
            // Nu does not look into raw markup or templates, so it has no verdict on these.
            if (!id.equals("raw-html") && !id.equals("template-div")) {
                samples.add(of(id, definition, rows.getOrDefault(id, List.of("", ""))));
                rows.keySet().stream()
                        .filter(name -> name.startsWith(id + "/"))
                        .forEach(name -> samples.add(of(name, definition, rows.get(name))));
            }
        }
        return samples;
    }

    /** Returns "HTML", "SVG" or "MathML". */
    String language() {
        return languageOf(definition);
    }

    boolean isVariant() {
        return name.contains("/");
    }

    private static Sample of(String name, Definition definition, List<String> row) {
        String element = row.get(0).isEmpty() ? "<" + definition.tag() + "/>" : row.get(0);
        String place = row.get(1).isEmpty() ? usualPlace(definition) : row.get(1);
        if (place.startsWith("<head>")) {
            place = "<html>" + place + "<body/></html>";
        } else if (!place.startsWith("<html>") && !name.equals("html")) {
            place = "<html><head><title>t</title></head><body>" + place + "</body></html>";
        }
        return new Sample(name, definition, Tree.parse(element), Tree.parse(place));
    }

    private static String usualPlace(Definition definition) {
        if (definition.is("@filter-primitive")) {
            return "<svg><filter><here/></filter></svg>";
        } else if (definition.is("@flow") || languageOf(definition).equals("HTML")) {
            return "<here/>";
        }
        return languageOf(definition).equals("SVG") ? "<svg><here/></svg>" : "<math><here/></math>";
    }

    private static String languageOf(Definition definition) {
        if (!definition.traits().containsKey("foreign")) {
            return "HTML";
        }
        return definition.attribute("displaystyle") == null ? "SVG" : "MathML";
    }
}
