package dev.jsx4j.lsp.completion;

import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.Documentation;
import dev.jsx4j.lsp.analysis.TagAttribute;
import dev.jsx4j.lsp.text.ClientAbilities;
import dev.jsx4j.lsp.text.CompletionProbe;
import dev.jsx4j.lsp.text.IdentifierBounds;
import dev.jsx4j.lsp.text.SyntaxPosition;
import dev.jsx4j.lsp.text.TemplateLiterals;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Place;
import dev.jsx4j.tooling.Sketch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;

/** Offers what can stand at the caret of a {@link CompletionProbe}. */
public final class Completions {
    private final Analysis analysis;
    private final int caret;
    private final SyntaxPosition place;
    private final CompletionOffers offers;

    /** The document's own text, without the probe's word. */
    private final String text;

    /** Whether the editor should ask again after the next letter. */
    private boolean isIncomplete;

    private Completions(Analysis analysis, int caret, ClientAbilities abilities) {
        this.analysis = analysis;
        this.caret = caret;
        this.place = analysis.placeAt(caret);
        this.offers = new CompletionOffers(analysis.document(), caret, abilities);
        this.text = analysis.document().source().text();
    }

    public static CompletionList of(Analysis analysis, int caret, ClientAbilities abilities) {
        return new Completions(analysis, caret, abilities).collect();
    }

    private CompletionList collect() {
        offers.replace(place.start(), caret);
        switch (place.part()) {
            case TAG_NAME -> tags();
            case CLOSING_NAME -> closingTag(place.tag(), "");
            case ATTRIBUTE_NAME -> attributes();
            case LITERAL_VALUE -> literalValues();
            case JAVA -> java();
            case OTHER -> {}
        }
        return new CompletionList(isIncomplete, offers.items());
    }

    private void tags() {
        // Components that are not imported are looked for by the letters that have been typed.
        isIncomplete = place.start() == caret || Character.isUpperCase(text.charAt(place.start()));
        List<TagNode> ancestors = place.ancestors();
        TagNode parent = ancestors.isEmpty() ? null : ancestors.get(ancestors.size() - 1);
        if (parent != null && place.start() == caret && parent.closeStart() == parent.end()) {
            closingTag(parent, "/");
        }
        List<Place> contexts = analysis.contextsOf(place);
        Predicate<String> fits = analysis.tagsFitting(place);
        contexts.stream()
                .flatMap(context -> context.allowedElements().stream())
                .filter(element -> element.tagPattern() == null && fits.test(element.tag()))
                .sorted(Comparator.comparing(ElementSpec::tag))
                .forEach(it ->
                        offers.add(it.tag(), CompletionItemKind.Property, it.tag(), Documentation.of(it, it.tag())));
        if (contexts.stream()
                .anyMatch(it -> it.parent() == null
                        || !it.parent().content().expression().isEmpty())) {
            ComponentCompletions.offer(analysis, caret, text.substring(place.start(), caret), offers);
        }
    }

    private void closingTag(TagNode tag, String slash) {
        // The parser puts a stray closing tag in a fragment that is not in the text.
        if (tag.openEnd() > tag.start()) {
            int end = slash.isEmpty() && text.startsWith(">", IdentifierBounds.end(text, caret))
                    ? IdentifierBounds.end(text, caret)
                    : caret;
            String bracket = text.startsWith(">", end) ? "" : ">";
            offers.replace(place.start(), end);
            // Without the bracket in the filter, typing one closes the list.
            offers.add(slash + tag.name() + ">", CompletionItemKind.Property, slash + tag.name() + bracket, null)
                    .setFilterText(slash + tag.name());
        }
    }

    private void attributes() {
        Set<String> taken = new HashSet<>();
        for (AttributeNode attribute : place.tag().attributes()) {
            if (attribute instanceof AttributeNode.Named named) {
                taken.add(named.name());
            }
        }
        int end = IdentifierBounds.end(text, caret);
        boolean hasValue = end > place.start() && text.startsWith("=", end);
        offers.replace(place.start(), hasValue ? end : caret);
        List<TagAttribute> attributes = new ArrayList<>(TagAttribute.allOf(analysis, place));
        attributes.removeIf(it -> taken.contains(it.name())
                || (it.declaration() != null && it.name().equals("children")));
        attributes.sort(Comparator.comparing(attribute -> !attribute.required()));
        for (TagAttribute attribute : attributes) {
            String value = attribute.syntax().around(CompletionOffers.CARET);
            offers.add(
                    attribute.name(),
                    CompletionItemKind.Field,
                    attribute.name() + (hasValue ? "" : value),
                    attribute.documentation());
        }
    }

    private void literalValues() {
        boolean quoted = place.start() < caret && "\"'".indexOf(text.charAt(place.start())) >= 0;
        int start = quoted ? place.start() + 1 : place.start();
        if (text.substring(start, caret).lines().count() > 1) {
            return;
        }
        if (place.attribute() != null && place.attribute().name().equals(Sketch.ALLOW)) {
            // Its value is a list of codes, and the last is being typed.
            start = Math.max(start, text.lastIndexOf(' ', caret - 1) + 1);
        }
        offers.replace(start, IdentifierBounds.end(text, caret));
        for (Object option : options()) {
            if (option instanceof String value) {
                String written = TemplateLiterals.inQuotes(value);
                offers.add(value, CompletionItemKind.EnumMember, quoted ? written : "\"" + written + "\"", null);
            } else if (!quoted) {
                javaOf(option)
                        .ifPresent(java -> offers.add(java, CompletionItemKind.EnumMember, "{" + java + "}", null));
            }
        }
    }

    private void java() {
        int start = IdentifierBounds.start(text, caret);
        offers.replace(start, caret);
        if (start == place.code().start()) {
            for (Object option : options()) {
                javaOf(option).ifPresent(java -> offers.add(java, CompletionItemKind.EnumMember, java, null));
            }
        }
        boolean hasArguments = text.startsWith("(", IdentifierBounds.end(text, caret));
        isIncomplete = JavaCompletions.offer(analysis, caret, text.substring(start, caret), hasArguments, offers);
    }

    private List<Object> options() {
        return TagAttribute.at(analysis, place).map(TagAttribute::options).orElse(List.of());
    }

    private Optional<String> javaOf(Object option) {
        if (option instanceof VariableElement constant) {
            return analysis.symbols()
                    .map(symbols -> symbols.nameAt(caret, (TypeElement) symbols.types.asElement(constant.asType()))
                            + "." + constant);
        } else if (option instanceof String value) {
            return Optional.of(TemplateLiterals.java(value));
        }
        return Optional.of(option)
                .filter(it -> it instanceof Number || it instanceof Boolean)
                .map(String::valueOf);
    }
}
