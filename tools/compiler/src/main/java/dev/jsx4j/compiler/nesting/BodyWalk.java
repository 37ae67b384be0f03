package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.tooling.ChildRun;
import dev.jsx4j.tooling.DeclaredContent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks one summary with the place that each part of it stands in. {@link UseWalk} takes care of other sources. */
final class BodyWalk {
    final HostSources sources;
    final Effects effects = new Effects();

    /** What only the check of a written expression keeps. It is null while a used source is walked. */
    final @Nullable ExpressionNotes notes;

    private final UseWalk uses = new UseWalk(this);

    BodyWalk(HostSources sources, @Nullable ExpressionNotes notes) {
        this.sources = sources;
        this.notes = notes;
    }

    /** Checks content in a spot, and returns what it adds to its parent's children. */
    Siblings visit(Summary summary, Spot spot, WalkState state) {
        if (summary instanceof Summary.HostTag tag) {
            return tag(tag, spot, state);
        } else if (summary instanceof Summary.Text text) {
            return text(text, spot, state);
        } else if (summary instanceof Summary.Row row) {
            List<Siblings> parts = new ArrayList<>();
            for (Summary piece : row.pieces()) {
                parts.add(visit(piece, spot, state));
            }
            return new Siblings.InOrder(parts);
        } else if (summary instanceof Summary.Choice choice) {
            return choice(choice, spot, state);
        } else if (summary instanceof Summary.Loop loop) {
            return loop(loop, spot, state);
        } else if (summary instanceof Summary.Parameter parameter) {
            return parameter(parameter.name(), spot, state);
        } else if (summary instanceof Summary.Use use) {
            return uses.visit(use, spot, state);
        } else if (summary instanceof Summary.Declared declared) {
            return declared(declared, spot, state);
        } else if (summary instanceof Summary.Promised promised) {
            return new Siblings.Promised(visit(promised.promise(), spot, state), visit(promised.actual(), spot, state));
        }
        return Siblings.ANY;
    }

    private Siblings tag(Summary.HostTag tag, Spot spot, WalkState state) {
        HostSources.TagInPlace meaning = sources.tagIn(spot, tag);
        if (meaning == null) {
            return Siblings.ANY;
        }
        Blame blame = Blame.of("<" + tag.name() + ">", tag.at());
        Spot.Demand demand = spot.demand();
        if (demand != null) {
            report(demand.content().checkTag(tag.name(), demand.owner()), blame, spot, state);
        } else {
            report(meaning.problem(), blame, spot, state);
            effects.readings = Math.max(effects.readings, meaning.readings());
            Siblings children = visit(tag.content(), meaning.inside(), state.inside(tag));
            if (meaning.inside().isOrdered()) {
                Predicate<String> maySet = name ->
                        tag.attributes().contains(name) || tag.attributes().contains("*");
                effects.add(
                        new OrderJudge.Family(ChildRun.in(meaning.inside().place(), maySet), blame, children, null));
            }
        }
        return spot.isOrdered() ? new Siblings.One(tag.name(), state.noted(blame, "")) : Siblings.ANY;
    }

    private Siblings text(Summary.Text text, Spot spot, WalkState state) {
        if (!spot.isOrdered() && spot.checkText(null) == null) {
            return Siblings.ANY;
        }
        Object value =
                ArgumentValues.valuesOf(text.value(), state.assumptions()).only();
        if (value.equals(Evaluation.NULL) || value.equals("")) {
            return Siblings.NONE;
        }
        String blank = value instanceof String literal && literal.isBlank() ? literal : null;
        Blame blame = Blame.of("text", text.at());
        report(spot.checkText(blank), blame, spot, state);
        Siblings one = new Siblings.One(null, state.noted(blame, ""));
        return blank == null && !(value instanceof Formula.Marker) ? one : Siblings.optional(one);
    }

    private Siblings choice(Summary.Choice choice, Spot spot, WalkState state) {
        List<Siblings> options = new ArrayList<>();
        List<Summary.Branch> doubtful = new ArrayList<>();
        for (Summary.Branch branch : choice.branches()) {
            switch (InputSearch.of(branch.when(), state.assumptions())) {
                case YES -> options.add(visit(branch.then(), spot, state.assuming(branch.when())));
                case PERHAPS -> doubtful.add(branch);
                case NO -> {}
            }
        }
        if (state.trustsBranches()) {
            doubtful.forEach(branch -> visit(branch.then(), spot, inDoubtful(branch, state)));
        } else if (options.isEmpty()) {
            reportIfAllAreWrong(doubtful, spot, state);
        }
        if (!doubtful.isEmpty() || options.isEmpty()) {
            options.add(Siblings.ANY);
        }
        return options.size() == 1 ? options.get(0) : new Siblings.Either(options, true);
    }

