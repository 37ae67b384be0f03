package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * All the rules that only warn, as one rule for the build, and the way to run them on a rendered document. They came
 * after the release, so they never fail a render, and a render does not load them.
 */
public final class DocumentRules extends ElementRule {
    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    protected void check(InspectedTag element) {
        checkDetails(element);
        LiteralDocumentRule.check(element);
    }

    /** Runs the same checks on a document or a fragment whose data is known. */
    public static void check(List<InspectedTag> roots) {
        DocumentCheck.run(roots);
        Deque<InspectedTag> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            InspectedTag element = pending.removeFirst();
            if (element.tag().definition().isDefined()) {
                checkDetails(element);
            }
            List<InspectedTag> children = element.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.addFirst(children.get(i));
            }
        }
    }

    private static void checkDetails(InspectedTag element) {
        LiteralDetailRule.check(element);
        AttributeDetailRule.check(element);
        ImageDetailRule.check(element);
        AriaConflictRule.check(element);
        RoleNestingRule.check(element);
        TableRule.check(element);
        BodyStyleRule.check(element);
    }
}
