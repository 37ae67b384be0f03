package com.acme.mail;

import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import dev.jsx4j.spi.Factory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Renders HTML as the plain text that an e-mail carries beside it. */
public final class PlainText {
    private static final Set<String> UNSEEN = Set.of("head", "script", "style", "template", "svg");
    private static final Set<String> BLOCKS = Set.of(
            "address",
            "article",
            "aside",
            "caption",
            "dd",
            "div",
            "dt",
            "figcaption",
            "figure",
            "footer",
            "h3",
            "h4",
            "h5",
            "h6",
            "header",
            "main",
            "nav",
            "p",
            "pre",
            "section");

    private PlainText() {}

    /** Checks a page as {@code Html.string} does, and returns its text. */
    public static String of(Element<Html> page) {
        return paragraphs(Html.strict().fold(page, new TextFactory(), PlainText::refuseRawMarkup), "\n\n") + "\n";
    }

    /** What an element or a text becomes. A block stands on lines of its own, and the rest runs on. */
    private record Piece(String text, boolean isBlock) {}

    private static final class TextFactory implements Factory<Piece> {
        @Override
        public Piece create(String tag, Map<String, Object> attributes, List<Piece> children) {
            if (UNSEEN.contains(tag) || attributes.containsKey("hidden")) {
                return new Piece("", false);
            }
            return switch (tag) {
                case "a" -> link(contentOf(children), (String) attributes.getOrDefault("href", ""));
                case "img" -> text((String) attributes.getOrDefault("alt", ""));
                case "br" -> new Piece("\n", false);
                case "hr" -> new Piece("----", true);
                case "h1", "h2" -> heading(paragraphs(children, " "));
                case "blockquote" -> new Piece(paragraphs(children, "\n\n").replaceAll("(?m)^", "> "), true);
                case "ul", "ol" -> list(children, tag.equals("ol"));
                case "li", "table", "thead", "tbody", "tfoot" -> new Piece(paragraphs(children, "\n"), true);
                case "tr" -> row(children);
                default -> BLOCKS.contains(tag) ? new Piece(paragraphs(children, "\n\n"), true) : contentOf(children);
            };
        }

        /** As in a browser, a line break in text is only a space. So data cannot forge a line of the e-mail. */
        @Override
        public Piece text(String text) {
            return new Piece(text.replaceAll("\\R|\\p{Cc}", " "), false);
        }
    }

    private static Piece refuseRawMarkup(String markup) {
        throw new IllegalArgumentException("Html.raw has no plain text. Write its markup as elements.");
    }

    private static Piece link(Piece label, String url) {
        boolean addsNothing = url.isEmpty() || url.startsWith("#") || url.equals(label.text());
        String address = " (" + url.replaceAll("\\R|\\p{Cc}", "") + ")";
        return addsNothing ? label : new Piece(label.text() + address, label.isBlock());
    }

    private static Piece heading(String title) {
        return new Piece(title + "\n" + "=".repeat(title.length()), true);
    }

    private static Piece list(List<Piece> items, boolean numbered) {
        List<String> lines = new ArrayList<>();
        for (Piece item : items) {
            if (item.isBlock()) {
                String marker = numbered ? (lines.size() + 1) + ". " : "- ";
                lines.add(marker + item.text().replace("\n", "\n" + " ".repeat(marker.length())));
            }
        }
        return new Piece(String.join("\n", lines), true);
    }

    /** Many e-mails use a table for layout alone, so cells that hold blocks go below each other. */
    private static Piece row(List<Piece> cells) {
        String separator = cells.stream().anyMatch(Piece::isBlock) ? "\n\n" : " | ";
        List<Piece> blocks = cells.stream()
                .map(cell -> new Piece(paragraphs(List.of(cell), ""), true))
                .toList();
        return new Piece(paragraphs(blocks, separator), true);
    }

    /** Returns the content of an element that adds nothing to it, such as {@code span} or {@code body}. */
    private static Piece contentOf(List<Piece> children) {
        if (children.stream().anyMatch(Piece::isBlock)) {
            return new Piece(paragraphs(children, "\n\n"), true);
        }
        return new Piece(String.join("", children.stream().map(Piece::text).toList()), false);
    }

    /** Joins the blocks, and each run of other pieces between them as one more block. */
    private static String paragraphs(List<Piece> pieces, String separator) {
        List<String> blocks = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece.isBlock()) {
                blocks.add(withoutSpareSpaces(run.toString()));
                blocks.add(piece.text());
                run.setLength(0);
            } else {
                run.append(piece.text());
            }
        }
        blocks.add(withoutSpareSpaces(run.toString()));
        blocks.removeIf(String::isEmpty);
        return String.join(separator, blocks);
    }

    private static String withoutSpareSpaces(String run) {
        return run.replaceAll(" +", " ").replaceAll(" ?\n ?", "\n").strip();
    }
}
