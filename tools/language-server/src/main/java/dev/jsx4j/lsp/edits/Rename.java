package dev.jsx4j.lsp.edits;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Slip;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.NameAtCursor;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.navigation.References;
import dev.jsx4j.lsp.navigation.References.Occurrence;
import dev.jsx4j.lsp.project.KnownSource;
import dev.jsx4j.lsp.project.SourceFolders;
import dev.jsx4j.lsp.text.ClientAbilities;
import dev.jsx4j.lsp.text.EditorDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Renames a Java element in all templates and Java files of a project. The edited texts are checked first, and the
 * rename is refused if they have a new error, or if a name in them has come to mean something else.
 */
public final class Rename {
    private final References references;
    private final String newName;
    private final Map<EditorDocument, List<Integer>> starts = new LinkedHashMap<>();

    /** The edit, and what the user must see to beyond it. */
    public record Outcome(WorkspaceEdit edit, List<String> notices) {}

    private Rename(References references, String newName) {
        this.references = references;
        this.newName = newName;
        references
                .occurrences()
                .forEach(it -> starts.computeIfAbsent(it.document(), key -> new ArrayList<>())
                        .add(it.start()));
    }

    /**
     * Returns the name at a cursor.
     *
     * @throws ResponseErrorException if it cannot be renamed
     */
    public static Range prepare(Analysis analysis, int cursor) {
        NameAtCursor name = NameAtCursor.at(analysis, cursor);
        if (name == null || name.declaration() == null) {
            throw refusal("Only components, their attributes and Java names can be renamed.");
        }
        return analysis.document().range(name.start(), name.end());
    }

    /**
     * Renames what the name at a cursor means.
     *
     * @throws ResponseErrorException with the reason, if that cannot be done safely
     */
    public static Outcome at(
            Workspace workspace, EditorDocument document, int cursor, String newName, ClientAbilities abilities) {
        if (!SourceVersion.isName(newName) || newName.contains(".")) {
            throw refusal("'" + newName + "' is not a Java name.");
        }
        References references = References.search(workspace, document, cursor)
                .orElseThrow(() -> refusal("Only components, their attributes and Java names can be renamed."));
        if (references.occurrences().stream().noneMatch(Occurrence::declares)) {
            throw refusal("'" + references.name() + "' is not declared in this project's sources.");
        }
        Rename rename = new Rename(references, newName);
        rename.requireReadable();
        EditSet edits = rename.edits(abilities);
        List<String> notices = Stream.concat(rename.spreads().stream(), rename.otherProjects(workspace).stream())
                .toList();
        rename.requireSameMeaning(workspace, cursor);
        return new Outcome(edits.toEdit(abilities), notices);
    }

    /** A name in text that cannot be parsed would be missed. */
    private void requireReadable() {
        for (CompiledFile file : references.analysis().checkedFiles()) {
            boolean isBroken = file.syntax().slips().stream().anyMatch(slip -> slip.effect() != Slip.Effect.WARNING)
                    || errors(references.analysis())
                            .anyMatch(error -> error.problem().code().equals(CompilerCodes.JAVA_SYNTAX)
                                    && error.problem()
                                            .location()
                                            .file()
                                            .equals(file.source().name()));
            if (isBroken && new KnownSource(file.source()).mentions(references.name())) {
                throw refusal("Fix the syntax of " + file.source().fileName() + " first.");
            }
        }
    }

    private EditSet edits(ClientAbilities abilities) {
        EditSet edits = new EditSet();
        starts.forEach((document, offsets) -> {
            edits.add(
                    document,
                    offsets.stream()
                            .map(at -> new TextEdit(
                                    document.range(at, at + references.name().length()), newName))
                            .toList());
            newPathOf(document).ifPresent(path -> {
                if (!abilities.renamesFiles()) {
                    throw refusal(document.source().fileName()
                            + " would need a new name too, and this editor does not rename files.");
                } else if (Files.exists(path) && !newName.equalsIgnoreCase(references.name())) {
                    throw refusal("There is a file " + path.getFileName() + " already.");
                }
                String uri = path.toUri().toASCIIString();
                edits.renameFile(
                        document.uri(),
                        document.uri().substring(0, document.uri().lastIndexOf('/'))
                                + uri.substring(uri.lastIndexOf('/')));
            });
        });
        return edits;
    }

