package dev.jsx4j.slack.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Warns of markup that users report Slack to refuse. Templates with it have always built, and none of it was tried against
 * Slack here, so it is no error. It looks only at what the template itself shows.
 */
public final class ReportedRefusals implements Rule {
    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void check(Node.Tag element, Consumer<Problem> problems) {
        if (element.definition().is("attachment")) {
            checkAttachment(element, problems);
        } else if (element.definition().is("data_table")) {
            checkHeading(element, problems);
            checkRowLengths(element, problems);
        }
    }

    private static void checkAttachment(Node.Tag attachment, Consumer<Problem> problems) {
        List<Node> children = attachment.children();
        boolean hasBlocks = children.stream().anyMatch(child -> is(child, "@block"));
        boolean hasText = attachment.attributeNames().contains("text")
                || children.stream().anyMatch(ReportedRefusals::isText);
        if (hasBlocks && hasText) {
            problems.accept(new Problem(
                    attachment.location(),
                    SlackCodes.CONFLICTING_FIELDS,
                    "<attachment> has both text and blocks, which Slack is reported to refuse",
                    "Put the text in a <section>, or in 'fallback' if it is for notifications."));
        }
    }

    private static boolean isText(Node node) {
        return (node instanceof Node.Text text && !text.text().isBlank())
                || is(node, "@inline")
                || is(node, "@paragraph")
                || is(node, "raw_string");
    }

    private static void checkHeading(Node.Tag table, Consumer<Problem> problems) {
        Optional<Node> first = table.children().stream()
                .filter(child -> !(child instanceof Node.Text))
                .findFirst();
        if (first.isPresent() && first.get() instanceof Node.Tag heading) {
            for (Node cell : heading.children()) {
                if (cell instanceof Node.Tag rich && is(rich, "rich_text")) {
                    problems.accept(new Problem(
                            rich.location(),
                            SlackCodes.MISPLACED_ELEMENT,
                            "<rich_text> stands in the heading row of <data_table>, which Slack is reported to refuse",
                            "Use <raw_text> in the first <row>."));
                }
            }
        }
    }

    /** Compares the rows that have no hole among their cells. */
    private static void checkRowLengths(Node.Tag table, Consumer<Problem> problems) {
        long expected = -1;
        for (Node child : table.children()) {
            if (child instanceof Node.Tag row
                    && is(row, "row")
                    && !row.children().contains(Node.Unknown.VALUE)) {
                long cells = row.children().stream()
                        .filter(cell -> cell instanceof Node.Tag)
                        .count();
                if (expected >= 0 && cells != expected) {
                    problems.accept(new Problem(
                            row.location(),
                            SlackCodes.CONFLICTING_FIELDS,
                            "this <row> of <data_table> has " + cells + (cells == 1 ? " cell" : " cells")
                                    + " and an earlier one has " + expected + ", which Slack is reported to refuse",
                            "Give each row as many cells as the heading has."));
                }
                expected = expected < 0 ? cells : expected;
            }
        }
    }

    private static boolean is(Node node, String selector) {
        return node instanceof Node.Tag tag && tag.definition().is(selector);
    }
}
