package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.List;

/** Image maps and their regions. */
final class ImageMapRule extends ElementRule {
    private static final String NUMBER = "-?[0-9.]++";

    @Override
    protected void check(InspectedTag element) {
        if (element.id().equals("map")) {
            String name = element.text("name");
            String id = element.text("id");
            if (name != null && id != null && !id.equals(name)) {
                element.reportValue("id", "the same as its name", id, "");
            }
        } else if (element.id().equals("area")) {
            if (element.has("href")) {
                element.require("alt", "with 'href'");
            }
            checkCoordinates(element);
        }
    }

    private static void checkCoordinates(InspectedTag area) {
        String shape = area.keyword("shape", "rect");
        String coords = area.text("coords");
        if ("default".equals(shape)) {
            area.refuse("coords", "has no effect with shape=\"default\"", "");
        } else if (shape != null && coords != null) {
            List<String> numbers = Tokens.commaSeparated(coords);
            int count = numbers.stream().allMatch(number -> number.matches(NUMBER)) ? numbers.size() : 0;
            if (shape.equals("rect") && count != 4) {
                area.reportValue("coords", "left,top,right,bottom", coords, "");
            } else if (shape.equals("circle") && count != 3) {
                area.reportValue("coords", "x,y,radius", coords, "");
            } else if (shape.equals("poly") && (count < 6 || count % 2 != 0)) {
                area.reportValue("coords", "three or more pairs of x,y", coords, "");
            }
        } else if (shape != null && area.has("shape")) {
            area.require("coords", "with 'shape'");
        }
    }
}
