package dev.jsx4j.lsp.text;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * Blanks all in a source that other files cannot see: markup, the bodies of methods, and the imports that only those
 * used. javac then reads the rest quickly, and is not led on to further files. Every offset and line stays as it was.
 */
public final class DeclarationsOnly {
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

    private DeclarationsOnly() {}

    /** Returns Java that parses if the declarations did. Its methods return nothing, so it does not compile. */
    public static String of(SourceFile source) {
        StringBuilder java = new StringBuilder(source.text());
        Code code = SyntaxWalk.parse(source).code();
        for (TagNode markup : code.markup()) {
            SyntaxWalk.blank(java, markup.start(), markup.end());
            java.setCharAt(markup.start(), '$');
        }
        SyntaxWalk.blank(java, code.end(), java.length());
        List<Lexeme> tokens = SyntaxWalk.lexemesOf(source.text(), code).stream()
                .filter(lexeme -> !lexeme.isComment())
                .toList();
        Map<String, Integer> uses = blankBodies(tokens, java);
        for (Header.Import each : Header.of(source.text()).imports()) {
            String name = each.name().substring(each.name().lastIndexOf('.') + 1);
            if (uses.getOrDefault(name, 0) == 1 && !name.equals("*")) {
                SyntaxWalk.blank(
                        java, java.lastIndexOf("import", each.start() - 1), java.indexOf(";", each.start()) + 1);
            }
        }
        return java.toString();
    }

    /** Empties each pair of braces that is not a type's or in parentheses, and counts the tokens that are left. */
    private static Map<String, Integer> blankBodies(List<Lexeme> tokens, StringBuilder java) {
        Map<String, Integer> uses = new HashMap<>();
        boolean inTypeHeading = false;
        int parentheses = 0;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i).text();
            uses.merge(token, 1, Integer::sum);
            parentheses += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (parentheses > 0) {
                continue;
            }
            if (token.equals("{") && !inTypeHeading) {
                int close = closingBrace(tokens, i);
                SyntaxWalk.blank(
                        java,
                        tokens.get(i).end(),
                        close < tokens.size() ? tokens.get(close).start() : java.length());
                i = close;
            }
            inTypeHeading = !token.equals("{") && !token.equals(";") && (inTypeHeading || startsType(tokens, i));
        }
        return uses;
    }

    /** A name must follow, which it does not in {@code Page.class} or after a variable named {@code record}. */
    private static boolean startsType(List<Lexeme> tokens, int at) {
        return TYPE_KEYWORDS.contains(tokens.get(at).text())
                && at + 1 < tokens.size()
                && SourceVersion.isName(tokens.get(at + 1).text());
    }

    private static int closingBrace(List<Lexeme> tokens, int opening) {
        int depth = 0;
        int at = opening;
        do {
            String token = tokens.get(at).text();
            depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
        } while (depth > 0 && ++at < tokens.size());
        return at;
    }
}
