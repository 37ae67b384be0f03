package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.content.Automaton;
import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All that matters about the surroundings of some content. For the hole in
 * <code>&lt;para&gt;&lt;link&gt;{x}&lt;/link&gt;&lt;/para&gt;</code> that is the parent {@code link}; what {@code para}
 * takes, if {@code link} is transparent and so takes the same; what both of them forbid at any depth; and the error
 * codes that they waive. Equal surroundings are one object, so a shape is checked once for each.
 */
public final class Enclosure {
    /** Data can nest elements in very many ways. Past this, all enclosures are dropped, and made again as needed. */
    private static final int MAX_SHARED = 10_000;

    /**
     * What tells one enclosure from another.
     *
     * @param isDocument whether this is the top of a document, where only the schema's roots may stand
     * @param transparent the symbols that {@code #transparent} in the parent's content model matches here
     */
    private record Key(
            @Nullable ElementModel parent,
            boolean isDocument,
            BitSet transparent,
            Map<String, String> forbidden,
            Waivers waivers) {
        // Written out, since a record's own are linked on first use, which slows the first render.
        @Override
        public int hashCode() {
            return Objects.hash(parent, isDocument, transparent, forbidden, waivers);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && parent == that.parent
                    && isDocument == that.isDocument
                    && transparent.equals(that.transparent)
                    && forbidden.equals(that.forbidden)
                    && waivers.equals(that.waivers);
        }
    }

    final LoadedSchema schema;
    final Waivers waivers;
    private final Key key;
    private final Map<Key, Enclosure> shared;
    private final @Nullable ElementModel parent;

    /** The symbols that the parent's content model mentions. */
    private final BitSet admitted = new BitSet();

    /** For each forbidden selector, the tag of the ancestor that forbids it. */
    private final Map<String, String> forbidden;

    /** The check of order and counts, or {@code null} where what is admitted may come in any order and number. */
    final @Nullable ContentCheck contentCheck;

    /** Whether any text at all is fine here, which is the one check that most holes need. */
    final boolean takesAnyText;

    /** The plan of {@link Shape#FRAGMENT}. That shape serves all schemas, and its own cache would keep each alive. */
    private volatile @Nullable ShapePlan fragmentPlan;

    private Enclosure(LoadedSchema schema, Map<Key, Enclosure> shared, Key key) {
        SchemaModel model = schema.model();
        this.schema = schema;
        this.shared = shared;
        this.key = key;
        this.parent = key.parent();
        this.forbidden = key.forbidden();
        this.waivers = key.waivers();
        if (key.isDocument()) {
            admitted.or(model.symbols(model.roots()));
            this.contentCheck = null;
        } else if (parent == null || !parent.isDefined()) {
            admitted.set(0, model.symbolCount());
            this.contentCheck = null;
        } else {
            ContentModel content = parent.content();
            Map<String, BitSet> symbolsOf = new HashMap<>();
            for (String selector : content.mentioned()) {
                BitSet symbols = symbols(selector);
                symbolsOf.put(selector, symbols);
                admitted.or(symbols);
            }
            List<ElementModel.Count> counts = parent.counts();
            this.contentCheck = content.isFree() && counts.isEmpty()
                    ? null
                    : new ContentCheck(
                            this,
                            new ChildRules(
                                    model, new Automaton(content, model.symbolCount(), symbolsOf), admitted, counts));
        }
        this.takesAnyText = admitsText() && (parent == null || !parent.trustedOnly());
    }

    static Enclosure root(LoadedSchema schema) {
        Waivers none = new Waivers(schema.model().waivableCodes(), Set.of());
        return new Enclosure(schema, new ConcurrentHashMap<>(), new Key(null, false, new BitSet(), Map.of(), none));
    }

    /** Returns the top of a document. Call it on the root. */
    Enclosure ofDocument() {
        return shared(new Key(null, true, new BitSet(), forbidden, waivers));
    }

    /** Returns the element that content here stands in, or {@code null} if there is none or it is not known. */
    public @Nullable ElementModel parent() {
        return parent;
    }

    /** Returns the order and number that children must have here, or {@code null} if any will do. */
    public @Nullable ChildRules childRules() {
        return contentCheck == null ? null : contentCheck.rules;
    }

    /** Returns whether a {@code jsx4j:allow} around this place waives an error code. */
    public boolean allows(String code) {
        return waivers.allows(code);
    }

    /** Returns the enclosure inside an element that stands here. */
    public Enclosure enter(ElementModel element) {
        return enter(element, waivers);
    }

