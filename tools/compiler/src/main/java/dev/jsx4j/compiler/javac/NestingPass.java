package dev.jsx4j.compiler.javac;

import com.sun.source.util.Trees;
import dev.jsx4j.compiler.check.StaticTypes;
import dev.jsx4j.compiler.infer.InferredFile;
import dev.jsx4j.compiler.nesting.NestingChecker;
import dev.jsx4j.compiler.nesting.SummaryIndex;
import dev.jsx4j.compiler.summary.FileSummaries;
import dev.jsx4j.tooling.Checker;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Checks nesting through components, once javac's last pass has given a type to everything. */
final class NestingPass {
    private NestingPass() {}

    /** Gives each unit its summaries, and then its findings. */
    static void run(JavacPass pass, Sources sources) {
        Elements elements = pass.task.getElements();
        SummaryIndex index =
                new SummaryIndex(carrier -> sources.summariesOfStandIn(carrier.substring(0, carrier.lastIndexOf('$')))
                        .or(() -> summariesIn(carrier, pass)));
        InferredFile.Reader reader = new InferredFile.Reader(new StaticTypes(pass.task.getTypes(), elements));
        Map<Unit, InferredFile> inferred = new LinkedHashMap<>();
        // Asking javac about a type may make it read one more file, which it must then attribute too.
        for (int i = 0; i < sources.units.size(); i++) {
            Unit unit = sources.units.get(i);
            Checker host = unit.host.schema();
            if (unit.tree != null
                    && !unit.isStandIn
                    && (host != null || !unit.hasMarkup())
                    && !unit.syntax().abandoned()) {
                InferredFile file = reader.read(
                        pass.typed(unit), unit.source(), unit.syntax().damaged());
                String hostName =
                        host != null && unit.hasMarkup() ? host.vocabulary().hostName() : "";
                unit.summaries = new FileSummaries(unit.source().fileName(), hostName, file.summaries());
                index.add(unit.summaries);
                inferred.put(unit, file);
                pass.analyze();
            }
        }
        NestingChecker checker = new NestingChecker(sources.settings.schemas(), index);
        inferred.forEach((unit, file) ->
                unit.nesting = checker.check(file, unit.source(), unit.host.schema(), unit.findings.diagnostics()));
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
