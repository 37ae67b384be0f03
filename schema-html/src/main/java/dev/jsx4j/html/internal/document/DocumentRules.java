package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.spi.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The rules that only warn, and the way to run them on a rendered document. */
public final class DocumentRules {
    private DocumentRules() {}

    /** Returns all that the build warns of. */
    public static List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(elementRules());
        rules.add(new LiteralDocumentRule());
        return rules;
    }

    /** Runs the same checks on a document or a fragment whose data is known. */
    public static void check(List<InspectedTag> roots) {
        DocumentCheck.run(roots);
        List<WarningRule> rules = elementRules();
        Deque<InspectedTag> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            InspectedTag element = pending.removeFirst();
            if (element.tag().definition().isDefined()) {
                rules.forEach(rule -> rule.check(element));
            }
            List<InspectedTag> children = element.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.addFirst(children.get(i));
            }
        }
    }

    private static List<WarningRule> elementRules() {
        return List.of(
                new LiteralDetailRule(),
                new AttributeDetailRule(),
                new ImageDetailRule(),
                new AriaConflictRule(),
                new RoleNestingRule(),
                new TableRule());
    }
}
