package dev.jsx4j.lsp.protocol;

import dev.jsx4j.MarkupException;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.NameAtCursor;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.completion.CallSignatures;
import dev.jsx4j.lsp.completion.Completions;
import dev.jsx4j.lsp.edits.Formatting;
import dev.jsx4j.lsp.edits.QuickFixes;
import dev.jsx4j.lsp.edits.Rename;
import dev.jsx4j.lsp.edits.TagEnds;
import dev.jsx4j.lsp.navigation.Definitions;
import dev.jsx4j.lsp.navigation.References;
import dev.jsx4j.lsp.outline.DocumentOutline;
import dev.jsx4j.lsp.outline.FoldableRegions;
import dev.jsx4j.lsp.text.CompletionProbe;
import dev.jsx4j.lsp.text.DeclarationReader;
import dev.jsx4j.lsp.text.EditorDocument;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.LinkedEditingRangeParams;
import org.eclipse.lsp4j.LinkedEditingRanges;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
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
        if (session.isRunning()) {
            publisher.after(workspace::touch);
        }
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
            String trigger =
                    params.getContext() == null ? null : params.getContext().getTriggerCharacter();
            if (trigger != null && !probe.isInvitedBy(trigger)) {
                return Either.forRight(new CompletionList(List.of()));
            }
            Analysis analysis = workspace.analyse(document, probe.withoutNeighbours());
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
            return Either.forLeft(Definitions.of(subject, analysis));
        });
    }

    @Override
    @SuppressWarnings("NullAway") // As for hover.
    public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return this.<@Nullable SignatureHelp>answer(
                params.getTextDocument(),
                null,
                document -> CallSignatures.at(
                        workspace, document, document.offset(params.getPosition()), session.abilities()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(
                params.getTextDocument(),
                List.of(),
                document -> References.search(workspace, document, document.offset(params.getPosition()))
                        .map(found -> found.locations(params.getContext().isIncludeDeclaration()))
                        .orElse(List.of()));
    }

    @Override
    @SuppressWarnings("NullAway") // As for hover.
    public CompletableFuture<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                null,
                document -> Either3.forFirst(
                        Rename.prepare(workspace.analyse(document), document.offset(params.getPosition()))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), new WorkspaceEdit(Map.of()), document -> {
            Rename.Outcome outcome = Rename.at(
                    workspace,
                    document,
                    document.offset(params.getPosition()),
                    params.getNewName(),
                    session.abilities());
            outcome.notices()
                    .forEach(notice -> session.client().showMessage(new MessageParams(MessageType.Warning, notice)));
            return outcome.edit();
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> kinds = Objects.requireNonNullElse(params.getContext().getOnly(), List.of(CodeActionKind.Empty));
        if (!kinds.contains(CodeActionKind.QuickFix) && !kinds.contains(CodeActionKind.Empty)) {
            return CompletableFuture.completedFuture(List.of());
        }
        return answer(
                params.getTextDocument(),
                List.of(),
                document ->
                        QuickFixes.onLines(workspace.analyse(document), params.getRange(), session.abilities()).stream()
                                .flatMap(this::inClientsForm)
                                .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(),
                List.of(),
                document -> Formatting.of(document, workspace.schemasOf(document)));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(DocumentOnTypeFormattingParams params) {
        return answerAtOnce(params.getTextDocument(), List.of(), document -> {
            int caret = document.offset(params.getPosition());
            return TagEnds.closingTagAt(document.source().text(), caret)
                    .map(tag -> new TextEdit(document.range(caret, caret), tag))
                    .stream()
                    .toList();
        });
    }

    @SuppressWarnings("NullAway") // NullAway loses the null in the type argument.
    CompletableFuture<@Nullable String> closingTag(TextDocumentPositionParams params) {
        return answerAtOnce(
                params.getTextDocument(),
                null,
                document -> TagEnds.closingTagAt(document.source().text(), document.offset(params.getPosition()))
                        .orElse(null));
    }

    @Override
    @SuppressWarnings("NullAway") // As for hover.
    public CompletableFuture<@Nullable LinkedEditingRanges> linkedEditingRange(LinkedEditingRangeParams params) {
        return answerAtOnce(
                params.getTextDocument(),
                null,
                document -> TagEnds.namesAt(document, document.offset(params.getPosition()))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answerAtOnce(params.getTextDocument(), List.of(), document -> FoldableRegions.of(document.source()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                List.of(),
                document -> session.abilities().nestedSymbols()
                        ? DocumentOutline.nested(document).stream()
                                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                                .toList()
                        : DocumentOutline.matching("", document, DeclarationReader.read(document.source())).stream()
                                .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                                .toList());
    }

    private Stream<Either<Command, CodeAction>> inClientsForm(CodeAction fix) {
        if (session.abilities().codeActionLiterals()) {
            return Stream.of(Either.forRight(fix));
        }
        Command command = new Command(fix.getTitle(), FolderService.APPLY_EDIT, List.of(fix.getEdit()));
        return session.abilities().appliesEdits() ? Stream.of(Either.forLeft(command)) : Stream.empty();
    }

    /** Answers a question about the text alone without waiting for the worker, since typing goes on meanwhile. */
    private <T extends @Nullable Object> CompletableFuture<T> answerAtOnce(
            TextDocumentIdentifier id, T nothing, Function<EditorDocument, T> work) {
        EditorDocument document = workspace.document(id.getUri());
        return CompletableFuture.completedFuture(
                document == null || !document.source().isTemplate() ? nothing : work.apply(document));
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
                // A schema, the project's description or the text to format is broken, which the diagnostics say.
                return nothing;
            }
        });
    }
}