    Enclosure enter(ElementModel element, Waivers ofElement) {
        BitSet transparent = schema.model().symbols(element.transparent());
        // The children of a misplaced element are not blamed for its place.
        if (admits(element) && !key.isDocument()) {
            transparent.and(admitted);
        }
        Map<String, String> inherited = new LinkedHashMap<>(element.resetsForbidden() ? Map.of() : forbidden);
        for (String selector : element.forbids()) {
            inherited.put(selector, element.tag());
        }
        // In an element that holds code, a misplaced child would be a way for data to become code.
        boolean holdsCode = element.trustedOnly() || element.isRaw();
        Key inside = new Key(element, false, transparent, inherited, holdsCode ? Waivers.IMPOSSIBLE : ofElement);
        return element.isDefined() ? shared(inside) : new Enclosure(schema, shared, inside);
    }

    /** Returns these surroundings with more error codes waived. */
    public Enclosure allowing(Set<String> codes) {
        Waivers more = waivers.plus(codes);
        return more.equals(waivers)
                ? this
                : shared(new Key(parent, key.isDocument(), key.transparent(), forbidden, more));
    }

    private Enclosure shared(Key wanted) {
        if (shared.size() >= MAX_SHARED) {
            shared.clear();
        }
        Enclosure known = shared.get(wanted);
        if (known != null) {
            return known;
        }
        Enclosure made = new Enclosure(schema, shared, wanted);
        return Objects.requireNonNullElse(shared.putIfAbsent(wanted, made), made);
    }

    /** Checks a shape as content of this place, or returns what that gave before. */
    public ShapePlan planOf(Shape shape) {
        ShapePlan cached = shape == Shape.FRAGMENT ? fragmentPlan : (ShapePlan) shape.planFor(this);
        return cached != null ? cached : link(shape);
    }

    /** Returns the definitions that a tag may have here, the likeliest first. Empty if the schema lacks the tag. */
    public List<ElementModel> definitionsOf(String tag) {
        List<ElementModel> all = schema.model().definitionsOf(tag);
        if ((parent == null && !key.isDocument()) || all.size() <= 1) {
            return all;
        }
        for (ElementModel element : all) {
            if (admits(element)) {
                return List.of(element);
            }
        }
        return List.of(all.get(0));
    }

    /** Returns the elements that may stand here, at least at some point among their siblings. */
    public List<ElementModel> allowedElements() {
        return schema.model().elements().stream()
                .filter(element -> admits(element) && ancestorThatForbids(element) == null)
                .toList();
    }

    /** Returns what is wrong with an element here, whatever its neighbours are, or {@code null}. */
    public @Nullable Problem checkElement(ElementModel element, String tag, Location location) {
        return checkElement(element, tag, location, waivers);
    }

    @Nullable
    Problem checkElement(ElementModel element, String tag, Location location, Waivers ofElement) {
        if (key.isDocument() && !admits(element)) {
            return ofElement.apply(
                    PlacementProblems.noRoot(schema.model(), "<" + tag + ">", Codes.MISPLACED_ELEMENT, location));
        } else if (parent != null && !admits(element) && !ofElement.allows(Codes.MISPLACED_ELEMENT)) {
            return ofElement.apply(PlacementProblems.misplacedElement(this, parent, element, tag, location));
        }
        String ancestor = ancestorThatForbids(element);
        return ancestor == null ? null : ofElement.apply(PlacementProblems.forbidden(tag, ancestor, location));
    }

    /**
     * Returns what is wrong with text here, or {@code null}.
     *
     * @param text the text, or {@code null} if only its type is known
     */
    public @Nullable Problem checkText(@Nullable String text, boolean literal, Location location) {
        if (key.isDocument() && !takesAnyText && (text == null || !text.isBlank())) {
            return waivers.apply(PlacementProblems.noRoot(schema.model(), "text", Codes.MISPLACED_TEXT, location));
        } else if (takesAnyText || parent == null || (text != null && ignores(text) && !admitted.isEmpty())) {
            return null;
        } else if (!admitsText()) {
            return waivers.allows(Codes.MISPLACED_TEXT)
                    ? null
                    : waivers.apply(PlacementProblems.misplacedText(this, parent, text, location));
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
        if (shape == Shape.FRAGMENT) {
            fragmentPlan = plan;
        } else {
            shape.cache(plan);
        }
        return plan;
    }

    private BitSet symbols(String selector) {
        return selector.equals(ContentModel.TRANSPARENT)
                ? key.transparent()
                : schema.model().symbols(selector);
    }
}
