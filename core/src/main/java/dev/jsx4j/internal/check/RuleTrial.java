package dev.jsx4j.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs rules on a shape with no values, and notes on each tag which of them a render must run again. */
final class RuleTrial implements Consumer<Problem> {
    private enum Verdict {
        /** The rule read nothing that data decides, so its answer holds for every render. */
        KEPT,
        /** The rule passed, having been told that some attributes from data are set. Data may yet leave them out. */
        PASSED_IF_ALL_ARE_SET,
        /** The rule read something that data decides. */
        OPEN
    }

    private final Frame unfilled;

    /** What the rule that is being tried has reported. */
    private final List<Problem> found = new ArrayList<>();

    RuleTrial(Frame unfilled) {
        this.unfilled = unfilled;
    }

    void run(PlanTag tag) {
        ContentCheck content = tag.inside.contentCheck;
        if (content != null && verdictOf(content, tag) != Verdict.KEPT) {
            tag.contentCheckAtRender = content;
            tag.contentIsValidWithAnyText =
                    content.isIndifferentToText() && new ContentTally(content).accepts(tag.children, null);
        }
        List<Rule> open = new ArrayList<>();
        List<Rule> openForRenderer = new ArrayList<>();
        for (Rule rule : tag.definition().isAttribute() ? List.<Rule>of() : tag.outside.schema.rules) {
            Verdict verdict = verdictOf(rule, tag);
            if (verdict != Verdict.KEPT) {
                open.add(rule);
                if (!rule.isCheckedByRenderer()) {
                    openForRenderer.add(rule);
                    tag.hasRulesThatReadValues |= verdict == Verdict.OPEN;
                }
            }
        }
        tag.undecidedRules = open.toArray(new Rule[0]);
        tag.undecidedRulesForRenderer = openForRenderer.toArray(new Rule[0]);
    }

    @Override
    public void accept(Problem problem) {
        found.add(problem);
    }

    private Verdict verdictOf(Rule rule, PlanTag tag) {
        found.clear();
        unfilled.metUnknown = false;
        unfilled.assumedSet = false;
        new TagView(unfilled, tag).check(this, rule);
        if (!unfilled.metUnknown && !unfilled.assumedSet) {
            unfilled.plan.certainProblems.addAll(found);
            return Verdict.KEPT;
        }
        unfilled.plan.foreseenProblems.addAll(found);
        return unfilled.metUnknown || !found.isEmpty() ? Verdict.OPEN : Verdict.PASSED_IF_ALL_ARE_SET;
    }
}
