package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.content.Automaton;
import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A kind of place that content can stand in: a parent, what it lets through from its own parent, and what the ancestors
 * forbid. Equal places are one object, so a shape is checked once for each.
 */
public final class Context {
    /** Data can nest elements in very many ways. Past this, contexts are made as needed and not kept. */
    private static final int MAX_SHARED = 10_000;

    private record Key(ElementModel parent, BitSet transparent, Map<String, String> forbidden) {}

    final LoadedSchema schema;
    private final Map<Key, Context> shared;
    private final @Nullable ElementModel parent;
    /** The symbols that the content model mentions. */
    private final BitSet admitted = new BitSet();
    /** For each forbidden selector, the tag of the ancestor that forbids it. */
    private final Map<String, String> forbidden;
    /** Null where anything that is admitted may come in any order and number. */
    final @Nullable ContentCheck contentCheck;
    /** Whether any text at all is fine here, which is the one check that most holes need. */
    final boolean takesAnyText;

    private volatile @Nullable ShapePlan fragmentPlan;

    private Context(LoadedSchema schema, Map<Key, Context> shared, @Nullable Key key) {
        SchemaModel model = schema.model();
        this.schema = schema;
        this.shared = shared;
        this.parent = key == null ? null : key.parent();
        this.forbidden = key == null ? Map.of() : key.forbidden();
        if (key == null || !key.parent().isDefined()) {
            admitted.set(0, model.symbolCount());
            this.contentCheck = null;
        } else {
            ContentModel content = key.parent().content();
            content.mentioned().forEach(selector -> admitted.or(symbols(selector, key)));
            List<ElementModel.Count> counts = key.parent().counts();
            this.contentCheck = content.isFree() && counts.isEmpty()
                    ? null
                    : new ContentCheck(this, new Automaton(content, model.symbolCount(), s -> symbols(s, key)), counts);
        }
        this.takesAnyText = admitsText() && (parent == null || !parent.trustedOnly());
    }

    static Context root(LoadedSchema schema) {
        return new Context(schema, new ConcurrentHashMap<>(), null);
    }

    /** Returns the element that content here stands in, or {@code null} if there is none or it is not known. */
    public @Nullable ElementModel parent() {
        return parent;
    }

    /** Returns the context inside an element that stands here. */
    public Context enter(ElementModel element) {
        BitSet transparent = new BitSet();
        element.transparent().forEach(selector -> transparent.or(schema.model().symbols(selector)));
        // The children of a misplaced element are not blamed for its place.
        if (admits(element)) {
            transparent.and(admitted);
        }
        Map<String, String> inherited = new LinkedHashMap<>(element.resetsForbidden() ? Map.of() : forbidden);
        element.forbids().forEach(selector -> inherited.put(selector, element.tag()));
        Key key = new Key(element, transparent, inherited);
        if (!element.isDefined() || (shared.size() >= MAX_SHARED && !shared.containsKey(key))) {
            return new Context(schema, shared, key);
        }
        return shared.computeIfAbsent(key, k -> new Context(schema, shared, k));
    }

    /** Checks a shape as content of this place, or returns what that gave before. */
    public ShapePlan planOf(Shape shape) {
        Object cached = shape == Shape.FRAGMENT ? fragmentPlan : shape.plans().get(this);
        return cached != null ? (ShapePlan) cached : link(shape);
    }

    /** Returns the definitions that a tag may have here, the likeliest first. Empty if the schema lacks the tag. */
    public List<ElementModel> definitionsOf(String tag) {
        List<ElementModel> all = schema.model().definitionsOf(tag);
        if (parent == null || all.size() <= 1) {
            return all;
        }
        return List.of(all.stream().filter(this::admits).findFirst().orElse(all.get(0)));
    }

    /** Returns the elements that may stand here, somewhere. */
    public List<ElementModel> allowedElements() {
        return schema.model().elements().stream()
                .filter(element -> admits(element) && ancestorThatForbids(element) == null)
                .toList();
    }

    /** Returns what is wrong with an element here, whatever its neighbours are, or {@code null}. */
    public @Nullable Problem checkElement(ElementModel element, String tag, Location location) {
        if (parent != null && !admits(element)) {
            return PlacementProblems.misplacedElement(this, parent, element, tag, location);
        }
        String ancestor = ancestorThatForbids(element);
        return ancestor == null ? null : PlacementProblems.forbidden(tag, ancestor, location);
    }

    /**
     * Returns what is wrong with text here, or {@code null}.
     *
     * @param text the text, or {@code null} if only its type is known
     */
    public @Nullable Problem checkText(@Nullable String text, boolean literal, Location location) {
        if (takesAnyText || parent == null || (text != null && ignores(text) && !admitted.isEmpty())) {
            return null;
        } else if (!admitsText()) {
            return PlacementProblems.misplacedText(this, parent, text, location);
        }
        return literal ? null : PlacementProblems.untrustedText(parent, location);
    }

    boolean admits(ElementModel element) {
        return !element.isDefined()
                || (element.standsAnywhere() ? !admitted.isEmpty() : admitted.get(element.symbol()));
    }

    boolean admitsText() {
        return admitted.get(SchemaModel.TEXT_SYMBOL);
    }

    /** Returns whether content models pass over this text. */
    boolean ignores(String text) {
        if (!schema.model().ignoresBlankText()) {
            return text.isEmpty();
        }
        for (int i = 0; i < text.length(); i++) {
            if (" \t\n\r\f".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    @Nullable
    String forbiddenBy(String selector) {
        return forbidden.get(selector);
    }

    private @Nullable String ancestorThatForbids(ElementModel element) {
        for (Map.Entry<String, String> ban : forbidden.entrySet()) {
            if (element.is(ban.getKey())) {
                return ban.getValue();
            }
        }
        return null;
    }

    private ShapePlan link(Shape shape) {
        ShapePlan plan = Linker.link(shape, this);
        // The fragment's shape is shared by all schemas, and would keep each of them alive.
        if (shape == Shape.FRAGMENT) {
            fragmentPlan = plan;
        } else {
            shape.plans().put(this, plan);
        }
        return plan;
    }

    private BitSet symbols(String selector, Key key) {
        return selector.equals(ContentModel.TRANSPARENT)
                ? key.transparent()
                : schema.model().symbols(selector);
    }
}
