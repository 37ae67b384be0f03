package dev.jsx4j.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The package and imports of a file.
 *
 * @param packageEnd the offset after the package declaration, or 0 if there is none
 */
public record Header(String packageName, int packageEnd, List<Import> imports) {
    static final Set<String> OPENINGS = Set.of("package", "import", ";");

    /** An import. Its name ends in {@code .*} if it is on demand, and starts at {@code start}. */
    public record Import(String name, boolean isStatic, int start) {}

    /** Reads declarations from the top of a file until something else comes. */
    public static Header of(String text) {
        String packageName = "";
        int packageEnd = 0;
        List<Import> imports = new ArrayList<>();
        Tokens tokens = new Tokens(text);
        for (String keyword = tokens.next(); OPENINGS.contains(keyword); keyword = tokens.next()) {
            if (keyword.equals(";")) {
                continue;
            }
            String token = tokens.next();
            boolean isStatic = token.equals("static");
            token = isStatic ? tokens.next() : token;
            int start = tokens.at - token.length();
            StringBuilder name = new StringBuilder();
            for (; !token.isEmpty() && !token.equals(";") && !token.equals("{"); token = tokens.next()) {
                name.append(token);
            }
            if (!token.equals(";")) {
                break;
            } else if (keyword.equals("import")) {
                imports.add(new Import(name.toString(), isStatic, start));
            } else if (name.chars().allMatch(c -> c == '.' || JavaTokens.isWordPart((char) c))) {
                packageName = name.toString();
                packageEnd = tokens.at;
            }
        }
        return new Header(packageName, packageEnd, List.copyOf(imports));
    }

    private static final class Tokens {
        private final String text;
        int at;

        Tokens(String text) {
            this.text = text;
        }

        /** Returns the next token, which is empty at the end. */
        String next() {
            int start = JavaTokens.skipTrivia(text, at);
            at = start < text.length() ? JavaTokens.end(text, start) : start;
            return text.substring(start, at);
        }
    }
}
