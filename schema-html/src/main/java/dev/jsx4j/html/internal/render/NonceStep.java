package dev.jsx4j.html.internal.render;

import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the renderer's nonce, if it has one, on an element that a Content Security Policy asks one of. */
record NonceStep(Plan.Tag tag) implements Program.Step {
    private static final Set<String> ELEMENTS = Set.of("script", "style", "svg-script", "svg-style", "link");
    private static final Set<String> LINK_RELATIONS = Set.of("stylesheet", "modulepreload", "preload");

    static boolean mayApply(Plan.Tag tag) {
        return ELEMENTS.contains(tag.definition().id());
    }

    /** Returns the nonce to add to a tag, or {@code null} if it needs none or has its own. */
    static @Nullable String nonceFor(Plan.Tag tag, Markup<?> markup, Rendering rendering) {
        String nonce = rendering.settings.nonce();
        if (nonce == null || !mayApply(tag) || AttributeForm.valueOf(tag, "nonce", markup) != null) {
            return null;
        }
        return !tag.definition().id().equals("link") || loadsCode(tag, markup) ? nonce : null;
    }

    @Override
    public void write(Markup<?> markup, PageBuffer out) {
        String nonce = nonceFor(tag, markup, out.rendering);
        if (nonce != null) {
            out.write(" nonce=\"", Escaping.NONE);
            out.write(nonce, Escaping.ATTRIBUTE);
            out.write('"');
        }
    }

    private static boolean loadsCode(Plan.Tag link, Markup<?> markup) {
        Object rel = AttributeForm.valueOf(link, "rel", markup);
        String text = rel instanceof List<?> tokens ? Tokens.joined(tokens) : String.valueOf(rel);
        return Tokens.words(Tokens.lowerCase(text)).stream().anyMatch(LINK_RELATIONS::contains);
    }
}
