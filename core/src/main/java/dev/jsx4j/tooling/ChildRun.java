package dev.jsx4j.tooling;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.check.ChildRules;
import dev.jsx4j.internal.content.Automaton;
import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A parent's children so far, where the source leaves open which they are. It stands for many sequences at once, and has
 * a {@link #problem()} only when every one of them breaks the parent's order or counts. It is immutable.
 *
 * <pre>{@code
 * ChildRun start = ChildRun.in(place, attribute -> false);
 * // <heading/>{short ? null : <para/>}
 * ChildRun heading = start.afterTag("heading");
 * Problem problem = heading.or(heading.afterTag("para")).end().problem();
 * }</pre>
 */
public final class ChildRun {
    /** The rules, with the parent's name in messages and the counts whose upper bound an attribute may lift. */
    private record Parent(ChildRules rules, String name, BitSet lifted, Predicate<String> waives) {}

    private final Parent parent;
    private final Automaton.State state;

    /** For each count, the fewest matching children that any of the sequences has. */
    private final int[] fewest;

    /** For each count, the most that any has. It stops at the count's minimum, which is all that it is compared with. */
    private final int[] most;

    /** Whether the last child may be text, with which further text would join. */
    private final boolean mayEndInText;

    private final @Nullable Problem problem;

    private ChildRun(
            Parent parent,
            Automaton.State state,
            int[] fewest,
            int[] most,
            boolean mayEndInText,
            @Nullable Problem problem) {
        this.parent = parent;
        this.state = state;
        this.fewest = fewest;
        this.most = most;
        this.mayEndInText = mayEndInText;
        this.problem = problem;
    }

    /** Returns whether the order or number of children matters in a place. */
    public static boolean isNeededIn(Place place) {
        // A render checks no further once it meets a wrong order, so waiving that leaves nothing certain.
        return place.enclosure.childRules() != null && !place.allows(Codes.CHILD_ORDER);
    }

    /**
     * Returns no children yet, in a place where a run {@linkplain #isNeededIn is needed}.
     *
     * @param maySet tells whether the parent may have an attribute, since one can lift an upper bound
     */
    public static ChildRun in(Place place, Predicate<String> maySet) {
        ChildRules rules = Objects.requireNonNull(place.enclosure.childRules(), "Any children will do here");
        BitSet lifted = new BitSet();
        for (int i = 0; i < rules.counts().size(); i++) {
            String unless = rules.counts().get(i).unless();
            lifted.set(i, unless != null && maySet.test(unless));
        }
        return start(new Parent(rules, String.valueOf(place.enclosure.parent()), lifted, place::allows));
    }

    static ChildRun under(ChildRules rules, String name) {
        return start(new Parent(rules, name, new BitSet(), code -> false));
    }

    /** Returns what is wrong whichever children these are, or {@code null}. Its location is unknown. */
    public @Nullable Problem problem() {
        return problem;
    }

    /** Adds an element. One that cannot stand here at all counts as anything, since that is a problem of its own. */
    public ChildRun afterTag(String tag) {
        return afterOneOf(parent.rules().schema().definitionsOf(tag), "<" + tag + ">");
    }

    /** Adds text that is not blank. */
    public ChildRun afterText() {
        if (!parent.rules().admitted().get(SchemaModel.TEXT_SYMBOL)) {
            return afterAnything();
        }
        ChildRun newRun = after(SchemaModel.TEXT_SYMBOL, "text");
        return mayEndInText ? or(newRun) : newRun;
    }

    /** Adds any children, or none. */
    public ChildRun afterAnything() {
        int[] enough = new int[most.length];
        Arrays.setAll(enough, i -> parent.rules().counts().get(i).min());
        return problem != null ? this : new ChildRun(parent, state.afterAnything(), fewest, enough, true, null);
    }

    /** Adds any children that match a declared model. */
    public ChildRun after(DeclaredContent declared) {
        ContentModel model = declared.model;
        // For each position of the model, the runs that end with a child which matches there.
        @Nullable ChildRun[] runs = new ChildRun[model.selectors().size()];
        runs[0] = this;
        BitSet pending = BitSet.valueOf(new long[] {1});
        ChildRun all = null;
        for (int from = 0; from >= 0; from = pending.nextSetBit(0)) {
            pending.clear(from);
            ChildRun before = Objects.requireNonNull(runs[from]);
            all = !model.accepting().get(from) ? all : all == null ? before : all.or(before);
            for (int to : model.follow().get(from).stream().toArray()) {
                ChildRun next = before.afterMatch(declared, model.selectors().get(to));
                ChildRun known = runs[to];
                ChildRun joined = known == null ? next : known.or(next);
                runs[to] = joined;
                if (!joined.equals(known)) {
                    pending.set(to);
                }
            }
        }
        return Objects.requireNonNull(all);
    }

    /** Returns the children that are either these or those of another run under the same parent. */
    public ChildRun or(ChildRun other) {
        if (problem != null || other.problem != null) {
            return other.problem != null ? this : other;
        }
        int[] fewer = new int[fewest.length];
        int[] more = new int[most.length];
        Arrays.setAll(fewer, i -> Math.min(fewest[i], other.fewest[i]));
        Arrays.setAll(more, i -> Math.max(most[i], other.most[i]));
        return new ChildRun(parent, state.or(other.state), fewer, more, mayEndInText || other.mayEndInText, null);
    }

    /** Says that no more children come, which adds a problem if some are missing. */
    public ChildRun end() {
        ChildRules rules = parent.rules();
        if (problem != null || parent.waives().test(Codes.MISSING_CHILD)) {
            return this;
        } else if (!state.isAccepting()) {
            return failed(rules.incomplete(parent.name(), state, Location.UNKNOWN));
        }
        for (int i = 0; i < most.length; i++) {
            ElementModel.Count count = rules.counts().get(i);
            if (most[i] < count.min()) {
                Object found = fewest[i] == most[i] ? (Object) most[i] : "at most " + most[i];
                return failed(rules.tooFew(parent.name(), count, found, Location.UNKNOWN));
            }
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChildRun that
                && state == that.state
                && mayEndInText == that.mayEndInText
                && Arrays.equals(fewest, that.fewest)
                && Arrays.equals(most, that.most)
                && Objects.equals(problem, that.problem);
    }

    @Override
    public int hashCode() {
        return Objects.hash(state, Arrays.hashCode(fewest), problem);
    }

    private static ChildRun start(Parent parent) {
        int[] none = new int[parent.rules().counts().size()];
        return new ChildRun(parent, parent.rules().automaton().start(), none, none, false, null);
    }

    private ChildRun afterMatch(DeclaredContent declared, String selector) {
        if (selector.equals(ContentModel.TEXT)) {
            return afterText();
        }
        return declared.elementsOf(selector).stream()
                .map(element -> afterOneOf(declared.namesakesOf(element), element.toString()))
                .reduce(ChildRun::or)
                .orElseGet(this::afterAnything);
    }

    /** Adds the first of a tag's definitions that the parent mentions, which is the one that it has there. */
    private ChildRun afterOneOf(List<ElementModel> definitions, String name) {
        for (ElementModel element : definitions) {
            if (!element.standsAnywhere() && parent.rules().admitted().get(element.symbol())) {
                return after(element.symbol(), name);
            }
        }
        return afterAnything();
    }

    private ChildRun after(int symbol, String name) {
        ChildRules rules = parent.rules();
        Automaton.State next = state.after(symbol);
        if (problem != null) {
            return this;
        } else if (next.isDead()) {
            return failed(rules.outOfOrder(name, parent.name(), state, Location.UNKNOWN));
        }
        int[] fewer = fewest.clone();
        int[] more = most.clone();
        for (int i = 0; i < fewer.length; i++) {
            ElementModel.Count count = rules.counts().get(i);
            if (rules.schema().symbols(count.selector()).get(symbol)) {
                more[i] = Math.min(more[i] + 1, count.min());
                boolean isBounded = !parent.lifted().get(i) && !parent.waives().test(Codes.TOO_MANY_CHILDREN);
                if (++fewer[i] > count.max() && isBounded) {
                    return failed(rules.tooMany(parent.name(), count, "more", Location.UNKNOWN));
                }
            }
        }
        return new ChildRun(parent, next, fewer, more, symbol == SchemaModel.TEXT_SYMBOL, null);
    }

    private ChildRun failed(Problem cause) {
        return new ChildRun(parent, state, fewest, most, mayEndInText, cause);
    }
}