    /** Returns where a document must move if it declares the renamed type and is named after it. */
    private Optional<Path> newPathOf(EditorDocument document) {
        SourceFile source = document.source();
        boolean moves = references.target() instanceof TypeElement type
                && type.getNestingKind() == NestingKind.TOP_LEVEL
                && source.baseName().equals(references.name())
                && !newName.equals(references.name())
                && references.occurrences().stream()
                        .anyMatch(it -> it.declares() && it.document().equals(document));
        return source.path()
                .filter(path -> moves)
                .map(path -> path.resolveSibling(
                        newName + source.fileName().substring(source.baseName().length())));
    }

    private void requireSameMeaning(Workspace workspace, int cursor) {
        Analysis before = references.analysis();
        EditorDocument own = before.document();
        List<SourceFile> others = new ArrayList<>();
        for (CompiledFile file : before.checkedFiles()) {
            EditorDocument document = before.about(file).document();
            if (!file.equals(before.file())) {
                others.add(edited(document));
            }
        }
        Analysis after = workspace.analyseTogether(new EditorDocument(own.uri(), null, edited(own), false), others);
        List<String> known = errors(before).map(this::summary).collect(Collectors.toCollection(ArrayList::new));
        errors(after).filter(error -> !known.remove(summary(error))).findFirst().ifPresent(error -> {
            throw refusal("The new name would cause an error at "
                    + error.problem().location() + ": " + error.problem().message() + ".");
        });
        List<Integer> ownStarts = starts.getOrDefault(own, List.of()).stream()
                .filter(at -> at <= cursor)
                .toList();
        int moved = ownStarts.get(ownStarts.size() - 1)
                + (ownStarts.size() - 1) * (newName.length() - references.name().length());
        int count = References.in(after, moved)
                .map(found -> found.occurrences().size())
                .orElse(0);
        if (count != references.occurrences().size()) {
            throw refusal("'" + newName + "' is taken: one of the two would hide the other.");
        }
    }

    private SourceFile edited(EditorDocument document) {
        StringBuilder text = new StringBuilder(document.source().text());
        List<Integer> offsets = starts.getOrDefault(document, List.of());
        for (int i = offsets.size() - 1; i >= 0; i--) {
            text.replace(offsets.get(i), offsets.get(i) + references.name().length(), newName);
        }
        return newPathOf(document)
                .map(path -> SourceFile.of(path, text.toString()))
                .orElseGet(() -> document.sourceWith(text.toString()));
    }

    /** A spread sets attributes by their names, which may then not stand in the template at all. */
    private List<String> spreads() {
        Element owner = references.target().getEnclosingElement();
        boolean mayBeAttribute = references.target() instanceof RecordComponentElement
                || (references.target().getKind() == ElementKind.PARAMETER && !References.isLocal(references.target()));
        if (!mayBeAttribute || owner == null) {
            return List.of();
        }
        List<String> files = references.analysis().sources().templates().stream()
                .filter(known -> known.source().text().contains("{...")
                        && known.mentions(owner.getSimpleName().toString()))
                .map(known -> known.source().fileName())
                .toList();
        return files.isEmpty()
                ? List.of()
                : List.of("A spread sets attributes by name. Check those in " + String.join(", ", files) + " for '"
                        + references.name() + "'.");
    }

    private List<String> otherProjects(Workspace workspace) {
        if (References.isLocal(references.target())) {
            return List.of();
        }
        Element type = references.target();
        while (type.getEnclosingElement() != null && !(type.getEnclosingElement() instanceof PackageElement)) {
            type = type.getEnclosingElement();
        }
        String typeName = type.getSimpleName().toString();
        String packageName = references
                .analysis()
                .symbols()
                .orElseThrow()
                .elements
                .getPackageOf(type)
                .getQualifiedName()
                .toString();
        Set<Path> searched = references.analysis().sources().files();
        List<String> files = workspace.folders().stream()
                .flatMap(folder -> SourceFolders.below(folder).stream())
                .filter(file -> !searched.contains(file))
                .map(file -> new KnownSource(SourceFile.read(file, UTF_8)))
                .filter(known -> known.mentions(references.name())
                        && known.mentions(typeName)
                        && known.source().text().contains(packageName))
                .map(known -> known.source().name())
                .toList();
        return files.isEmpty()
                ? List.of()
                : List.of("These files of other projects may use '" + references.name() + "', and were not changed: "
                        + String.join(", ", files));
    }

    /** An error is the same before and after if it has the same code on the same line. */
    private String summary(Diagnostic error) {
        return error.problem().location().line() + " " + error.problem().code();
    }

    private static Stream<Diagnostic> errors(Analysis analysis) {
        return analysis.compilation().diagnostics().stream().filter(Diagnostic::isError);
    }

    private static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
