package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.html.internal.safety.ElementPolicy;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Folds a checked page through a factory, with the elements, attributes and text that this renderer would write. */
final class SafeFold<R> {
    /** The results for one element's content, with neighbouring texts joined. */
    private final class Siblings {
        private final List<R> results = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        /** Ends the text so far, and returns the list to add an element to. */
        List<R> results() {
            if (!text.isEmpty()) {
                results.add(factory.text(text.toString()));
                text.setLength(0);
            }
            return results;
        }
    }

    private final Factory<R> factory;
    private final Function<String, R> rawMarkup;
    private final Rendering rendering;

    SafeFold(Factory<R> factory, Function<String, R> rawMarkup, Rendering rendering) {
        this.factory = factory;
        this.rawMarkup = rawMarkup;
        this.rendering = rendering;
    }

    List<R> foldRoot(Plan plan, Markup<?> markup) {
        Siblings roots = new Siblings();
        addParts(plan.parts(), null, markup, roots);
        return roots.results();
    }

    private void addParts(List<Plan.Part> parts, @Nullable Definition parent, Markup<?> markup, Siblings into) {
        for (Plan.Part part : parts) {
            if (part instanceof Plan.Text literal) {
                into.text.append(literal.text());
            } else if (part instanceof Plan.Hole hole) {
                addContent(hole, hole.value(markup), parent, into);
            } else if (part instanceof Plan.Tag tag) {
                switch (ElementPolicy.of(tag, parent)) {
                    case WHOLE -> into.results().add(element(tag, markup));
                    case RAW_MARKUP -> into.results().add(rawMarkup.apply(RawText.of(tag, markup)));
                    case CONTENT_ONLY -> addParts(tag.children(), tag.definition(), markup, into);
                    case NOTHING -> {}
                }
            }
        }
    }

    private void addContent(Plan.Hole hole, @Nullable Object content, @Nullable Definition parent, Siblings into) {
        if (content instanceof Markup<?> nested) {
            addParts(hole.planOf(nested).parts(), parent, nested, into);
        } else if (content instanceof Sequence items) {
            for (int i = 0; i < items.size(); i++) {
                addContent(hole, items.get(i), parent, into);
            }
        } else if (content instanceof Trusted || (content != null && ElementPolicy.takesData(parent))) {
            into.text.append(content);
        }
    }

    private R element(Plan.Tag tag, Markup<?> markup) {
        Siblings children = new Siblings();
        if (tag.definition().traits().containsKey("rawText")) {
            children.text.append(RawText.of(tag, markup));
        } else if (!tag.definition().traits().containsKey("void")) {
            addParts(tag.children(), tag.definition(), markup, children);
        }
        return factory.create(tag.name(), attributes(tag, markup), children.results());
    }

    private Map<String, Object> attributes(Plan.Tag tag, Markup<?> markup) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (Plan.Binding binding : tag.bindings(markup)) {
            AttributeForm form = AttributeForm.of(tag, binding);
            String text = form.text(form.value(markup), rendering);
            if (text != null) {
                attributes.put(binding.name(), text);
            }
        }
        String nonce = NonceStep.nonceFor(tag, markup, rendering);
        if (nonce != null) {
            attributes.put("nonce", nonce);
        }
        return Collections.unmodifiableMap(attributes);
    }
}
