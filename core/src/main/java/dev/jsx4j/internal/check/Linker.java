package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.value.SafeLengths;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a shape into a plan for one {@link Enclosure}: it gives each tag its definition, checks all that needs no
 * values, and lists what each render must still check. The compiler runs this on each markup expression, and a renderer
 * once for each shape and enclosure.
 */
final class Linker {
    private final LoadedSchema schema;
    private final ShapePlan plan;
    private final List<PlanHole> holes = new ArrayList<>();
    private final List<OpenAttribute> openAttributes = new ArrayList<>();

    private @Nullable UniqueValues unique;

    /** The definition that the top-level tag is given, or {@code null} to find it by the tag's name. */
    private final @Nullable ElementModel topDefinition;

    private Linker(Enclosure enclosure, @Nullable ElementModel topDefinition) {
        this.schema = enclosure.schema;
        this.plan = new ShapePlan(enclosure);
        this.topDefinition = topDefinition;
    }

    /** Links one tag as if its name had this definition. */
    static ShapePlan linkAs(ElementModel definition, Shape.Tag tag, Enclosure enclosure) {
        return new Linker(enclosure, definition).link(List.of(tag));
    }

    /** Returns whether a setting is a {@code jsx4j:allow}, which never becomes an attribute. */
    static boolean isAllowance(Shape.Setting setting) {
        return (setting instanceof Shape.Literal literal && literal.name().equals(Shape.ALLOW))
                || (setting instanceof Shape.Bound bound && bound.name().equals(Shape.ALLOW));
    }

    static ShapePlan link(Shape shape, Enclosure enclosure) {
        Class<?> host = shape.host();
        if (host != null && host != enclosure.schema.host) {
            throw wrongHost(shape, host, enclosure.schema);
        }
        return new Linker(enclosure, null).link(shape.parts());
    }

    private ShapePlan link(List<Shape.Part> parts) {
        plan.parts = parts(parts, null, plan.enclosure);
        plan.symbols = symbolsOf(plan.parts);
        // Rules come last, since they may look at any part of the shape.
        Frame unfilled = new Frame(plan, null, null, null);
        RuleTrial rules = new RuleTrial(unfilled);
        List<PlanTag> openTags = new ArrayList<>();
        for (PlanTag tag : plan.tags) {
            if (tag.isChecked()) {
                rules.run(tag);
            }
            if (tag.needsCheckAtRender()) {
                openTags.add(tag);
            }
        }
        for (OpenAttribute attribute : openAttributes) {
            checkUnique(attribute, unfilled);
        }
        plan.allChecks = Checklist.of(openAttributes, openTags, holes);
        plan.checksGivenStringAttributes = plan.allChecks.givenStringAttributes();
        plan.checksGivenOnlyText = plan.checksGivenStringAttributes.givenNoMarkup();
        return plan;
    }

    private List<Plan.Part> parts(List<Shape.Part> parts, @Nullable PlanTag parent, Enclosure enclosure) {
        List<Plan.Part> linked = new ArrayList<>(parts.size());
        for (Shape.Part part : parts) {
            if (part instanceof Shape.Tag tag) {
                linked.add(tag(tag, parent, enclosure));
            } else if (part instanceof Shape.Text text) {
                report(enclosure.checkText(text.text(), true, text.location()));
                linked.add(new Plan.Text(text.text()));
            } else if (part instanceof Shape.Hole hole) {
                PlanHole open = new PlanHole(hole.slot(), enclosure, parent, hole.location());
                holes.add(open);
                linked.add(open);
            }
        }
        return List.copyOf(linked);
    }

    private PlanTag tag(Shape.Tag source, @Nullable PlanTag parent, Enclosure enclosure) {
        ElementModel definition = topDefinition != null && parent == null ? topDefinition : define(source, enclosure);
        PlanTag tag = new PlanTag(source, definition, parent, enclosure);
        plan.tags.add(tag);
        if (!definition.isDefined()) {
            report(tag.waivers.apply(
                    PlacementProblems.unknownElement(schema.model(), source.name(), source.location())));
        } else if (!definition.isAttribute()) {
            report(enclosure.checkElement(definition, source.name(), source.location(), tag.waivers));
        }
        for (Shape.Setting setting : source.settings()) {
            bind(tag, setting);
        }
        if (tag.isChecked()) {
            checkAttributes(tag);
        }
        tag.children = parts(source.children(), tag, tag.inside);
        return tag;
    }

