package dev.jsx4j.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Rule;
import java.util.ArrayList;
import java.util.List;

/** Runs rules on a shape with no values, and notes on each tag which of them a render must run again. */
final class RuleTrial {
    private enum Verdict {
        KEPT,
        PASSED_IF_ALL_ARE_SET,
        OPEN
    }

    private final Frame unfilled;

    RuleTrial(Frame unfilled) {
        this.unfilled = unfilled;
    }

    void run(PlanTag tag) {
        ContentCheck content = tag.inside.contentCheck;
        if (content != null && verdictOf(content, tag) != Verdict.KEPT) {
            tag.openContent = content;
            tag.isSettledByText =
                    content.isIndifferentToText() && new ContentTally(content).accepts(tag.children, null);
        }
        List<Rule> open = new ArrayList<>();
        for (Rule rule : tag.outside.schema.rules) {
            Verdict verdict = verdictOf(rule, tag);
            if (verdict != Verdict.KEPT) {
                open.add(rule);
                tag.hasRulesOpenToStrings |= verdict == Verdict.OPEN && !rule.isCheckedByRenderer();
            }
        }
        tag.openRules = open.toArray(new Rule[0]);
        open.removeIf(Rule::isCheckedByRenderer);
        tag.openRulesForRenderer = open.toArray(new Rule[0]);
    }

    private Verdict verdictOf(Rule rule, PlanTag tag) {
        List<Problem> found = new ArrayList<>();
        unfilled.metUnknown = false;
        unfilled.assumedSet = false;
        rule.check(new TagView(unfilled, tag), found::add);
        if (!unfilled.metUnknown && !unfilled.assumedSet) {
            unfilled.plan.certainProblems.addAll(found);
            return Verdict.KEPT;
        }
        unfilled.plan.foreseenProblems.addAll(found);
        return unfilled.metUnknown || !found.isEmpty() ? Verdict.OPEN : Verdict.PASSED_IF_ALL_ARE_SET;
    }
}
