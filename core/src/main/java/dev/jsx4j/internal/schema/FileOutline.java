package dev.jsx4j.internal.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one file of a schema declares, in its order. This much must be known of each file before any page is checked. */
record FileOutline(Cursor file, List<Cursor> defs, List<FileOutline.Element> elements, List<Cursor> groups) {
    static final String DEFS = "$defs";
    static final String ELEMENTS = "elements";
    static final String GROUPS = "attributeGroups";

    /** @param tag its tag, or {@code null} if it has a {@code tagPattern} */
    record Element(Cursor declaration, @Nullable String tag, List<String> categories) {}

    static FileOutline of(Cursor file) {
        List<Element> elements = new ArrayList<>();
        for (Cursor element : file.get(ELEMENTS).members()) {
            String tag = element.get("tagPattern").isPresent()
                    ? null
                    : element.get("tag").stringOr(element.key());
            elements.add(new Element(element, tag, element.get("categories").strings()));
        }
        return new FileOutline(
                file, file.get(DEFS).members(), elements, file.get(GROUPS).members());
    }
}
