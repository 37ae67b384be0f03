package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.DeclaredContent;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Place;
import dev.jsx4j.tooling.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sources of one host, with what each does in each place. That is worked out once, however many use it. */
final class HostSources {
    /** A recursion is walked at most so often. Each round follows it one level further. */
    private static final int MAX_ROUNDS = 5;

    /** Past so many different sets of arguments, a source is walked as if its arguments were unknown. */
    private static final int MAX_VARIANTS = 2000;

    private static final Assumptions UNKNOWN_ARGUMENTS = new Assumptions(Map.of(), PossibleValues.UNKNOWN, List.of());

    /** What a tag means in a place. {@code readings} is the number of definitions that it could have there. */
    record TagInPlace(@Nullable Problem problem, Spot inside, int readings) {}

    private record TagKey(Spot spot, String name, List<String> waived) {}

    private record RuleKey(Place place, String name, Map<String, Formula> attributes, List<String> waived) {}

    private record Visit(String key, Spot spot, Assumptions assumptions) {}

    final Checker checker;
    final TestedVariables tested = new TestedVariables(this::summaryOf);
    private final SummaryIndex index;
    private final Map<TagKey, Optional<TagInPlace>> tags = new HashMap<>();
    private final Map<RuleKey, Optional<Problem>> refusals = new HashMap<>();
    private final Map<String, Optional<DeclaredContent>> models = new HashMap<>();
    private final Map<String, Set<Assumptions>> variants = new HashMap<>();
    private final Map<Visit, Effects> finished = new HashMap<>();

    /** The visits under way, each inside the one before. */
    private final Set<Visit> active = new HashSet<>();

    /** The visits that have ended since the outermost one began. */
    private final Map<Visit, Effects> recent = new HashMap<>();

    /** What the last round found, which stands in for a visit that is met again inside itself. */
    private final Map<Visit, Effects> lastRound = new HashMap<>();

    private boolean recursed;

    HostSources(Checker checker, SummaryIndex index) {
        this.checker = checker;
        this.index = index;
    }

    @Nullable
    Summary summaryOf(String key) {
        return index.find(key, checker.vocabulary().hostName());
    }

    /** Returns a declared model, or {@code null} if it is broken or for another host. */
    @Nullable
    DeclaredContent contentOf(Summary.Model model) {
        if (!model.host().isEmpty() && !model.host().equals(checker.vocabulary().hostName())) {
            return null;
        }
        return models.computeIfAbsent(model.expression(), this::parse).orElse(null);
    }

    /** Returns what a tag means in a place, or {@code null} if the schema lacks it. */
    @Nullable
    TagInPlace tagIn(Spot spot, Summary.HostTag tag) {
        return tags.computeIfAbsent(new TagKey(spot, tag.name(), tag.waived()), HostSources::resolve)
                .orElse(null);
    }

    /**
     * Returns what the host's own rules have against a tag in a place, or {@code null}. They can go by its attributes,
     * and forbid a control inside a link unless it is hidden, say.
     */
    @Nullable
    Problem refusalByRules(Place place, Summary.HostTag tag) {
        return place.parent() == null
                ? null
                : refusals.computeIfAbsent(
                                new RuleKey(place, tag.name(), tag.attributes(), tag.waived()), HostSources::askRules)
                        .orElse(null);
    }

    /** Returns what a source does in a place, given what is known of its arguments. */
    Effects effectsOf(String key, Spot spot, Assumptions arguments) {
        Set<Assumptions> known = variants.computeIfAbsent(key, unused -> new HashSet<>(Set.of(Assumptions.NONE)));
        if (known.size() < MAX_VARIANTS) {
            known.add(arguments);
        }
        Visit visit = new Visit(key, spot, known.contains(arguments) ? arguments : UNKNOWN_ARGUMENTS);
        Effects effects = finished.getOrDefault(visit, recent.get(visit));
        if (effects != null) {
            return effects;
        } else if (active.contains(visit)) {
            recursed = true;
            return lastRound.getOrDefault(visit, new Effects());
        }
        return active.isEmpty() ? walkUntilSettled(visit) : walk(visit);
    }

    /** Returns the faults that a source has wherever it stands. They are reported in it, and not at each use. */
    Set<NestingFault.Identity> ownFaultsOf(String key) {
        return Effects.inBestReading(
                        reading -> effectsOf(key, new Spot(checker.root(), reading, null), Assumptions.NONE),
                        effects -> effects)
                .faults
                .keySet();
    }

    private Effects walkUntilSettled(Visit visit) {
        for (int round = 1; ; round++) {
            recursed = false;
            Effects effects = walk(visit);
            boolean settled = !recursed
                    || round == MAX_ROUNDS
                    || recent.entrySet().stream()
                            .allMatch(each -> each.getValue().isSameAs(lastRound.get(each.getKey())));
            (settled ? finished : lastRound).putAll(recent);
            recent.clear();
            if (settled) {
                lastRound.clear();
                return effects;
            }
        }
    }

    private Effects walk(Visit visit) {
        active.add(visit);
        BodyWalk body = new BodyWalk(this, null);
        Summary summary = Objects.requireNonNullElse(summaryOf(visit.key()), Summary.UNKNOWN);
        body.effects.top = body.visit(summary, visit.spot(), WalkState.of(visit.assumptions(), false));
        active.remove(visit);
        recent.put(visit, body.effects);
        return body.effects;
    }

    private Optional<DeclaredContent> parse(String expression) {
        try {
            return Optional.of(DeclaredContent.parse(checker.vocabulary(), expression));
        } catch (MarkupException e) {
            // It is reported where it is written.
            return Optional.empty();
        }
    }

    private static Optional<Problem> askRules(RuleKey tag) {
        Location at = Location.UNKNOWN;
        List<Sketch.Setting> settings = new ArrayList<>();
        tag.attributes()
                .forEach((name, value) -> settings.add(
                        name.equals("*")
                                ? new Sketch.Spread(at)
                                : value instanceof Formula.Known known && !(known.value() instanceof Formula.Marker)
                                        ? new Sketch.Literal(name, known.value(), at)
                                        : new Sketch.Bound(name, at)));
        Sketch alone = new Sketch(List.of(new Sketch.Tag(tag.name(), settings, List.of(new Sketch.Hole(at)), at)));
        return tag.place().allowing(Set.copyOf(tag.waived())).check(alone).problems().stream()
                .filter(problem -> problem.code().equals(Codes.FORBIDDEN_DESCENDANT)
                        || problem.code().equals(Codes.MISPLACED_ELEMENT))
                .findFirst();
    }

    private static Optional<TagInPlace> resolve(TagKey tag) {
        Place place = tag.spot().place().allowing(Set.copyOf(tag.waived()));
        List<ElementSpec> definitions = place.definitionsOf(tag.name());
        if (definitions.isEmpty()) {
            return Optional.empty();
        }
        ElementSpec definition = definitions.get(Math.min(tag.spot().reading(), definitions.size() - 1));
        Problem problem = place.checkElement(definition, tag.name(), Location.UNKNOWN);
        return Optional.of(new TagInPlace(problem, Spot.of(place.enter(definition)), definitions.size()));
    }
}
