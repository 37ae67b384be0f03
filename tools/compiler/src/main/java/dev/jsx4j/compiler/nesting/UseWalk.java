package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.tooling.DeclaredContent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Applies what a source does to one use of it: takes over its faults, and checks each argument where it lands. */
final class UseWalk {
    /** One use shows no more faults than this. The faults of a whole page would bury the cause. */
    private static final int MAX_FAULTS = 5;

    private record Visit(Spot spot, Assumptions assumptions, Set<String> items, boolean conditional) {}

    private final BodyWalk body;

    /** An argument may land in two places, and hold a use whose argument does too, and so on. */
    private final IdentityHashMap<Summary, Map<Visit, Siblings>> visited = new IdentityHashMap<>(4);

    UseWalk(BodyWalk body) {
        this.body = body;
    }

    Siblings visit(Summary.Use use, Spot spot, WalkState state) {
        HostSources sources = body.sources;
        use.arguments().forEach((name, argument) -> checkDemand(use, name, argument, state));
        Set<String> tested = sources.tested.of(use.key());
        Assumptions arguments = ArgumentValues.of(use, tested, state.assumptions());
        Effects effects = sources.effectsOf(use.key(), spot, arguments);
        body.effects.readings = Math.max(body.effects.readings, effects.readings);
        takeFaults(use, effects, state);

        Map<Spot.Landing, Siblings> landed = new HashMap<>();
        effects.landings.forEach((landing, destination) -> {
            WalkState there = landing.conditional() ? state.doubting(variablesOf(use, tested), false) : state;
            // That a local variable or a method of this component puts it there is no news to the reader.
            Placer placer = use.arguments().containsKey(landing.parameter())
                    ? new Placer(use.label(), landing.parameter(), destination, true)
                    : state.placer();
            WalkState placed = there.placedBy(placer, destination);
            landed.put(landing, visitOnce(contentFor(use, landing.parameter()), landing.spot(), placed));
        });
        UnaryOperator<Blame> toUse = blame -> blame.through(use);
        for (OrderJudge.Family family : effects.families) {
            Siblings children = Siblings.Substitution.of(family.children(), toUse, landed);
            body.effects.add(
                    new OrderJudge.Family(family.start(), toUse.apply(family.parent()), children, family.demand()));
        }
        if (body.notes != null && spot.demand() == null) {
            body.notes.add(new ComponentUse(sources, use, spot, arguments), landed.keySet(), state.assumptions());
        }
        return spot.isOrdered()
                ? Siblings.Substitution.of(effects.top, blame -> state.noted(blame.through(use), ""), landed)
                : Siblings.ANY;
    }

    /** Visits content, unless it has been visited in this very situation. */
    Siblings visitOnce(Summary content, Spot spot, WalkState state) {
        Map<Visit, Siblings> visits = visited.computeIfAbsent(content, key -> new HashMap<>());
        Visit visit = new Visit(spot, state.assumptions(), state.items().keySet(), state.conditional());
        Siblings siblings = visits.putIfAbsent(visit, Siblings.ANY);
        if (siblings == null) {
            siblings = body.visit(content, spot, state);
            visits.put(visit, siblings);
        }
        return siblings;
    }

    private void checkDemand(Summary.Use use, String name, Summary.Argument argument, WalkState state) {
        Summary.Model model = argument.demand();
        DeclaredContent content = model == null ? null : body.sources.contentOf(model);
        // Null stands for content that is left out, which only the target's own nullness can forbid.
        if (model == null || content == null || argument.value().equals(Formula.Known.NULL)) {
            return;
        }
        String owner = name.isEmpty()
                ? use.label()
                : (name.startsWith("#") ? "the argument" : "'" + name + "'") + " of " + use.label();
        Spot.Demand demand = new Spot.Demand(content, owner, model.optional());
        Spot spot = new Spot(body.sources.checker.root(), 0, demand);
        Siblings given =
                visitOnce(argument.content(), spot, state.placedBy(null, new Placer.Destination(use.at(), "")));
        body.effects.add(new OrderJudge.Family(content.children(owner), Blame.of(owner, use.at()), given, demand));
    }

    private void takeFaults(Summary.Use use, Effects effects, WalkState state) {
        if (effects.faults.isEmpty()) {
            return;
        }
        Set<NestingFault.Identity> own = body.sources.ownFaultsOf(use.key());
        effects.faults.values().stream()
                .filter(fault -> !own.contains(fault.identity()))
                .limit(MAX_FAULTS)
                .forEach(fault -> {
                    Blame blame = state.noted(
                            fault.blame().through(use), fault.problem().code());
                    body.effects.add(new NestingFault(fault.problem(), blame, fault.declared()));
                });
    }

    /** Returns the user's variables that decide the source's branches. */
    private static Set<String> variablesOf(Summary.Use use, Set<String> tested) {
        Set<String> variables = new HashSet<>();
        tested.forEach(name -> variables.addAll(Assumptions.rootsOf(ArgumentValues.formulaFor(use, name))));
        return variables;
    }

    private static Summary contentFor(Summary.Use use, String parameter) {
        Summary.Argument argument = use.arguments().get(parameter);
        if (argument != null) {
            return argument.content();
        }
        return use.receiver() == null ? new Summary.Parameter(parameter) : Summary.UNKNOWN;
    }
}
