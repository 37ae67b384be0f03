package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.tooling.DeclaredContent;
import dev.jsx4j.tooling.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What a component does where one of its tags stands, for editors. It can be used until its compiler is closed. */
public final class ComponentUse {
    final Summary.Use summary;
    private final HostSources sources;
    private final Spot spot;
    private final Assumptions arguments;

    ComponentUse(HostSources sources, Summary.Use summary, Spot spot, Assumptions arguments) {
        this.sources = sources;
        this.summary = summary;
        this.spot = spot;
        this.arguments = arguments;
    }

    /** Returns a line such as {@code Renders <p>. Puts its children in <p>.}, which is empty if nothing is known. */
    public String description() {
        List<String> sentences = new ArrayList<>();
        Set<String> top = new LinkedHashSet<>();
        collectTop(summary, new HashSet<>(), top);
        if (!top.isEmpty()) {
            sentences.add("Renders " + String.join(", ", top) + ".");
        }
        summary.arguments().forEach((name, argument) -> {
            Summary.Model model = argument.demand();
            if (model != null) {
                sentences.add("Takes \"" + model.expression() + "\" as " + Placer.inWords(name) + ".");
            }
            String parents = placesOf(name).stream()
                    .map(Place::parent)
                    .filter(Objects::nonNull)
                    .map(parent -> "<" + parent.tag() + ">")
                    .distinct()
                    .collect(Collectors.joining(" or "));
            if (!parents.isEmpty()) {
                sentences.add("Puts " + Placer.inWords(name) + " in " + parents + ".");
            }
        });
        return String.join(" ", sentences);
    }

    /** Returns the places where the component puts an attribute such as {@code children}. None means not known. */
    public List<Place> placesOf(String attribute) {
        return spotsOf(attribute).stream()
                .filter(landing -> landing.demand() == null)
                .map(Spot::place)
                .toList();
    }

    /** Returns whether a tag at the top of an attribute fits each place that it is put in, and each declared model. */
    public boolean admits(String attribute, String tag) {
        Summary.Argument argument = summary.arguments().get(attribute);
        Summary.Model model = argument == null ? null : argument.demand();
        DeclaredContent declared = model == null ? null : sources.contentOf(model);
        return (declared == null || declared.checkTag(tag, "") == null)
                && spotsOf(attribute).stream().allMatch(landing -> admits(landing, tag));
    }

    private static boolean admits(Spot spot, String tag) {
        Spot.Demand demand = spot.demand();
        if (demand != null) {
            return demand.content().checkTag(tag, "") == null;
        }
        return spot.place().definitionsOf(tag).stream()
                .anyMatch(definition -> spot.place().checkElement(definition, tag, Location.UNKNOWN) == null);
    }

    /** The attribute is taken to be set, since the user is about to type it. */
    private List<Spot> spotsOf(String attribute) {
        return sources
                .effectsOf(summary.key(), spot, arguments.with(attribute, PossibleValues.ANY))
                .landings
                .keySet()
                .stream()
                .filter(landing -> landing.parameter().equals(attribute))
                .map(Spot.Landing::spot)
                .distinct()
                .toList();
    }

    /** Collects all that can stand at the top of some content, in any branch. */
    private void collectTop(Summary content, Set<String> seen, Set<String> top) {
        if (content instanceof Summary.HostTag tag) {
            top.add("<" + tag.name() + ">");
        } else if (content instanceof Summary.Text) {
            top.add("text");
        } else if (content instanceof Summary.Declared declared) {
            top.add("\"" + declared.model().expression() + "\"");
        } else if (content instanceof Summary.Row row) {
            row.pieces().forEach(piece -> collectTop(piece, seen, top));
        } else if (content instanceof Summary.Choice choice) {
            choice.branches().forEach(branch -> collectTop(branch.then(), seen, top));
        } else if (content instanceof Summary.Loop loop) {
            collectTop(loop.body(), seen, top);
        } else if (content instanceof Summary.Promised promised) {
            collectTop(promised.promise(), seen, top);
        } else if (content instanceof Summary.Use use && seen.add(use.key())) {
            collectTop(Objects.requireNonNullElse(sources.summaryOf(use.key()), Summary.UNKNOWN), seen, top);
        }
    }
}
