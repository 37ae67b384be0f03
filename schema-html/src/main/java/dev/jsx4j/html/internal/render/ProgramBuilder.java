package dev.jsx4j.html.internal.render;

import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encodes all of a plan that is constant, once. */
final class ProgramBuilder {
    private final List<Constant> constants = new ArrayList<>();
    private final List<Program.Step> steps = new ArrayList<>();
    private final Output pending;

    private ProgramBuilder(Output pending) {
        this.pending = pending;
    }

    static Program build(Plan plan) {
        try (Output pending = new Output(null)) {
            ProgramBuilder builder = new ProgramBuilder(pending);
            builder.content(plan.parts(), plan.parent());
            builder.constants.add(Constant.of(pending.takeBytes()));
            return new Program(builder.constants, builder.steps);
        }
    }

    private void content(List<Plan.Part> parts, @Nullable Definition parent) {
        for (Plan.Part part : parts) {
            if (part instanceof Plan.Text text) {
                pending.write(text.text(), Escaping.TEXT);
            } else if (part instanceof Plan.Hole hole) {
                step(new ContentStep(hole, parent == null || !parent.trustedOnly()));
            } else if (part instanceof Plan.Tag tag) {
                element(tag, parent);
            }
        }
    }

    private void element(Plan.Tag tag, @Nullable Definition parent) {
        Definition definition = tag.definition();
        if (definition.id().equals(RawText.MARKUP_ELEMENT)) {
            rawText(tag);
        } else if (definition.isDefined()) {
            if (parent == null && definition.id().equals("html")) {
                markup("<!DOCTYPE html>");
            }
            definedElement(tag, definition.traits());
        } else if (parent == null || !parent.trustedOnly()) {
            content(tag.children(), definition);
        }
    }

    private void definedElement(Plan.Tag tag, Map<String, Object> traits) {
        markup("<" + Names.checked(tag.name()));
        attributes(tag);
        markup(">");
        if (traits.containsKey("void")) {
            return;
        }
        if (traits.containsKey("dropsLeadingNewline")) {
            step(new LeadingNewline(tag.children()));
        }
        if (traits.containsKey("rawText")) {
            rawText(tag);
        } else {
            content(tag.children(), tag.definition());
        }
        markup("</" + tag.name() + ">");
    }

    private void attributes(Plan.Tag tag) {
        List<Plan.Binding> bindings = tag.bindings();
        if (bindings == null) {
            step(AttributeStep.ofSpread(tag));
            return;
        }
        for (Plan.Binding binding : bindings) {
            AttributeStep attribute = AttributeStep.of(binding);
            Object constant = binding.constant();
            if (constant != null) {
                attribute.writeValue(constant, pending);
            } else {
                pending.write(attribute.opening());
                step(attribute);
            }
        }
    }

    private void rawText(Plan.Tag tag) {
        if (tag.children().stream().allMatch(Plan.Text.class::isInstance)) {
            pending.write(RawText.of(tag, null), Escaping.NONE);
        } else {
            step((markup, out) -> out.write(RawText.of(tag, markup), Escaping.NONE));
        }
    }

    private void markup(String markup) {
        pending.write(markup, Escaping.NONE);
    }

    private void step(Program.Step step) {
        constants.add(Constant.of(pending.takeBytes()));
        steps.add(step);
    }
}
