package dev.jsx4j.compiler.check;

import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.spi.Json;
import dev.jsx4j.tooling.ElementSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Warns of text that means something else here than where people learnt to write it: braces in a quoted attribute, a
 * {@code //} comment in content, and code on several lines.
 */
final class TextHabits {
    /** <code>{name}</code> or <code>{user.name()}</code>. Group 1 is the expression, and group 2 its variable. */
    private static final Pattern BRACED_NAME = Pattern.compile(
            "\\$?\\{\\s*((\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)(?:\\.\\w++(?:\\(\\))?+)*+)\\s*}");

    /** A line that starts as a Java comment does. {@code //example.org} is more likely an address. */
    private static final Pattern COMMENT = Pattern.compile("(?<=[\\r\\n])[ \\t]*+(//(?![\\w-]++\\.\\w)|/\\*)");

    private static final Pattern LINE_BREAK = Pattern.compile("[\\r\\n]");
    private static final int LINES_IN_ADVICE = 6;

    private final Pass pass;
    private final String text;

    TextHabits(Pass pass, SourceFile source) {
        this.pass = pass;
        this.text = source.text();
    }

    /** Checks every markup expression of the file. Run it last, since it corrects the advice of other errors. */
    void check() {
        pass.file().emitted.markup().forEach((javaOffset, markup) -> {
            TreePath place = pass.file().pathAt(javaOffset);
            if (place != null) {
                check(markup, place, null);
            }
        });
    }

    /** Checks a tag and its content. {@code keeper} is the nearest tag around it in which line breaks matter. */
    private void check(TagNode tag, TreePath place, @Nullable TagNode keeper) {
        List<ElementSpec> definitions =
                tag.isComponent() ? List.of() : pass.schema().vocabulary().definitionsOf(tag.name());
        for (AttributeNode attribute : tag.attributes()) {
            if (attribute instanceof AttributeNode.Named named && named.literal() instanceof String value) {
                checkQuoted(named, value, definitions, place);
            }
        }
        TagNode inKeeper = definitions.stream().anyMatch(ElementSpec::keepsLineBreaks) ? tag : keeper;
        if (inKeeper != null) {
            checkLines(tag, inKeeper);
        } else if (definitions.stream().noneMatch(ElementSpec::trustedOnly)) {
            checkComments(tag);
        }
        for (Child child : tag.children()) {
            if (child instanceof TagNode inner) {
                check(inner, place, inKeeper);
            }
        }
    }

    private void checkQuoted(
            AttributeNode.Named attribute, String value, List<ElementSpec> definitions, TreePath place) {
        if (value.indexOf('{') < 0 || text.lastIndexOf('{', attribute.code().start() - 1) > attribute.start()) {
            return;
        }
        // Where an attribute holds code, braces belong to that code's own language.
        boolean holdsCode = definitions.stream()
                .map(element -> element.attribute(attribute.name()))
                .anyMatch(definition -> definition != null && definition.trustedOnly());
        boolean namesAVariable = BRACED_NAME
                .matcher(value)
                .results()
                .anyMatch(braces -> VariablesInScope.include(braces.group(2), place, pass.file()));
        if (namesAVariable && !holdsCode) {
            String advice =
                    "Quoted text is taken as it is. Write a hole: " + attribute.name() + "={" + asJava(value) + "}.";
            if (!pass.findings().replaceAdvice(attribute.start(), attribute.end(), advice)) {
                pass.findings()
                        .warn(
                                attribute.start(),
                                attribute.end(),
                                CompilerCodes.HOLE_IN_QUOTES,
                                "the braces in '" + attribute.name() + "' are text, and take no value from Java",
                                advice + " To keep the braces, write the text as a Java string in a hole.");
            }
        }
    }

    /** Turns <code>Hello {name}</code> into {@code "Hello " + name}. */
    private static String asJava(String value) {
        List<String> parts = new ArrayList<>();
        Matcher braces = BRACED_NAME.matcher(value);
        int copied = 0;
        while (braces.find()) {
            parts.addAll(List.of(Json.write(value.substring(copied, braces.start())), braces.group(1)));
            copied = braces.end();
        }
        parts.add(Json.write(value.substring(copied)));
        parts.removeIf("\"\""::equals);
        return String.join(" + ", parts);
    }

    private void checkComments(TagNode tag) {
        int from = tag.openEnd();
        for (Child child : tag.children()) {
            if (child instanceof Child.Text && from < child.end()) {
                for (Matcher comment = COMMENT.matcher(text).region(from, child.end()); comment.find(); ) {
                    pass.findings()
                            .warn(
                                    comment.start(1),
                                    comment.end(1),
                                    CompilerCodes.COMMENT_AS_TEXT,
                                    comment.group(1) + " does not start a comment in markup, so this line is rendered",
                                    "Write a comment as {/* ... */}. If it is meant as text, write {\""
                                            + comment.group(1) + "\"}.");
                }
            }
            from = child.end();
        }
    }

    private void checkLines(TagNode tag, TagNode keeper) {
        List<Child> children = tag.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Child.Text run && !run.value().isBlank() && losesALineBreak(children, i)) {
                pass.findings()
                        .warn(
                                run.start(),
                                run.start()
                                        + text.substring(run.start(), run.end())
                                                .lines()
                                                .findFirst()
                                                .orElse("")
                                                .length(),
                                CompilerCodes.JOINED_LINES,
                                "these lines are joined into one, which changes what <" + keeper.name() + "> holds",
                                children.size() == 1
                                        ? "Write them as a text block:\n" + asTextBlock(run)
                                        : "Write them as a text block, {\"\"\" ... \"\"\"}, or end each line with {\"\\n\"}.");
                return;
            }
        }
    }

    /** Breaks at the very start and end of an element only lay out the template, and so do those beside an explicit one. */
    private boolean losesALineBreak(List<Child> siblings, int index) {
        Child run = siblings.get(index);
        Child before = index > 0 ? siblings.get(index - 1) : null;
        Child after = index + 1 < siblings.size() ? siblings.get(index + 1) : null;
        int from = before == null || String.valueOf(before.literalText()).endsWith("\n") ? run.start() : before.end();
        String written = text.substring(from, run.end());
        boolean endsFreely =
                after == null || String.valueOf(after.literalText()).startsWith("\n");
        return LINE_BREAK
                .matcher(endsFreely ? written.stripTrailing() : written)
                .find();
    }

    private String asTextBlock(Child.Text run) {
        int lineStart = Math.max(text.lastIndexOf('\n', run.start()), text.lastIndexOf('\r', run.start())) + 1;
        String indent = text.substring(lineStart, run.start());
        List<String> lines = ((indent.isBlank() ? indent : "")
                        + text.substring(run.start(), run.end()).stripTrailing())
                .stripIndent()
                .lines()
                .map(line -> line.replace("\\", "\\\\").replace("\"\"\"", "\\\"\"\""))
                .toList();
        String shown = String.join("\n", lines.subList(0, Math.min(lines.size(), LINES_IN_ADVICE)));
        return "{\"\"\"\n" + (shown + (lines.size() > LINES_IN_ADVICE ? "\n..." : "")).indent(4) + "    \"\"\"}";
    }
}
