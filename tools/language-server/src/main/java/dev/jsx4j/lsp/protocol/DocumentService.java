package dev.jsx4j.lsp.protocol;

import dev.jsx4j.MarkupException;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.NameAtCursor;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.completion.Completions;
import dev.jsx4j.lsp.edits.QuickFixes;
import dev.jsx4j.lsp.navigation.Definitions;
import dev.jsx4j.lsp.text.CompletionProbe;
import dev.jsx4j.lsp.text.EditorDocument;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Takes the editor's messages about documents. A request is answered for the text as it was when it came. */
final class DocumentService implements TextDocumentService {
    private final Session session;
    private final Workspace workspace;
    private final DiagnosticsPublisher publisher;

    DocumentService(Session session, Workspace workspace, DiagnosticsPublisher publisher) {
        this.session = session;
        this.workspace = workspace;
        this.publisher = publisher;
    }

    static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("<", "/", "\"", "{", ".")));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        return capabilities;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        put(EditorDocument.of(item.getUri(), item.getVersion(), item.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier id = params.getTextDocument();
        List<TextDocumentContentChangeEvent> changes = params.getContentChanges();
        if (!changes.isEmpty() && workspace.document(id.getUri()) != null) {
            put(EditorDocument.of(
                    id.getUri(),
                    id.getVersion(),
                    changes.get(changes.size() - 1).getText()));
        }
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        publisher.after(workspace::touch);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        if (session.isRunning()) {
            publisher.close(params.getTextDocument().getUri());
        }
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), Either.forRight(new CompletionList(List.of())), document -> {
            CompletionProbe probe = CompletionProbe.at(document.source(), document.offset(params.getPosition()));
            Analysis analysis = workspace.analyse(document, probe.text());
            return Either.forRight(Completions.of(analysis, probe.caret(), session.abilities()));
        });
    }

    @Override
    @SuppressWarnings("NullAway") // The protocol's answer may be null, which lsp4j's types do not say.
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return this.<@Nullable Hover>answer(params.getTextDocument(), null, document -> {
            NameAtCursor subject = NameAtCursor.at(workspace.analyse(document), document.offset(params.getPosition()));
            return subject == null
                    ? null
                    : new Hover(
                            subject.documentation().content(session.abilities().markdownInHovers()),
                            document.range(subject.start(), subject.end()));
        });
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(params.getTextDocument(), Either.forLeft(List.of()), document -> {
            Analysis analysis = workspace.analyse(document);
            NameAtCursor subject = NameAtCursor.at(analysis, document.offset(params.getPosition()));
            return Either.forLeft(Definitions.of(subject, analysis, workspace));
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(
                params.getTextDocument(),
                List.of(),
                document -> QuickFixes.onLines(workspace.analyse(document), params.getRange()).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    private void put(EditorDocument document) {
        if (session.isRunning()) {
            publisher.after(() -> workspace.put(document));
        }
    }

    private <T extends @Nullable Object> CompletableFuture<T> answer(
            TextDocumentIdentifier id, T nothing, Function<EditorDocument, T> work) {
        EditorDocument document = workspace.document(id.getUri());
        return session.answer(() -> {
            try {
                return document == null || !document.source().isTemplate() ? nothing : work.apply(document);
            } catch (MarkupException e) {
                // A schema or the project's description is broken, which the diagnostics say.
                return nothing;
            }
        });
    }
}
