package dev.jsx4j.xml;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Spells tags, attributes and text, and does all the escaping. It checks nothing: its caller gives it only names and
 * characters that XML allows.
 */
final class XmlOutput {
    /** Takes the document piece by piece. No piece ends in the middle of a surrogate pair. */
    interface Sink {
        void accept(String piece) throws IOException;
    }

    /** Carries a sink's failure out through the walk. */
    static final class BrokenSink extends RuntimeException {
        private static final long serialVersionUID = 1;

        final IOException failure;

        private BrokenSink(IOException failure) {
            super(failure);
            this.failure = failure;
        }
    }

    private static final int PIECE_LENGTH = 8192;

    private final StringBuilder buffer = new StringBuilder();
    private final @Nullable Sink sink;
    private final boolean skipsText;

    /** A start tag waits for its {@code >} until content comes, so that an empty element can end as {@code />}. */
    private boolean startTagIsOpen;

    private XmlOutput(@Nullable Sink sink, boolean skipsText) {
        this.sink = sink;
        this.skipsText = skipsText;
    }

    /** Returns an output that keeps the whole document, for {@link #toString()}. */
    static XmlOutput collecting() {
        return new XmlOutput(null, false);
    }

    /** Returns an output for a dry run, which keeps nothing and so spends no time on escaping. */
    static XmlOutput discarding() {
        return new XmlOutput(piece -> {}, true);
    }

    static XmlOutput streamingTo(Sink sink) {
        return new XmlOutput(sink, false);
    }

    /** Writes text that is XML already. */
    void markup(String markup) {
        buffer.append(markup);
    }

    void startTag(String name) {
        beforeContent();
        buffer.append('<').append(name);
        startTagIsOpen = true;
    }

    void attribute(String name, String value) {
        buffer.append(' ').append(name).append("=\"");
        escape(value, true);
        buffer.append('"');
    }

    void text(String text) {
        if (!text.isEmpty()) {
            beforeContent();
            escape(text, false);
        }
    }

    void endTag(String name) {
        if (startTagIsOpen) {
            buffer.append("/>");
            startTagIsOpen = false;
        } else {
            buffer.append("</").append(name).append('>');
        }
    }

    /** Gives the sink, if there is one, what it has not had yet. */
    void finish() {
        if (sink != null) {
            try {
                sink.accept(buffer.toString());
            } catch (IOException e) {
                throw new BrokenSink(e);
            }
            buffer.setLength(0);
        }
    }

    @Override
    public String toString() {
        return buffer.toString();
    }

    private void beforeContent() {
        if (startTagIsOpen) {
            buffer.append('>');
            startTagIsOpen = false;
        }
        if (buffer.length() >= PIECE_LENGTH) {
            finish();
        }
    }

    private void escape(String text, boolean inAttribute) {
        if (skipsText) {
            return;
        }
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            String reference = referenceFor(text.charAt(i), inAttribute);
            if (reference != null) {
                buffer.append(text, copied, i).append(reference);
                copied = i + 1;
            }
        }
        // Most text needs no escaping, and appending a whole string is much quicker than appending a range.
        buffer.append(text.substring(copied));
    }

    /** A parser turns a bare carriage return into a line feed, and in an attribute any white space into a space. */
    private static @Nullable String referenceFor(char character, boolean inAttribute) {
        if (character > '>') {
            return null;
        }
        return switch (character) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '\r' -> "&#13;";
            case '"' -> inAttribute ? "&quot;" : null;
            case '\n' -> inAttribute ? "&#10;" : null;
            case '\t' -> inAttribute ? "&#9;" : null;
            default -> null;
        };
    }
}
