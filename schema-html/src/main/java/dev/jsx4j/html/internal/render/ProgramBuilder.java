package dev.jsx4j.html.internal.render;

import dev.jsx4j.html.internal.safety.ElementPolicy;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a plan into a {@link Program}: it encodes all that is constant, once, and makes a step of all that is not. */
final class ProgramBuilder {
    /** The obsolete elements that have no end tag. The schema lacks them, but a {@code jsx4j:allow} admits them. */
    private static final Set<String> OBSOLETE_VOID = Set.of("basefont", "bgsound", "frame", "keygen", "param");
    /** The elements that take no text by the schema, and in whose text a browser reads no entities. */
    private static final Set<String> VERBATIM = Set.of("iframe", "noembed", "noframes", "plaintext", "xmp");

    private final List<Constant> constants = new ArrayList<>();
    private final List<Program.Step> steps = new ArrayList<>();
    /** The constant bytes since the last step. */
    private final PageBuffer pending;

    private ProgramBuilder(PageBuffer pending) {
        this.pending = pending;
    }

    static Program build(Plan plan) {
        try (PageBuffer pending = new PageBuffer(null)) {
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
                step(new ContentStep(hole, ElementPolicy.takesData(parent)));
            } else if (part instanceof Plan.Tag tag) {
                tag(tag, parent);
            }
        }
    }

    /** A switch on the enum would be one more class for the first render to load. */
    private void tag(Plan.Tag tag, @Nullable Definition parent) {
        ElementPolicy policy = ElementPolicy.of(tag, parent);
        if (policy == ElementPolicy.WHOLE) {
            element(tag, parent);
        } else if (policy == ElementPolicy.RAW_MARKUP) {
            rawMarkup(tag, parent);
        } else if (policy == ElementPolicy.CONTENT_ONLY) {
            content(tag.children(), tag.definition());
        }
    }

    private void element(Plan.Tag tag, @Nullable Definition parent) {
        Definition definition = tag.definition();
        Map<String, Object> traits = definition.traits();
        if (traits.get("writtenAs") instanceof List<?> delimiters && delimiters.size() == 2) {
            step(new DelimiterStep(tag, String.valueOf(delimiters.get(0))));
            content(tag.children(), definition);
            step(new DelimiterStep(tag, String.valueOf(delimiters.get(1))));
            return;
        } else if (parent == null && definition.id().equals("html")) {
            step(new DoctypeStep(tag));
        }
        markup("<" + tag.name());
        attributes(tag);
        boolean isVoid = definition.isDefined() ? traits.containsKey("void") : OBSOLETE_VOID.contains(tag.name());
        if (traits.containsKey("selfClosing") && (isVoid || tag.children().isEmpty())) {
            markup("/>");
        } else if (isVoid) {
            markup(">");
        } else {
            markup(">");
            body(tag, traits);
            markup("</" + tag.name() + ">");
        }
    }

    private void body(Plan.Tag tag, Map<String, Object> traits) {
        if (traits.containsKey("dropsLeadingNewline") || tag.name().equals("listing")) {
            step(new LeadingNewline(tag.children()));
        }
        // Beside a hole, an unescaped literal such as "<" could join with data to make a tag.
        if (traits.containsKey("rawText") || (VERBATIM.contains(tag.name()) && isAllText(tag))) {
            rawText(tag);
        } else {
            content(tag.children(), tag.definition());
        }
    }

    private void attributes(Plan.Tag tag) {
        List<Plan.Binding> bindings = tag.bindings();
        if (bindings == null) {
            step(AttributeStep.ofSpread(tag));
        } else {
            for (Plan.Binding binding : bindings) {
                attribute(AttributeStep.of(tag, binding), binding.constant());
            }
        }
        if (NonceStep.mayApply(tag)) {
            step(new NonceStep(tag));
        }
    }

    /** A list counts as data even where it is constant, so a renderer's settings may change how it is written. */
    private void attribute(AttributeStep attribute, @Nullable Object constant) {
        if (constant != null && !(constant instanceof List<?>)) {
            attribute.writeWhole(constant, pending);
        } else {
            pending.write(attribute.opening());
            step(attribute);
        }
    }

    private void rawMarkup(Plan.Tag tag, @Nullable Definition parent) {
        if (parent != null) {
            rawText(tag);
            return;
        }
        step((markup, out) -> {
            String text = RawText.of(tag, markup);
            out.rendering.noteRootMarkup(text);
            out.write(text, Escaping.NONE);
        });
    }

    private void rawText(Plan.Tag tag) {
        if (isAllText(tag)) {
            markup(RawText.of(tag, null));
        } else {
            step((markup, out) -> out.write(RawText.of(tag, markup), Escaping.NONE));
        }
    }

    private static boolean isAllText(Plan.Tag tag) {
        return tag.children().stream().allMatch(Plan.Text.class::isInstance);
    }

    private void markup(String markup) {
        pending.write(markup, Escaping.NONE);
    }

    private void step(Program.Step step) {
        constants.add(Constant.of(pending.takeBytes()));
        steps.add(step);
    }
}
