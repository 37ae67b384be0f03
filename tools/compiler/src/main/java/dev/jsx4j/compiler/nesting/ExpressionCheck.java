package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The check of one written expression whose parent is not known, and of the arguments in it that reach no place. */
final class ExpressionCheck {
    final List<NestingFault> faults = new ArrayList<>();
    final List<ComponentUse> uses = new ArrayList<>();
    private final HostSources sources;
    private final Set<Summary> checked = Collections.newSetFromMap(new IdentityHashMap<>(4));

    ExpressionCheck(HostSources sources) {
        this.sources = sources;
    }

    /** Checks an expression that is reached under a condition. Code that no input reaches is left alone. */
    void run(Formula when, Summary expression) {
        switch (InputSearch.of(when, Assumptions.NONE)) {
            case YES -> check(expression, Assumptions.NONE.assuming(when));
            case PERHAPS -> check(expression, Assumptions.NONE.doubting(Assumptions.rootsOf(when)));
            case NO -> {}
        }
    }

    private void check(Summary content, Assumptions assumptions) {
        if (content instanceof Summary.Unknown || !checked.add(content)) {
            return;
        }
        BodyWalk walk = Effects.inBestReading(reading -> walk(content, assumptions, reading), body -> body.effects);
        ExpressionNotes notes = Objects.requireNonNull(walk.notes);
        faults.addAll(walk.effects.faults.values());
        uses.addAll(notes.uses);
        notes.forEachUnplaced(this::check);
    }

    private BodyWalk walk(Summary content, Assumptions assumptions, int reading) {
        BodyWalk walk = new BodyWalk(sources, new ExpressionNotes());
        walk.visit(content, new Spot(sources.checker.root(), reading, null), WalkState.of(assumptions, true));
        return walk;
    }
}
