package dev.jsx4j.lsp.edits;

import dev.jsx4j.lsp.text.ClientAbilities;
import dev.jsx4j.lsp.text.EditorDocument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Changes to one or more documents, which become a workspace edit in the form that an editor takes. */
public final class EditSet {
    private final Map<EditorDocument, List<TextEdit>> edits = new LinkedHashMap<>();
    private final List<RenameFile> renames = new ArrayList<>();

    EditSet add(EditorDocument document, List<TextEdit> more) {
        edits.computeIfAbsent(document, key -> new ArrayList<>()).addAll(more);
        return this;
    }

    /** Renames a file after its text has been edited. Only for an editor that can. */
    void renameFile(String uri, String newUri) {
        renames.add(new RenameFile(uri, newUri));
    }

    WorkspaceEdit toEdit(ClientAbilities abilities) {
        if (!abilities.versionedEdits() && renames.isEmpty()) {
            Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
            edits.forEach((document, list) -> byUri.put(document.uri(), list));
            return new WorkspaceEdit(byUri);
        }
        List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
        edits.forEach((document, list) -> steps.add(Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(document.uri(), document.version()),
                list.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
        renames.forEach(rename -> steps.add(Either.forRight(rename)));
        return new WorkspaceEdit(steps);
    }
}
