package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes what the trait {@code writtenAs} gives in place of a start or end tag, such as the opening of a conditional
 * comment.
 *
 * @param text in which <code>{name}</code> stands for that attribute's value. It is not escaped, so data is left out.
 */
record DelimiterStep(Plan.Tag tag, String text) implements Program.Step {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w:-]++)}");

    @Override
    public void write(Markup<?> markup, PageBuffer out) {
        String filled = PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> AttributeForm.valueOf(tag, found.group(1), markup) instanceof Trusted literal
                        ? Matcher.quoteReplacement(literal.text())
                        : "");
        out.write(filled, Escaping.NONE);
    }
}
