package dev.jsx4j.formatter.layout;

import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.formatter.java.JavaFormatter;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** One pass over one template, and what all its pieces share. */
public final class TemplateLayout {
    /** Placeholders are made of a letter from here on, where there are thousands that Java takes in a name. */
    private static final int FIRST_IDEOGRAPH = 0x3400;

    private final String source;
    private final JavaFormatter java;
    private final Predicate<String> keepsLines;
    private final String unusedLetter;
    private final Pattern placeholder;
    private int keptUntil;

    private TemplateLayout(String source, JavaFormatter java, Predicate<String> keepsLines) {
        BitSet used = new BitSet();
        source.chars().forEach(used::set);
        this.source = source;
        this.java = java;
        this.keepsLines = keepsLines;
        this.unusedLetter = Character.toString(used.nextClearBit(FIRST_IDEOGRAPH));
        this.placeholder = Pattern.compile(unusedLetter + "+");
    }

    /**
     * Lays out a template whose lines end in LF and whose markup has no syntax error.
     *
     * @param keepsLines tells the tags whose text is left exactly as it is written
     * @throws dev.jsx4j.formatter.java.UnreadableJava if its Java has a syntax error
     */
    public static String of(String source, Code file, JavaFormatter java, Predicate<String> keepsLines) {
        JavaWithMarkup all = new JavaWithMarkup(new TemplateLayout(source, java, keepsLines), file, false);
        Lines out = new Lines();
        all.write(all.formattedBy(java::file), out, 0);
        return out.toString();
    }

    String source() {
        return source;
    }

    JavaFormatter java() {
        return java;
    }

    /** Returns whether a tag's text must stay as written, by its own rule or an ancestor's. Ask in the source's order. */
    boolean keepsLines(TagNode tag) {
        if (keepsLines.test(tag.name())) {
            keptUntil = Math.max(keptUntil, tag.end());
        }
        return tag.start() < keptUntil;
    }

    /** Returns a letter that the source does not have, to make placeholders of. */
    String unusedLetter() {
        return unusedLetter;
    }

    Pattern placeholder() {
        return placeholder;
    }

    List<Lexeme> lexemes(int from, int to) {
        return Lexeme.between(source, from, to);
    }
}
