package dev.jsx4j.internal.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Runs a content model over symbols, which are small numbers. Its deterministic states are made as they are met. */
public final class Automaton {
    private final ContentModel model;
    private final List<BitSet> symbolsAt = new ArrayList<>();
    private final int symbolCount;
    private final Map<BitSet, State> states = new ConcurrentHashMap<>();
    private final State start;

    public Automaton(ContentModel model, int symbolCount, Map<String, BitSet> symbolsOfSelector) {
        this.model = model;
        this.symbolCount = symbolCount;
        for (String selector : model.selectors()) {
            symbolsAt.add(symbolsOfSelector.getOrDefault(selector, new BitSet()));
        }
        this.start = state(BitSet.valueOf(new long[] {1}));
    }

    public State start() {
        return start;
    }

    private State state(BitSet positions) {
        // Not computeIfAbsent, since linking a lambda would slow the first render.
        State known = states.get(positions);
        if (known != null) {
            return known;
        }
        State made = new State(positions);
        return Objects.requireNonNullElse(states.putIfAbsent(positions, made), made);
    }

    /** The positions that the content so far may have led to. */
    public final class State {
        private final BitSet positions;
        private final boolean accepting;
        /** Filled without a lock: a state has only final fields, and a lost write is made again. */
        private final @Nullable State[] transitions = new State[symbolCount];

        private State(BitSet positions) {
            this.positions = positions;
            this.accepting = positions.intersects(model.accepting());
        }

        public boolean isAccepting() {
            return accepting;
        }

        /** Returns whether the content so far cannot be completed. */
        public boolean isDead() {
            return positions.isEmpty();
        }

        public State after(int symbol) {
            State next = transitions[symbol];
            if (next == null) {
                BitSet reached = successors(positions);
                for (int p = reached.nextSetBit(0); p >= 0; p = reached.nextSetBit(p + 1)) {
                    reached.set(p, symbolsAt.get(p).get(symbol));
                }
                next = state(reached);
                transitions[symbol] = next;
            }
            return next;
        }

        /** Returns the state after content that has led either to this state or to another. */
        public State or(State other) {
            BitSet either = (BitSet) positions.clone();
            either.or(other.positions);
            return state(either);
        }

        /** Returns the state after content that is not known: any number of any symbols. */
        public State afterAnything() {
            BitSet reached = (BitSet) positions.clone();
            int before;
            do {
                before = reached.cardinality();
                reached.or(successors(reached));
            } while (reached.cardinality() > before);
            return state(reached);
        }

        /** Returns the selectors that may come next. */
        public List<String> expected() {
            return selectorsAt(successors(positions));
        }

        /** Returns the selectors that may come next on a shortest way to the end. */
        public List<String> needed() {
            BitSet next = successors(positions);
            BitSet nearEnd = (BitSet) model.accepting().clone();
            while (!next.isEmpty() && !next.intersects(nearEnd)) {
                BitSet nearer = (BitSet) nearEnd.clone();
                for (int p = 0; p < model.follow().size(); p++) {
                    nearEnd.set(p, nearer.get(p) || model.follow().get(p).intersects(nearer));
                }
            }
            next.and(nearEnd);
            return selectorsAt(next);
        }

        private List<String> selectorsAt(BitSet chosen) {
            return chosen.stream().mapToObj(model.selectors()::get).distinct().toList();
        }

        private BitSet successors(BitSet from) {
            BitSet next = new BitSet();
            for (int p = from.nextSetBit(0); p >= 0; p = from.nextSetBit(p + 1)) {
                next.or(model.follow().get(p));
            }
            return next;
        }
    }
}
