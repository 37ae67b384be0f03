package dev.jsx4j.lsp.project;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.lsp.text.Declaration;
import dev.jsx4j.lsp.text.DeclarationReader;
import dev.jsx4j.lsp.text.IdentifierBounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source's text, and what it declares, which is read when first asked for. */
public final class KnownSource {
    private final SourceFile source;
    private @Nullable List<Declaration> types;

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
