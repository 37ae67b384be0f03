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
    private static final char SOFT_HYPHEN = 0xad;

    private final StringBuilder out;

    /** The markers that are in force, outermost first, and how many of them this line has opened. */
    private final char[] markers = new char[MrkdwnSyntax.MARKERS.length()];

    private int inForce;
    private int opened;

    /** The end of the last closing marker. */
    private int closedAt;

    /** Where markers stand that are meant as text. */
    private @Nullable BitSet strays;

    private int fenceStart;
    private String linePrefix = "";
    private boolean lineIsEmpty;
    private boolean lineIsBlank;
    private boolean breakIsDue;
    private boolean readsMarkers;
    private boolean inFence;
    private boolean inLabel;
    private boolean formatted;

    public MrkdwnBuilder(StringBuilder out) {
        this.out = out;
    }

    /** Starts a text in the empty buffer. Where Slack reads no markers, none needs defusing. */
    public void start(boolean readsMarkers) {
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
        return formatted;
    }

    /** Adds text. The markers in a literal are its author's, and stay as they are. */
    public void text(String text, boolean literal) {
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
            out.append(MrkdwnSyntax.FENCE);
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
            out.append(SOFT_HYPHEN);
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

    private boolean isStray(char marker, boolean literal) {
        return inCode() ? marker == '`' : !literal || isInForce(marker);
    }

    private void beforeVisible(char next) {
        startLine();
        lineIsBlank = false;
        boolean afterCloser = closedAt == out.length();
        if (opened < inForce && !inFence) {
            if (afterCloser || (!out.isEmpty() && hidesMarker(out.charAt(out.length() - 1)))) {
                out.append(MrkdwnSyntax.ZERO_WIDTH_SPACE);
            }
            out.append(markers, opened, inForce - opened);
            opened = inForce;
            formatted = true;
        } else if (afterCloser && hidesMarker(next)) {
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

    /** Of what lies beyond ASCII, only spaces and general punctuation are known to let a marker next to them work. */
    private static boolean hidesMarker(char neighbour) {
        return neighbour < 0x80
                ? Character.isLetterOrDigit(neighbour) || MrkdwnSyntax.markerKind(neighbour) >= 0
                : !Character.isSpaceChar(neighbour) && (neighbour < 0x2000 || neighbour > 0x206f);
    }

    private static boolean isSpecial(char c) {
        return CharClasses.is(c, CharClasses.ENTITY | CharClasses.MARKUP);
    }
}
