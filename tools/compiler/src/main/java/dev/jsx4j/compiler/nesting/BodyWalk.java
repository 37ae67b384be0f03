package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.tooling.ChildRun;
import dev.jsx4j.tooling.DeclaredContent;
import dev.jsx4j.tooling.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
        Blame blame = blameOn(tag);
        report(problemOf(tag, spot), blame, spot, state);
        if (spot.demand() == null) {
            // Markup that stands where it is written has met the host's rules already.
            if (meaning.problem() == null && (notes == null || state.placer() != null)) {
                report(sources.refusalByRules(spot.place(), tag), blame, spot, state);
            }
            effects.readings = Math.max(effects.readings, meaning.readings());
            Siblings children = visit(tag.content(), meaning.inside(), state.inside(tag));
            if (meaning.inside().isOrdered()) {
                Predicate<String> maySet = name ->
                        tag.attributes().containsKey(name) || tag.attributes().containsKey("*");
                effects.add(
                        new OrderJudge.Family(ChildRun.in(meaning.inside().place(), maySet), blame, children, null));
            }
        }
        if (!spot.isOrdered()) {
            return Siblings.ANY;
        }
        // No allowance waives a declared model.
        Place allowing = spot.place().allowing(Set.copyOf(tag.waived()));
        List<String> waived = spot.demand() != null
                ? List.of()
                : tag.waived().stream().filter(allowing::allows).toList();
        return new Siblings.One(tag.name(), waived, state.noted(blame, ""));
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
        Siblings one = new Siblings.One(null, List.of(), state.noted(blame, ""));
        return blank == null && !(value instanceof Formula.Marker) ? one : Siblings.optional(one);
    }

    private Siblings choice(Summary.Choice choice, Spot spot, WalkState state) {
        List<Siblings> options = new ArrayList<>();
        List<Summary.Branch> doubtful = new ArrayList<>();
        for (Summary.Branch branch : choice.branches()) {
            switch (InputSearch.of(branch.when(), state.assumptions())) {
                case YES -> options.add(visit(branch.then(), spot, inTaken(branch, state)));
                case PERHAPS -> doubtful.add(branch);
                case NO -> {}
            }
        }
        if (state.trustsBranches()) {
            doubtful.forEach(branch -> visit(branch.then(), spot, inDoubtful(branch, state)));
        } else if (options.isEmpty()) {
            misplacedWhicheverBranch(new Summary.Choice(doubtful), spot)
                    .forEach(tag -> report(problemOf(tag, spot), blameOn(tag), spot, state));
        }
        if (!doubtful.isEmpty() || options.isEmpty()) {
            options.add(Siblings.ANY);
        }
        return options.size() == 1 ? options.get(0) : new Siblings.Either(options, true);
    }

    /** A condition that cannot fail says nothing new, and what lands in its branch lands there for certain. */
    private static WalkState inTaken(Summary.Branch branch, WalkState state) {
        boolean isCertain = InputSearch.of(Formula.not(branch.when()), state.assumptions()) == InputSearch.Answer.NO;
        return isCertain ? state : state.assuming(branch.when());
    }

    private static WalkState inDoubtful(Summary.Branch branch, WalkState state) {
        return state.doubting(Assumptions.rootsOf(branch.when()), true);
    }

    /** Returns a misplaced tag from each branch if each has one, since then it does not matter which is taken. */
    private List<Summary.HostTag> misplacedWhicheverBranch(Summary content, Spot spot) {
        List<Summary.HostTag> misplaced = new ArrayList<>();
        if (content instanceof Summary.HostTag tag) {
            Problem problem = problemOf(tag, spot);
            return problem != null && problem.code().equals(Codes.MISPLACED_ELEMENT) ? List.of(tag) : List.of();
        } else if (content instanceof Summary.Row row) {
            row.pieces().forEach(piece -> misplaced.addAll(misplacedWhicheverBranch(piece, spot)));
        } else if (content instanceof Summary.Choice choice) {
            for (Summary.Branch branch : choice.branches()) {
                if (!misplaced.addAll(misplacedWhicheverBranch(branch.then(), spot))) {
                    return List.of();
                }
            }
        }
        return misplaced;
    }

    private @Nullable Problem problemOf(Summary.HostTag tag, Spot spot) {
        HostSources.TagInPlace meaning = sources.tagIn(spot, tag);
        Spot.Demand demand = spot.demand();
        if (meaning == null) {
            return null;
        }
        return demand == null ? meaning.problem() : demand.content().checkTag(tag.name(), demand.owner());
    }

    private static Blame blameOn(Summary.HostTag tag) {
        return Blame.of("<" + tag.name() + ">", tag.at());
    }

    private Siblings loop(Summary.Loop loop, Spot spot, WalkState state) {
        Assumptions assumptions = state.assumptions();
        PossibleValues source = ArgumentValues.valuesOf(loop.source(), assumptions);
        Object only = source.only();
        int times = only.equals(Evaluation.NULL) ? 0 : only instanceof Formula.Length list ? list.items() : -1;
        if (times == 0) {
            return Siblings.NONE;
        } else if (!source.isFixed() && dependsOnLiteral(loop.source(), assumptions)) {
            // As in rangeClosed(1, count), where the user may have given a count of 0.
            return Siblings.ANY;
        }
        boolean isData =
                source.open() || (loop.source() instanceof Formula.Variable && assumptions.isData(loop.source()));
        PossibleValues item = isData ? PossibleValues.ANY : PossibleValues.UNKNOWN;
        // That the body of rangeClosed(1, count) runs at all says something of count.
        Set<String> hinted =
                isData || loop.source() instanceof Formula.Variable ? Set.of() : Assumptions.rootsOf(loop.source());
        WalkState inside = hinted.isEmpty() ? state : state.doubting(hinted, true);
        return new Siblings.Repeated(visit(loop.body(), spot, inside.inLoop(loop, item)), times);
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
