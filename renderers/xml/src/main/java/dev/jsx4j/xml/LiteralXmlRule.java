package dev.jsx4j.xml;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a build refuse the names and the literals that {@link DocumentWalk} would refuse in a render. It leaves data
 * alone, since only the writer knows whether it replaces forbidden characters.
 */
final class LiteralXmlRule implements Rule {
    @Override
    public void check(Node.Tag tag, Consumer<Problem> problems) {
        if (!tag.definition().isDefined()) {
            return;
        }
        checkName(tag.name(), tag.location(), problems);
        for (String attribute : tag.attributeNames()) {
            if (tag.definition().attribute(attribute) != null) {
                checkName(attribute, tag.location(attribute), problems);
            }
            if (tag.constant(attribute) instanceof String literal) {
                checkCharacters(tag, attribute, literal, problems);
            }
        }
        for (Node child : tag.children()) {
            if (child instanceof Node.Text text && text.literal()) {
                checkCharacters(tag, null, text.text(), problems);
            }
        }
    }

    @Override
    public boolean isCheckedByRenderer() {
        return true;
    }

    private static void checkName(String name, Location place, Consumer<Problem> problems) {
        if (!XmlSyntax.isName(name)) {
            problems.accept(XmlProblems.name(place, name));
        }
    }

    private static void checkCharacters(
            Node.Tag tag, @Nullable String attribute, String text, Consumer<Problem> problems) {
        int forbidden = XmlSyntax.indexOfForbidden(text);
        if (forbidden >= 0) {
            Location place = attribute == null ? tag.location() : tag.location(attribute);
            problems.accept(XmlProblems.character(place, tag.name(), attribute, text.charAt(forbidden)));
        }
    }
}
