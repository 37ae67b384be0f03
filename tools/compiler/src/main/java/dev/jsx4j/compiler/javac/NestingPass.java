package dev.jsx4j.compiler.javac;

import com.sun.source.util.Trees;
import dev.jsx4j.compiler.infer.InferredFile;
import dev.jsx4j.compiler.nesting.NestingChecker;
import dev.jsx4j.compiler.nesting.SummaryIndex;
import dev.jsx4j.compiler.summary.FileSummaries;
import dev.jsx4j.tooling.Checker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Checks nesting through components. Each file is read as javac settles it, and all are judged at the end. */
final class NestingPass {
    private final Map<JavacPass, InferredFile.Reader> readers = new HashMap<>();

    /** Gives a unit its summaries, from a pass that has given a type to everything in it. */
    void infer(Unit unit, JavacPass pass) {
        Checker host = unit.host.schema();
        if ((host != null || !unit.hasMarkup()) && !unit.syntax().abandoned()) {
            InferredFile file = readers.computeIfAbsent(pass, key -> new InferredFile.Reader(pass.types()))
                    .read(pass.typed(unit), unit.source(), unit.syntax().damaged());
            String hostName =
                    host != null && unit.hasMarkup() ? host.vocabulary().hostName() : "";
            unit.summaries = new FileSummaries(unit.source().fileName(), hostName, file.summaries());
            unit.inferred = file;
        }
    }

    /** Gives each unit that has summaries its findings. */
    static void check(List<Unit> all, Sources sources, JavacPass last) {
        SummaryIndex index =
                new SummaryIndex(carrier -> sources.summariesOfStandIn(carrier.substring(0, carrier.lastIndexOf('$')))
                        .or(() -> summariesIn(carrier, last)));
        List<Unit> units = all.stream().filter(unit -> unit.inferred != null).toList();
        units.forEach(unit -> unit.summaries().ifPresent(index::add));
        NestingChecker checker = new NestingChecker(sources.settings.schemas(), index);
        for (Unit unit : units) {
            InferredFile file = Objects.requireNonNull(unit.inferred);
            unit.nesting = checker.check(file, unit.source(), unit.host.schema(), unit.findings.diagnostics());
        }
    }

    /** Reads the summaries in the constants of a {@code $jsx4j} class. This is the one way to those of a jar. */
    private static Optional<FileSummaries> summariesIn(String carrierName, JavacPass pass) {
        Elements elements = pass.task.getElements();
        Trees trees = Trees.instance(pass.task);
        TypeElement carrier = elements.getTypeElement(carrierName);
        TypeElement owner = elements.getTypeElement(carrierName.substring(0, carrierName.lastIndexOf('$')));
        // A class file beside a source is from an older build of it.
        if (carrier == null || (owner != null && trees.getTree(owner) != null && trees.getTree(carrier) == null)) {
            return Optional.empty();
        }
        Map<String, Object> constants = new HashMap<>();
        for (VariableElement field : ElementFilter.fieldsIn(carrier.getEnclosedElements())) {
            constants.put(field.getSimpleName().toString(), field.getConstantValue());
        }
        StringBuilder json = new StringBuilder();
        for (int i = 0; constants.get(FileSummaries.CONSTANT + i) instanceof String piece; i++) {
            json.append(piece);
        }
        return json.isEmpty() ? Optional.empty() : FileSummaries.fromJson(json.toString());
    }
}
