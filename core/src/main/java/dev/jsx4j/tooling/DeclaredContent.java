package dev.jsx4j.tooling;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.internal.check.ChildRules;
import dev.jsx4j.internal.content.Automaton;
import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The content model of a {@link dev.jsx4j.Holds} annotation, such as {@code heading? item+}.
 *
 * <p>It goes by tags. Which of a tag's definitions an element has depends on its parent, and declared content has none
 * yet. The problems that it returns have no location.
 */
public final class DeclaredContent {
    /** The code for a model that cannot be read, or that stands on something which holds no elements. */
    public static final String INVALID = "invalid-holds";

    /**
     * Something that declared content may hold, and that cannot stand in some place.
     *
     * @param subject such as {@code <item>} or {@code text}, with which the problem's message starts
     */
    public record Misfit(String subject, Problem problem) {}

    final ContentModel model;
    private final String expression;
    private final SchemaModel schema;
    private final ChildRules rules;

    private DeclaredContent(SchemaModel schema, String expression, ContentModel model) {
        this.schema = schema;
        this.expression = expression;
        this.model = model;
        BitSet admitted = new BitSet();
        Map<String, BitSet> symbols = new HashMap<>();
        model.mentioned().forEach(selector -> symbols.put(selector, symbolsOf(selector)));
        symbols.values().forEach(admitted::or);
        this.rules = new ChildRules(schema, new Automaton(model, schema.symbolCount(), symbols), admitted, List.of());
    }

