package dev.jsx4j.lsp.project;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.lsp.text.Declaration;
import dev.jsx4j.lsp.text.DeclarationReader;
import dev.jsx4j.lsp.text.DeclarationsOnly;
import dev.jsx4j.lsp.text.IdentifierBounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source's text, and what it declares, which is read when first asked for. */
public final class KnownSource {
    private final SourceFile source;
    private @Nullable List<Declaration> types;
    private @Nullable SourceFile declarationsOnly;
    private @Nullable Integer declarationsHash;

    public KnownSource(SourceFile source) {
        this.source = source;
    }

    public SourceFile source() {
        return source;
    }

    public String packageName() {
        return Header.of(source.text()).packageName();
    }

    /** Returns its top-level types. */
    public List<Declaration> types() {
        if (types == null) {
            types = DeclarationReader.read(source);
        }
        return types;
    }

    /** Returns it with all blanked that other files cannot see. */
    SourceFile declarationsOnly() {
        if (declarationsOnly == null) {
            declarationsOnly = SourceFile.of(source.path().orElseThrow(), DeclarationsOnly.of(source));
        }
        return declarationsOnly;
    }

    /** Returns a number that changes with its declarations, but not with its bodies, comments or layout. */
    int declarationsHash() {
        if (declarationsHash == null) {
            String java = declarationsOnly().text();
            declarationsHash = Lexeme.between(java, 0, java.length()).stream()
                    .filter(lexeme -> !lexeme.isComment())
                    .map(Lexeme::text)
                    .toList()
                    .hashCode();
        }
        return declarationsHash;
    }

    /** Returns whether a name stands anywhere in it as a whole word, be it in a comment. */
    public boolean mentions(String name) {
        String text = source.text();
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            if (IdentifierBounds.start(text, at) == at && IdentifierBounds.end(text, at) == at + name.length()) {
                return true;
            }
        }
        return false;
    }
}
