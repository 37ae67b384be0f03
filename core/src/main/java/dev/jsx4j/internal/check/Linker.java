package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks all that a shape settles, and notes what its values have yet to. The compiler runs this on each markup
 * expression, and a renderer once for each shape and context.
 */
final class Linker {
    private final LoadedSchema schema;
    private final ShapePlan plan;
    private final List<PlanHole> holes = new ArrayList<>();
    private final List<OpenAttribute> openAttributes = new ArrayList<>();
    /** Set while one of a root tag's definitions is tried out. */
    private final @Nullable ElementModel trial;

    private Linker(Context context, @Nullable ElementModel trial) {
        this.schema = context.schema;
        this.plan = new ShapePlan(context);
        this.trial = trial;
    }

    static ShapePlan link(Shape shape, Context context) {
        Class<?> host = shape.host();
        if (host != null && host != context.schema.host) {
            throw wrongHost(shape, host, context.schema);
        }
        return new Linker(context, null).link(shape.parts());
    }

    private ShapePlan link(List<Shape.Part> parts) {
        plan.parts = parts(parts, null, plan.context);
        if (plan.parts.stream().allMatch(PlanTag.class::isInstance)) {
            plan.symbols =
                    plan.parts.stream().mapToInt(tag -> ((PlanTag) tag).symbol).toArray();
        }
        // Rules come last, since they may look at any part of the shape.
        UniqueValues unique = new UniqueValues();
        Frame unfilled = new Frame(plan, null, null, null);
        RuleTrial rules = new RuleTrial(unfilled);
        for (PlanTag tag : plan.tags) {
            if (tag.definition().isDefined()) {
                rules.run(tag);
            }
        }
        for (OpenAttribute attribute : openAttributes) {
            checkUnique(attribute, unfilled, unique);
        }
        plan.open = Checklist.of(
                openAttributes, plan.tags.stream().filter(PlanTag::isOpen).toList(), holes);
        plan.openGivenStringAttributes = plan.open.givenStringAttributes();
        plan.openGivenOnlyText = plan.openGivenStringAttributes.givenNoMarkup();
        return plan;
    }

    private List<Plan.Part> parts(List<Shape.Part> parts, @Nullable PlanTag parent, Context context) {
        List<Plan.Part> linked = new ArrayList<>(parts.size());
        for (Shape.Part part : parts) {
            if (part instanceof Shape.Tag tag) {
                linked.add(tag(tag, parent, context));
            } else if (part instanceof Shape.Text text) {
                report(context.checkText(text.text(), true, text.location()));
                linked.add(new Plan.Text(text.text()));
            } else if (part instanceof Shape.Hole hole) {
                PlanHole open = new PlanHole(hole.slot(), context, parent, hole.location());
                holes.add(open);
                linked.add(open);
            }
        }
        return List.copyOf(linked);
    }

    private PlanTag tag(Shape.Tag source, @Nullable PlanTag parent, Context context) {
        ElementModel definition = trial != null && parent == null ? trial : define(source, context);
        PlanTag tag = new PlanTag(source, definition, parent, context);
        plan.tags.add(tag);
        report(
                definition.isDefined()
                        ? context.checkElement(definition, source.name(), source.location())
                        : PlacementProblems.unknownElement(schema.model(), source.name(), source.location()));
        bind(tag);
        if (definition.isDefined()) {
            checkAttributes(tag);
        }
        tag.children = parts(source.children(), tag, tag.inside);
        return tag;
    }

    private ElementModel define(Shape.Tag source, Context context) {
        List<ElementModel> candidates = context.definitionsOf(source.name());
        if (candidates.size() > 1) {
            for (ElementModel candidate : candidates) {
                if (new Linker(context, candidate)
                        .link(List.of(source))
                        .problems()
                        .isEmpty()) {
                    return candidate;
                }
            }
        }
        return candidates.isEmpty() ? schema.model().undefined(source.name()) : candidates.get(0);
    }

    private static void bind(PlanTag tag) {
        ElementModel element = tag.definition();
        for (Shape.Setting setting : tag.source.settings()) {
            if (setting instanceof Shape.Literal literal) {
                Object value = literal.value() instanceof String text ? Trusted.of(text) : literal.value();
                AttributeModel attribute = element.attribute(literal.name());
                tag.named.add(
                        new PlanBinding(literal.name(), attribute, value, PlanBinding.NO_SLOT, literal.location()));
            } else if (setting instanceof Shape.Bound bound) {
                AttributeModel attribute = element.attribute(bound.name());
                tag.named.add(new PlanBinding(bound.name(), attribute, null, bound.slot(), bound.location()));
            }
        }
    }

    private void checkAttributes(PlanTag tag) {
        // With a spread, each render checks the merged attributes afresh.
        List<Problem> found = tag.hasSpread ? plan.foreseenProblems : plan.certainProblems;
        Set<String> names = new HashSet<>();
        for (PlanBinding binding : tag.named) {
            AttributeModel attribute = binding.definition();
            if (!names.add(binding.name())) {
                report(AttributeProblems.repeated(tag.name(), binding.name(), binding.location()));
            } else if (attribute == null || binding.constant() != null) {
                Problem problem = schema.attributeCheck.check(tag, binding, binding.constant());
                if (problem != null) {
                    found.add(problem);
                }
            }
            if (attribute != null && !tag.hasSpread && (binding.constant() == null || attribute.uniqueIn() != null)) {
                openAttributes.add(new OpenAttribute(
                        tag, binding, schema.attributeCheck.safeLengths(attribute), attribute.uniqueIn()));
            }
        }
        for (String required : tag.definition().required()) {
            if (!tag.hasSpread && !names.contains(required)) {
                report(AttributeProblems.missing(tag.name(), required, tag.location()));
            }
        }
    }

    private void checkUnique(OpenAttribute attribute, Frame unfilled, UniqueValues unique) {
        Object value = attribute.binding().constant();
        Problem problem = value == null ? null : unique.add(unfilled, attribute.tag(), attribute.binding(), value);
        if (problem != null) {
            plan.foreseenProblems.add(problem);
        }
    }

    private void report(@Nullable Problem problem) {
        if (problem != null) {
            plan.certainProblems.add(problem);
        }
    }

    private static MarkupException wrongHost(Shape shape, Class<?> host, LoadedSchema schema) {
        Location location = !shape.parts().isEmpty() && shape.parts().get(0) instanceof Shape.Tag tag
                ? tag.location()
                : Location.UNKNOWN;
        return new MarkupException(new Problem(
                location,
                Codes.WRONG_HOST,
                "an Element<" + host.getSimpleName() + "> cannot be rendered as " + schema.id(),
                "Only an Element<" + schema.host.getSimpleName() + "> can."));
    }
}