    /** It does not matter which branch is taken if each has a fault. */
    private void reportIfAllAreWrong(List<Summary.Branch> branches, Spot spot, WalkState state) {
        List<NestingFault> faults = new ArrayList<>();
        for (Summary.Branch branch : branches) {
            BodyWalk trial = new BodyWalk(sources, null);
            trial.visit(branch.then(), spot, inDoubtful(branch, state));
            effects.readings = Math.max(effects.readings, trial.effects.readings);
            if (trial.effects.faults.isEmpty()) {
                return;
            }
            faults.addAll(trial.effects.faults.values());
        }
        faults.forEach(effects::add);
    }

    private static WalkState inDoubtful(Summary.Branch branch, WalkState state) {
        return state.doubting(Assumptions.rootsOf(branch.when()), true);
    }

    private Siblings loop(Summary.Loop loop, Spot spot, WalkState state) {
        Assumptions assumptions = state.assumptions();
        PossibleValues source = ArgumentValues.valuesOf(loop.source(), assumptions);
        Object only = source.only();
        int times = only.equals(Evaluation.NULL) ? 0 : only instanceof Formula.Length list ? list.items() : -1;
        if (times == 0) {
            return Siblings.NONE;
        } else if (!source.isFixed() && dependsOnLiteral(loop.source(), assumptions)) {
            // As in range(0, count), where the user may have given a count of 0.
            return Siblings.ANY;
        }
        boolean isData =
                source.open() || (loop.source() instanceof Formula.Variable && assumptions.isData(loop.source()));
        PossibleValues item = isData ? PossibleValues.ANY : PossibleValues.UNKNOWN;
        return new Siblings.Repeated(visit(loop.body(), spot, state.inLoop(loop, item)), times);
    }

    private static boolean dependsOnLiteral(Formula formula, Assumptions assumptions) {
        return Assumptions.rootsOf(formula).stream()
                .map(assumptions::of)
                .anyMatch(values ->
                        !values.open() && values.values().stream().anyMatch(value -> value != Formula.Marker.PRESENT));
    }

    private Siblings parameter(String name, Spot spot, WalkState state) {
        Summary items = state.items().get(name);
        if (items != null) {
            uses.visitOnce(items, spot, state);
            return Siblings.ANY;
        }
        boolean conditional =
                state.conditional() || !state.assumptions().conditions().isEmpty();
        Spot.Landing landing = new Spot.Landing(name, spot, conditional);
        Placer placer = state.placer();
        String via = placer != null && placer.isParent() ? placer.label() : "";
        effects.landings.putIfAbsent(landing, new Placer.Destination(state.parent(), via));
        return new Siblings.Awaited(landing);
    }

    private Siblings declared(Summary.Declared declared, Spot spot, WalkState state) {
        DeclaredContent content = sources.contentOf(declared.model());
        if (content == null) {
            return Siblings.ANY;
        }
        Spot.Demand demand = spot.demand();
        List<DeclaredContent.Misfit> misfits =
                demand == null ? content.misfitsIn(spot.place()) : content.misfitsIn(demand.content(), demand.owner());
        for (DeclaredContent.Misfit misfit : misfits) {
            Blame blame = state.noted(
                    blameOn(declared, misfit.subject()), misfit.problem().code());
            effects.add(new NestingFault(misfit.problem(), blame, true));
        }
        Siblings matching = new Siblings.Matching(content, blameOn(declared, content.toString()));
        return declared.model().optional() ? Siblings.optional(matching) : matching;
    }

    private static Blame blameOn(Summary.Declared declared, String subject) {
        return Blame.of(subject, Location.UNKNOWN).after(declared.label(), declared.at(), "is declared to hold");
    }

    private void report(@Nullable Problem problem, Blame blame, Spot spot, WalkState state) {
        if (problem != null) {
            effects.add(new NestingFault(problem, state.noted(blame, problem.code()), spot.demand() != null));
        }
    }
}
