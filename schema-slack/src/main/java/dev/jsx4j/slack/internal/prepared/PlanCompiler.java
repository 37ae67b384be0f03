package dev.jsx4j.slack.internal.prepared;

import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Plan;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns core's plan of a template into {@link Part}s, looking up each tag's form and each attribute's field. Core keeps
 * the result with the plan, so this runs once for a template and not in each render.
 */
public final class PlanCompiler implements Function<Plan, Part[]> {
    private final Forms forms;

    public PlanCompiler(Forms forms) {
        this.forms = forms;
    }

    @Override
    public Part[] apply(Plan plan) {
        Definition parent = plan.parent();
        return parts(plan.parts(), parent == null ? null : forms.of(parent));
    }

    private Part[] parts(List<Plan.Part> parts, @Nullable Form parent) {
        Part[] compiled = new Part[parts.size()];
        for (int i = 0; i < compiled.length; i++) {
            if (parts.get(i) instanceof Plan.Tag tag) {
                compiled[i] = tag(tag, parent);
            } else if (parts.get(i) instanceof Plan.Text text) {
                compiled[i] = new Part.Text(text.text(), true);
            } else {
                compiled[i] = new Part.Hole((Plan.Hole) parts.get(i), this);
            }
        }
        return compiled;
    }

    private PreparedTag tag(Plan.Tag tag, @Nullable Form parent) {
        Form form = forms.of(tag.definition());
        Part[] children = parts(tag.children(), form);
        Field place = parent == null ? null : parent.fieldOf(form);
        List<Plan.Binding> bindings = tag.bindings();
        return bindings != null
                ? PreparedTag.of(form, place, tag.location(), settings(bindings, form, parent), children)
                : PreparedTag.withSpread(
                        form, place, tag.location(), markup -> settings(tag.bindings(markup), form, parent), children);
    }

    private static Setting[] settings(List<Plan.Binding> bindings, Form form, @Nullable Form parent) {
        Setting[] settings = new Setting[bindings.size()];
        for (int i = 0; i < settings.length; i++) {
            Plan.Binding binding = bindings.get(i);
            Field field = form.fieldOf(binding.name(), parent);
            Object constant = binding.constant();
            String json = constant instanceof Trusted literal && field.kind() == Kind.VALUE
                    ? field.key() + Json.write(literal.text()) + ","
                    : null;
            settings[i] = new Setting(binding.name(), field, constant, constant == null ? binding : null, json);
        }
        return settings;
    }
}
