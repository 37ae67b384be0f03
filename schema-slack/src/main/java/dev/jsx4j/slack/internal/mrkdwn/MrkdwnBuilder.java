package dev.jsx4j.slack.internal.mrkdwn;

import dev.jsx4j.slack.internal.text.CharClasses;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.text.WebAddresses;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds one mrkdwn text at a time. Slack reads a marker only if it hugs its text, stays on one line and touches no
 * letter, so markers are opened late, closed early, repeated on each line, and set apart where they need to be.
 */
public final class MrkdwnBuilder {
    private final StringBuilder out;

    /**
     * The markers of the tags around the current place, outermost first. The first {@link #inForce} are in use, and the
     * first {@link #opened} of those have been written on this line. The rest wait for a character that is no space.
     */
    private final char[] markers = new char[MrkdwnSyntax.MARKERS.length()];

    private int inForce;
    private int opened;

    /** The end of the last closing marker. */
    private int closedAt;

    /** Where markers stand that are meant as text. */
    private @Nullable BitSet strays;

    /** Where data stands, or null if nobody needs to know. */
    private @Nullable BitSet data;

    private int fenceStart;

    /** What each line starts with inside a quote or an item of a list. */
    private String linePrefix = "";

    private boolean lineIsEmpty;

    /** Whether the line has nothing but its prefix and spaces so far. */
    private boolean lineIsBlank;

    /** Whether a quote, a list or a fence has begun or ended, so that anything more needs a new line. */
    private boolean breakIsDue;

    private boolean readsMarkers;
    private boolean inFence;
    private boolean inLabel;
    private boolean formatted;

    public MrkdwnBuilder(StringBuilder out) {
        this.out = out;
    }

    /**
     * Starts a text in the empty buffer.
     *
     * @param readsMarkers whether Slack reads markers in this text; if not, none in data needs to change
     * @param autolinks whether the author wants bare names and URLs linked, which needs help if the text has data
     */
    public void start(boolean readsMarkers, boolean autolinks) {
        data = autolinks ? new BitSet() : null;
        this.readsMarkers = readsMarkers;
        closedAt = -1;
        strays = null;
        lineIsEmpty = true;
        lineIsBlank = true;
        breakIsDue = false;
        formatted = false;
    }

    /** Ends the text, and returns whether markup put markers in it. */
    public boolean finish() {
        if (strays != null) {
            StrayMarkers.defuse(out, strays);
        }
        if (data != null && hasData()) {
            out.replace(0, out.length(), BareNames.spellOut(out.toString(), data));
        }
        return formatted;
    }

    /** Returns whether a text that was started with {@code autolinks} has data in it. */
    public boolean hasData() {
        return data != null && !data.isEmpty();
    }

    /** Adds text. The markers in a literal are its author's, and stay as they are. */
    public void text(String text, boolean literal) {
        int before = out.length();
        int start = 0;
        while (start < text.length()) {
            char c = text.charAt(start);
            int end = start + 1;
            if (c == '\n') {
                lineBreak();
            } else if (Character.isWhitespace(c)) {
                space(c);
            } else if (isSpecial(c)) {
                special(c, literal);
            } else {
                while (end < text.length() && !isSpecial(text.charAt(end))) {
                    end++;
                }
                beforeVisible(c);
                if (end - start == text.length()) {
                    out.append(text);
                } else {
                    out.append(text, start, end);
                }
            }
            start = end;
        }
        if (data != null && !literal) {
            data.set(before, out.length());
        }
    }

    public void lineBreak() {
        if (inLabel) {
            out.append(' ');
            return;
        }
        startLine();
        endLine();
    }

    /** Puts a marker in force. Returns false, and needs no {@link #close()}, if it would change nothing. */
    public boolean open(char marker) {
        if (inCode() || isInForce(marker)) {
            return false;
        }
        markers[inForce++] = marker;
        return true;
    }

    public void close() {
        closeDownTo(--inForce);
    }

    /** Adds what is already mrkdwn and stands within a line, such as a mention. */
    public void token(String token) {
        beforeVisible(token.charAt(0));
        out.append(token);
    }

    /**
     * Starts a reference such as a link. What is added until {@link #endReference} is its label.
     *
     * @param lead mrkdwn that comes before the URL
     */
    public void startReference(String lead, String url) {
        beforeVisible('<');
        out.append('<').append(lead).append(WebAddresses.target(url)).append('|');
        inLabel = true;
    }

    public void endReference() {
        // A reference without a label has no bar either.
        if (out.charAt(out.length() - 1) == '|' && out.indexOf("|", out.lastIndexOf("<")) == out.length() - 1) {
            out.setLength(out.length() - 1);
        }
        out.append('>');
        inLabel = false;
    }

