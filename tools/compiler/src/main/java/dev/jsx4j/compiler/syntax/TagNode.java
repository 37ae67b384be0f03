package dev.jsx4j.compiler.syntax;

import dev.jsx4j.tooling.Sketch;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * An element, a component or a fragment, from its first angle bracket to its last.
 *
 * @param name empty for a fragment
 * @param typeArguments those of a generic component, with their angle brackets
 * @param openEnd where the opening tag ends, or was cut short
 * @param closeStart where the closing tag starts, or {@code end} if there is none
 * @param isCapitalisedHostTag whether the name looks like a component's, but has been found to be a tag of the host
 */
public record TagNode(
        String name,
        int start,
        int nameStart,
        @Nullable Code typeArguments,
        List<AttributeNode> attributes,
        int openEnd,
        List<Child> children,
        int closeStart,
        int end,
        boolean isCapitalisedHostTag)
        implements Child {

    public boolean isFragment() {
        return name.isEmpty();
    }

    /** Returns whether the name is looked for in Java. The rule is TypeScript's, but for the host's capitalised tags. */
    public boolean isComponent() {
        if (isCapitalisedHostTag || isFragment() || name.contains("-") || name.contains(":")) {
            return false;
        }
        return name.contains(".") || isCapitalised(name);
    }

    /** Returns whether a name, as a tag, would be looked for in Java: it does not start with a small ASCII letter. */
    public static boolean isCapitalised(String name) {
        return !name.isEmpty() && (name.charAt(0) < 'a' || name.charAt(0) > 'z');
    }

    /** Returns whether Java allows the name for a type. */
    public boolean namesType() {
        return SourceVersion.isName(name);
    }

    /** Returns the error codes that its own {@code jsx4j:allow} lists. */
    public List<String> allowedCodes() {
        for (AttributeNode attribute : attributes) {
            if (attribute instanceof AttributeNode.Named named
                    && named.name().equals(Sketch.ALLOW)
                    && named.literal() instanceof String codes) {
                return List.of(codes.strip().split("\\s+"));
            }
        }
        return List.of();
    }

    /** Returns content with its fragments dissolved and its empty holes left out. */
    public static List<Child> dissolved(List<Child> content) {
        List<Child> flat = new ArrayList<>();
        dissolve(content, flat);
        return flat;
    }

    private static void dissolve(List<Child> content, List<Child> flat) {
        for (Child child : content) {
            if (child instanceof TagNode tag && tag.isFragment()) {
                dissolve(tag.children, flat);
            } else if (!(child instanceof Hole hole && hole.code().form() == Code.Form.EMPTY)) {
                flat.add(child);
            }
        }
    }
}