    /**
     * Reads a model.
     *
     * @throws MarkupException if it is malformed, or names tags or categories that the schema lacks
     */
    public static DeclaredContent parse(Vocabulary vocabulary, String expression) {
        ContentModel model;
        try {
            model = ContentModel.parse(expression);
        } catch (IllegalArgumentException e) {
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    INVALID,
                    Wording.quote(expression) + " is not a content model: " + e.getMessage(),
                    "Write tags, @categories and #text, joined as in \"a b? (c | d)* e{1,3}\"."));
        }
        DeclaredContent content = new DeclaredContent(vocabulary.model, expression, model);
        List<Problem> unknown = model.mentioned().stream()
                .filter(selector -> content.symbolsOf(selector).isEmpty())
                .map(content::unknown)
                .toList();
        if (!unknown.isEmpty()) {
            throw new MarkupException(unknown);
        }
        return content;
    }

    /**
     * Returns what is wrong with a tag at the top of this content, whatever its siblings are, or {@code null}.
     *
     * @param owner names what declares the model, such as {@code 'children' of <Steps>}
     */
    public @Nullable Problem checkTag(String tag, String owner) {
        List<ElementModel> definitions = schema.definitionsOf(tag);
        // The tags of an open family share one definition, but naming one of them does not admit the others.
        boolean isOtherOfFamily = !model.mentioned().contains(tag)
                && definitions.stream()
                        .allMatch(element -> element.tagPattern() != null
                                && model.mentioned().stream().noneMatch(element::is));
        return checkOneOf(isOtherOfFamily ? List.of() : definitions, "<" + tag + ">", owner);
    }

    /** Does the same for text. {@code blank} is the text if that is only white space, and otherwise {@code null}. */
    public @Nullable Problem checkText(@Nullable String blank, String owner) {
        return rules.admitted().get(SchemaModel.TEXT_SYMBOL) || (blank != null && schema.ignoresBlankText())
                ? null
                : misplaced(Codes.MISPLACED_TEXT, "text", owner);
    }

    /** Returns no children yet, to check the order and number of those that are given. */
    public ChildRun children(String owner) {
        return ChildRun.under(rules, owner);
    }

    /**
     * Returns what of this content cannot stand in a place. Nearly every category has a member that some ancestor
     * forbids, so a ban counts against a category only if it leaves no member.
     */
    public List<Misfit> misfitsIn(Place place) {
        return misfits(place.checkText(null, true, Location.UNKNOWN), element -> {
            List<ElementModel> namesakes = namesakesOf(element);
            List<ElementModel> here = namesakes.size() > 1 ? place.enclosure.definitionsOf(element.tag()) : namesakes;
            return place.enclosure.checkElement(here.get(0), element.tag(), Location.UNKNOWN);
        });
    }

    /** Returns what of this content another model does not mention. */
    public List<Misfit> misfitsIn(DeclaredContent other, String owner) {
        return misfits(
                other.checkText(null, owner),
                element -> other.checkOneOf(namesakesOf(element), element.toString(), owner));
    }

    /** Returns the model as it was written, in quotes. */
    @Override
    public String toString() {
        return '"' + expression + '"';
    }

    /** Returns the elements that a selector names by their id, their category or their tag. */
    List<ElementModel> elementsOf(String selector) {
        List<ElementModel> named = schema.symbols(selector).stream()
                .filter(symbol -> symbol != SchemaModel.TEXT_SYMBOL)
                .mapToObj(symbol -> schema.elements().get(symbol - 1))
                .toList();
        return named.isEmpty() ? schema.definitionsOf(selector) : named;
    }

    /** Returns all definitions of an element's tag. */
    List<ElementModel> namesakesOf(ElementModel element) {
        return element.tagPattern() != null ? List.of(element) : schema.definitionsOf(element.tag());
    }

    private List<Misfit> misfits(@Nullable Problem ofText, Function<ElementModel, @Nullable Problem> check) {
        List<Misfit> misfits = new ArrayList<>();
        for (String selector : model.mentioned()) {
            if (selector.equals(ContentModel.TEXT) && ofText != null) {
                misfits.add(new Misfit("text", ofText));
            }
            List<ElementModel> members = elementsOf(selector);
            List<Misfit> refused = new ArrayList<>();
            for (ElementModel member : members) {
                Problem problem = check.apply(member);
                if (problem != null) {
                    refused.add(new Misfit(member.toString(), problem));
                }
            }
            refused.stream()
                    .filter(misfit -> refused.size() == members.size()
                            || !misfit.problem().code().equals(Codes.FORBIDDEN_DESCENDANT))
                    .findFirst()
                    .ifPresent(misfits::add);
        }
        return misfits;
    }

    private @Nullable Problem checkOneOf(List<ElementModel> definitions, String name, String owner) {
        BitSet admitted = rules.admitted();
        return definitions.stream()
                        .anyMatch(element ->
                                element.standsAnywhere() ? !admitted.isEmpty() : admitted.get(element.symbol()))
                ? null
                : misplaced(Codes.MISPLACED_ELEMENT, name, owner);
    }

    private Problem misplaced(String code, String subject, String owner) {
        String message = subject + " cannot stand in " + owner + ", which holds " + this;
        String takes = model.mentioned().isEmpty() ? "no content" : rules.inWords(model.mentioned());
        return new Problem(Location.UNKNOWN, code, message, "It takes " + takes + ".");
    }

    private BitSet symbolsOf(String selector) {
        BitSet symbols = new BitSet();
        symbols.set(SchemaModel.TEXT_SYMBOL, selector.equals(ContentModel.TEXT));
        elementsOf(selector).forEach(element -> namesakesOf(element).forEach(each -> symbols.set(each.symbol())));
        return symbols;
    }

    private Problem unknown(String selector) {
        Set<String> known = new TreeSet<>(schema.tags());
        known.add(ContentModel.TEXT);
        schema.elements().forEach(element -> element.categories().forEach(category -> known.add("@" + category)));
        String kind = selector.startsWith("@") ? "category" : "element";
        String advice = Suggestions.closest(selector, known)
                .map(Suggestions::didYouMean)
                .orElse(Objects.requireNonNullElse(
                        schema.adviceOnElement(selector), "Write a tag with no brackets, an @category or #text."));
        String message = "'" + selector + "' in @Holds is not " + Wording.withArticle(schema.id()) + " " + kind;
        return new Problem(Location.UNKNOWN, Codes.UNKNOWN_ELEMENT, message, advice);
    }
}