    /** Goes to a new line, from which each line starts with {@code prefix} too. Returns what {@link #endLines} needs. */
    public String startLines(String prefix) {
        String outer = linePrefix;
        breakIsDue = !lineIsEmpty;
        linePrefix = outer + prefix;
        return outer;
    }

    public void endLines(String outerPrefix) {
        breakIsDue = !lineIsEmpty;
        linePrefix = outerPrefix;
    }

    /** Starts a line with a bullet or a number. Returns what {@link #endLines} needs. */
    public String startItem(String bullet, String indent) {
        String outer = startLines("");
        startLine();
        out.append(bullet);
        linePrefix = outer + indent;
        return outer;
    }

    public String startQuote() {
        formatted = true;
        return startLines(linePrefix.startsWith("&gt;") ? "" : "&gt; ");
    }

    public String startFence() {
        String outer = startLines("");
        startLine();
        fenceStart = out.length();
        out.append(MrkdwnSyntax.FENCE);
        linePrefix = "";
        inFence = true;
        formatted = true;
        return outer;
    }

    public void endFence(String outerPrefix) {
        if (out.length() == fenceStart + MrkdwnSyntax.FENCE.length()) {
            out.setLength(fenceStart);
        } else {
            // A last backtick would run into the fence. Slack shows no line break that stands next to a fence.
            out.append(MrkdwnSyntax.isBacktick(out.charAt(out.length() - 1)) ? "\n" : "")
                    .append(MrkdwnSyntax.FENCE);
        }
        inFence = false;
        lineIsEmpty = false;
        endLines(outerPrefix);
    }

    private void space(char c) {
        if (!breakIsDue) {
            startLine();
            out.append(c);
        }
    }

    private void special(char c, boolean literal) {
        startLine();
        boolean wouldQuote = lineIsBlank && MrkdwnSyntax.isQuoteSign(c) && !literal && readsMarkers && !inFence;
        beforeVisible(c);
        if (wouldQuote) {
            out.append(MrkdwnSyntax.SOFT_HYPHEN);
        }
        if (inFence && MrkdwnSyntax.isBacktick(c) && out.length() == fenceStart + MrkdwnSyntax.FENCE.length()) {
            out.append('\n');
        }
        int kind = MrkdwnSyntax.markerKind(c);
        if (kind >= 0 && readsMarkers && isStray(MrkdwnSyntax.MARKERS.charAt(kind), literal)) {
            if (strays == null) {
                strays = new BitSet();
            }
            strays.set(out.length());
        }
        if (CharClasses.is(c, CharClasses.ENTITY)) {
            out.append(MrkdwnSyntax.entity(c));
        } else {
            out.append(c);
        }
    }

    /** Returns whether a marker is meant as text: any in data, and an author's own that would end the tag around it. */
    private boolean isStray(char marker, boolean literal) {
        return inCode() ? marker == '`' : !literal || isInForce(marker);
    }

    /** Writes the markers that are waiting, with a zero-width space wherever a marker would touch a letter. */
    private void beforeVisible(char next) {
        startLine();
        lineIsBlank = false;
        boolean afterCloser = closedAt == out.length();
        if (opened < inForce && !inFence) {
            if (afterCloser || (!out.isEmpty() && MrkdwnSyntax.hidesMarker(out.charAt(out.length() - 1)))) {
                out.append(MrkdwnSyntax.ZERO_WIDTH_SPACE);
            }
            out.append(markers, opened, inForce - opened);
            opened = inForce;
            formatted = true;
        } else if (afterCloser && MrkdwnSyntax.hidesMarker(next)) {
            out.append(MrkdwnSyntax.ZERO_WIDTH_SPACE);
        }
    }

    private void startLine() {
        if (breakIsDue) {
            breakIsDue = false;
            endLine();
        }
        if (lineIsEmpty) {
            lineIsEmpty = false;
            if (!linePrefix.isEmpty()) {
                out.append(linePrefix);
            }
        }
    }

    private void endLine() {
        closeDownTo(0);
        out.append('\n');
        lineIsEmpty = true;
        lineIsBlank = true;
    }

    /** Closes markers, each before any spaces that the text ends with. */
    private void closeDownTo(int depth) {
        while (opened > depth) {
            int end = out.length();
            while (Character.isWhitespace(out.charAt(end - 1))) {
                end--;
            }
            out.insert(end, markers[--opened]);
            closedAt = end + 1;
        }
    }

    private boolean inCode() {
        return inFence || (inForce > 0 && markers[inForce - 1] == '`');
    }

    private boolean isInForce(char marker) {
        for (int i = 0; i < inForce; i++) {
            if (markers[i] == marker) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSpecial(char c) {
        return CharClasses.is(c, CharClasses.ENTITY | CharClasses.MARKUP);
    }
}