    /** With no parent to decide, a tag that has several definitions gets the first under which it is valid. */
    private ElementModel define(Shape.Tag source, Enclosure enclosure) {
        List<ElementModel> candidates = enclosure.definitionsOf(source.name());
        if (candidates.size() > 1) {
            for (ElementModel candidate : candidates) {
                if (linkAs(candidate, source, enclosure).problems().isEmpty()) {
                    return candidate;
                }
            }
        }
        return candidates.isEmpty() ? schema.model().undefined(source.name()) : candidates.get(0);
    }

    private void bind(PlanTag tag, Shape.Setting setting) {
        ElementModel element = tag.definition();
        if (setting instanceof Shape.Literal literal && !isAllowance(literal)) {
            AttributeModel attribute = element.attribute(literal.name());
            Object value = literal.value() instanceof String text ? Trusted.of(text) : literal.value();
            tag.named.add(new PlanBinding(
                    literal.name(),
                    attribute,
                    PlanBinding.formFor(attribute, value),
                    PlanBinding.LITERAL,
                    literal.location()));
        } else if (setting instanceof Shape.Bound bound && isAllowance(bound)) {
            report(AttributeProblems.allowanceFromData(bound.location()));
        } else if (setting instanceof Shape.Bound bound) {
            AttributeModel attribute = element.attribute(bound.name());
            tag.named.add(new PlanBinding(bound.name(), attribute, null, bound.slot(), bound.location()));
        }
    }

    private void checkAttributes(PlanTag tag) {
        // With a spread, each render checks the merged attributes afresh.
        List<Problem> found = tag.hasSpread ? plan.foreseenProblems : plan.certainProblems;
        Set<String> names = new HashSet<>();
        for (PlanBinding binding : tag.named) {
            AttributeModel attribute = binding.definition();
            boolean isData = binding.constant() == null;
            if (!names.add(binding.name())) {
                report(AttributeProblems.repeated(tag.name(), binding.name(), binding.location()));
            } else if (attribute == null && isData && AttributeCheck.allowsUnknownAttributes(tag)) {
                // The build refuses this. A render may meet it too, as a literal that a component has forwarded.
                plan.foreseenProblems.add(AttributeProblems.unknownFromData(tag.name(), binding));
                leaveToRender(tag, binding, SafeLengths.NONE, null);
            } else if (attribute == null || !isData) {
                Problem problem = schema.attributeCheck.check(tag, binding, binding.constant());
                if (problem != null) {
                    found.add(problem);
                }
            }
            if (binding.takesMarkup()) {
                foreseeText(tag, binding);
            }
            if (attribute != null && (isData || attribute.uniqueIn() != null || binding.takesMarkup())) {
                leaveToRender(tag, binding, schema.attributeCheck.safeLengths(attribute), attribute.uniqueIn());
            }
        }
        if (!tag.hasSpread) {
            plan.certainProblems.addAll(AttributeCheck.missing(tag, tag.named));
        }
    }

    /** Checks quoted text in an attribute that takes markup, which a render checks again with the rest of such markup. */
    private void foreseeText(PlanTag tag, PlanBinding binding) {
        Enclosure inside =
                tag.markupIn(binding.name(), binding.location()).hole().enclosure();
        if (binding.constant() instanceof FilledShape<?> literal && literal.value(0) instanceof Trusted text) {
            Optional.ofNullable(inside.checkText(text.text(), true, binding.location()))
                    .ifPresent(plan.foreseenProblems::add);
        }
    }

    private void leaveToRender(PlanTag tag, PlanBinding binding, SafeLengths safe, @Nullable List<String> uniqueIn) {
        if (!tag.hasSpread) {
            openAttributes.add(new OpenAttribute(tag, binding, safe, uniqueIn));
        }
    }

    private void checkUnique(OpenAttribute attribute, Frame unfilled) {
        Object value = attribute.binding().constant();
        if (value == null || !attribute.isUnique()) {
            return;
        } else if (unique == null) {
            unique = new UniqueValues();
        }
        Problem problem = unique.add(unfilled, attribute.tag(), attribute.binding(), value);
        if (problem != null) {
            plan.foreseenProblems.add(problem);
        }
    }

    private void report(@Nullable Problem problem) {
        if (problem != null) {
            plan.certainProblems.add(problem);
        }
    }

    private static int @Nullable [] symbolsOf(List<Plan.Part> parts) {
        int[] symbols = new int[parts.size()];
        for (int i = 0; i < symbols.length; i++) {
            if (!(parts.get(i) instanceof PlanTag tag)) {
                return null;
            }
            symbols[i] = tag.symbol;
        }
        return symbols;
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
