package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Items;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.spi.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the checks that only values can decide, for one render, by following each plan's {@link Checklist}. */
final class RenderCheck {
    private static final Set<String> PLACEMENT_CODES =
            Set.of(Codes.MISPLACED_ELEMENT, Codes.MISPLACED_TEXT, Codes.FORBIDDEN_DESCENDANT);

    /** Whether this check may take shortcuts, and leave out the rules that the renderer checks by itself. */
    private final boolean forRenderer;

    private final Consumer<Problem> problems;
    private @Nullable UniqueValues unique;
    private int framesVisited;
    private int nestingInAttributes;

    RenderCheck(boolean forRenderer, Consumer<Problem> problems) {
        this.forRenderer = forRenderer;
        this.problems = problems;
    }

    void visit(Frame frame) {
        frame.serial = framesVisited++;
        ShapePlan plan = frame.plan;
        FilledShape<?> markup = frame.filled();
        if (!plan.certainProblems.isEmpty()) {
            plan.certainProblems.forEach(problem -> report(withPlacer(problem, frame), frame));
        }
        Checklist checklist = checklist(plan, markup);
        for (OpenAttribute open : checklist.attributes) {
            PlanBinding binding = open.binding();
            boolean isValid = binding.constant() != null
                    || (binding.value(markup) instanceof String text
                            && open.safeLengths().include(text));
            if (!isValid || open.isUnique() || binding.takesMarkup()) {
                checkAttribute(frame, open.tag(), binding, !isValid);
            }
        }
        for (PlanTag tag : checklist.tags) {
            checkTag(frame, tag, markup);
        }
        for (PlanHole hole : checklist.holes) {
            Object content = markup.value(hole.slot());
            if (content instanceof String && hole.enclosure().takesAnyText) {
                continue;
            }
            if (content instanceof Items items) {
                checkItems(frame, hole, items);
            } else if (content != null) {
                checkContent(frame, hole, content);
            }
        }
    }

    /** Returns the shortest list that is enough for these values. Only a renderer's check takes a shortened one. */
    Checklist checklist(ShapePlan plan, FilledShape<?> markup) {
        if (!forRenderer || !markup.hasOnlyStringAttributes()) {
            return plan.allChecks;
        }
        return markup.holdsMarkup() ? plan.checksGivenStringAttributes : plan.checksGivenOnlyText;
    }

    private boolean needsVisit(ShapePlan plan, FilledShape<?> markup) {
        return checklist(plan, markup) != Checklist.NOTHING || !plan.certainProblems.isEmpty();
    }

    private void checkItems(Frame frame, PlanHole hole, Items items) {
        FilledShape<?> sample = items.sampleOfAll();
        if (sample == null || needsVisit(hole.planOf(sample), sample)) {
            for (int i = 0; i < items.size(); i++) {
                checkContent(frame, hole, items.get(i));
            }
        }
    }

    private void checkContent(Frame frame, PlanHole hole, Object content) {
        if (content instanceof FilledShape<?> markup) {
            ShapePlan plan = hole.planOf(markup);
            if (needsVisit(plan, markup)) {
                visit(new Frame(plan, markup, frame, hole));
            }
        } else if (!hole.enclosure().takesAnyText) {
            String text = content.toString();
            if (!text.isEmpty()) {
                report(hole.enclosure().checkText(text, content instanceof Trusted, hole.location()), frame);
            }
        }
    }

    private void checkTag(Frame frame, PlanTag tag, FilledShape<?> markup) {
        if (tag.hasSpread && tag.isChecked()) {
            checkMergedAttributes(frame, tag, tag.merged(markup));
        }
        ContentCheck content = tag.contentCheckAtRender;
        if (content != null && !new ContentTally(content).accepts(tag.children, markup)) {
            new TagView(frame, tag).check(problems, content);
        }
        Rule[] rules = forRenderer ? tag.undecidedRulesForRenderer : tag.undecidedRules;
        if (rules.length > 0) {
            new TagView(frame, tag).check(problems, rules);
        }
    }

    private void checkMergedAttributes(Frame frame, PlanTag tag, List<PlanBinding> bindings) {
        for (PlanBinding binding : bindings) {
            checkAttribute(frame, tag, binding, true);
        }
        AttributeCheck.missing(tag, bindings).forEach(missing -> report(missing, frame));
    }

    private void checkAttribute(Frame frame, PlanTag tag, PlanBinding binding, boolean valueIsUnchecked) {
        Object value = binding.value(frame.filled());
        if (valueIsUnchecked) {
            report(tag.outside.schema.attributeCheck.check(tag, binding, value), frame);
        }
        AttributeModel attribute = binding.definition();
        if (value instanceof FilledShape<?> content && binding.takesMarkup()) {
            checkMarkupIn(frame, tag, binding, content);
        } else if (value != null && attribute != null && attribute.uniqueIn() != null) {
            if (unique == null) {
                unique = new UniqueValues();
            }
            report(unique.add(frame, tag, binding, value), frame);
        }
    }

    private void checkMarkupIn(Frame frame, PlanTag tag, PlanBinding binding, FilledShape<?> content) {
        // Making an element does not look into its attributes, so their depth is counted here.
        int outerNesting = nestingInAttributes;
        nestingInAttributes += content.nesting();
        if (nestingInAttributes > Limits.HOLE_DEPTH) {
            throw Limits.tooDeep(frame.nearest(binding.location()));
        }
        visit(tag.markupIn(binding.name(), binding.location()).frameAround(content, frame));
        nestingInAttributes = outerNesting;
    }

    private void report(@Nullable Problem problem, Frame frame) {
        if (problem != null) {
            Location location = frame.nearest(problem.location());
            problems.accept(new Problem(location, problem.code(), problem.message(), problem.advice()));
        }
    }

    /** Adds the line of the hole to a problem of placement, since the markup may be fine and the hole the mistake. */
    private static Problem withPlacer(Problem problem, Frame frame) {
        Location placer = frame.nearest(Location.UNKNOWN);
        if (!PLACEMENT_CODES.contains(problem.code())
                || placer.line() == 0
                || problem.location().line() == 0) {
            return problem;
        }
        String advice = ("It was put there at " + placer + ". " + problem.advice()).strip();
        return new Problem(problem.location(), problem.code(), problem.message(), advice);
    }
}
