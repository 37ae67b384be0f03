package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.List;

/** Image maps and their regions. */
final class ImageMapRule {
    private static final String NUMBER = "-?[0-9.]++";

    private ImageMapRule() {}

    static void checkMap(InspectedTag map) {
        String name = map.text("name");
        String id = map.text("id");
        if (name != null && id != null && !id.equals(name)) {
            map.reportValue("id", "the same as its name", id, "");
        }
    }

    static void checkArea(InspectedTag area) {
        if (area.has("href")) {
            area.require("alt", "with 'href'");
        }
        checkCoordinates(area);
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
