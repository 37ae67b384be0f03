package dev.jsx4j.slack.internal.mrkdwn;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Keeps stray markers from formatting a text. A stray is a marker that is meant as text, such as any {@code *} in data.
 * Mrkdwn has no escape, so a stray that Slack would read as a marker is replaced by a character that looks like it.
 *
 * <p>All others stay. Slack pairs two markers only if they are on one line, hug the text between them, and touch no
 * letter on their other side. In code it reads no marker but the one that ends the code.
 */
final class StrayMarkers {
    private static final int BACKTICK = MrkdwnSyntax.markerKind('`');
    private static final int FENCE_LENGTH = MrkdwnSyntax.FENCE.length();

    /** One or more like markers in a row, which open or close as one. The author's markers and strays never share a run. */
    private record Run(int start, int end, boolean isStray) {}

    private final StringBuilder text;
    private final BitSet strays;

    /** Strays that must stay even if they pair: the {@code _} and {@code ~} of a URL or of an emoji's name. */
    private final BitSet inNames = new BitSet();

    /** Where Slack reads no marker: in code, and in the target of a link. */
    private final BitSet inert = new BitSet();

    private StrayMarkers(StringBuilder text, BitSet strays) {
        this.text = text;
        this.strays = strays;
    }

    /** Replaces those markers at the positions in {@code strays} that would work. The text keeps its length. */
    static void defuse(StringBuilder text, BitSet strays) {
        StrayMarkers markers = new StrayMarkers(text, strays);
        markers.findNamesAndTargets();
        markers.defuseFences();
        int start = 0;
        while (start < text.length()) {
            int lineBreak = text.indexOf("\n", start);
            int end = lineBreak < 0 ? text.length() : lineBreak;
            // Backticks, the last kind, go first: they decide where the other kinds are inert.
            for (int kind = BACKTICK; kind >= 0; kind--) {
                markers.defuseInLine(markers.runs(kind, start, end), kind == BACKTICK);
            }
            start = end + 1;
        }
    }

    private void findNamesAndTargets() {
        int start = 0;
        while (start < text.length()) {
            int end = Math.max(MrkdwnSyntax.endOfUrl(text, start), MrkdwnSyntax.endOfEmoji(text, start));
            for (int at = start; at < end; at++) {
                if (text.charAt(at) == '_' || text.charAt(at) == '~') {
                    inNames.set(at);
                }
            }
            if (text.charAt(start) == '<') {
                end = start + 1;
                while (end < text.length() && "<>|\n".indexOf(text.charAt(end)) < 0 && !strays.get(end)) {
                    end++;
                }
                inert.set(start, end);
            }
            start = Math.max(end, start + 1);
        }
    }

    /** Three backticks are a fence wherever they stand, and pair across lines. */
    private void defuseFences() {
        List<Run> fences = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && kindAt(end) == BACKTICK) {
                end++;
            }
            if (end - start >= FENCE_LENGTH) {
                fences.add(new Run(start, end, false));
            }
            start = end + 1;
        }
        if (fences.size() > 1 || (fences.size() == 1 && fences.get(0).end - fences.get(0).start >= 2 * FENCE_LENGTH)) {
            fences.forEach(this::replaceStrays);
            int opener = text.indexOf(MrkdwnSyntax.FENCE);
            int closer;
            while (opener >= 0 && (closer = text.indexOf(MrkdwnSyntax.FENCE, opener + FENCE_LENGTH)) >= 0) {
                inert.set(opener, closer + FENCE_LENGTH);
                opener = text.indexOf(MrkdwnSyntax.FENCE, closer + FENCE_LENGTH);
            }
        }
    }

    private List<Run> runs(int kind, int lineStart, int lineEnd) {
        List<Run> runs = new ArrayList<>();
        int start = lineStart;
        while (start < lineEnd) {
            int end = start;
            while (end < lineEnd && kindAt(end) == kind && !inert.get(end) && strays.get(end) == strays.get(start)) {
                end++;
            }
            if (end > start) {
                runs.add(new Run(start, end, strays.get(start)));
            }
            start = Math.max(end, start + 1);
        }
        return runs;
    }

    private void defuseInLine(List<Run> runs, boolean isCode) {
        BitSet doomed = new BitSet();
        BitSet inPairs = findAuthorsPairs(runs, isCode, doomed);
        int lastCloser = runs.size() - 1;
        while (lastCloser >= 0 && !closes(runs.get(lastCloser), isCode)) {
            lastCloser--;
        }
        boolean hasOpener = false;
        for (int i = inPairs.nextClearBit(0); i < runs.size(); i = inPairs.nextClearBit(i + 1)) {
            Run run = runs.get(i);
            if ((opens(run, isCode) && i < lastCloser) || (closes(run, isCode) && hasOpener)) {
                doomed.set(i);
            }
            hasOpener |= opens(run, isCode);
        }
        for (int i = 0; i < runs.size(); i++) {
            // Next to one of the author's markers, a stray would double it, and a double marker does not work.
            boolean doubles = (i > 0 && runs.get(i - 1).end == runs.get(i).start)
                    || (i + 1 < runs.size() && runs.get(i + 1).start == runs.get(i).end);
            if (doubles || doomed.get(i)) {
                replaceStrays(runs.get(i));
            }
        }
    }

    /**
     * Returns the indexes of the runs from each of the author's openers to its closer. Of those it dooms the strays that
     * could end the pair early. Sources differ on whether {@code *a *} is bold, so here a space before one does not save it.
     */
    private BitSet findAuthorsPairs(List<Run> runs, boolean isCode, BitSet doomed) {
        BitSet inPairs = new BitSet();
        int opener = -1;
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            if (!run.isStray && opener >= 0 && closes(run, isCode)) {
                inPairs.set(opener, i + 1);
                for (int inner = opener + 1; inner < i; inner++) {
                    if (isCode || !touchesWord(runs.get(inner), runs.get(inner).end)) {
                        doomed.set(inner);
                    }
                }
                if (isCode) {
                    inert.set(runs.get(opener).start, run.end);
                }
                opener = -1;
            } else if (!run.isStray && opener < 0 && opens(run, isCode)) {
                opener = i;
            }
        }
        return inPairs;
    }

    /** Code may start or end with a space. */
    private boolean opens(Run run, boolean isCode) {
        return !touchesWord(run, run.start - 1) && (isCode || isVisible(run.end));
    }

    private boolean closes(Run run, boolean isCode) {
        return !touchesWord(run, run.end) && (isCode || isVisible(run.start - 1));
    }

    /** A full-width marker works inside a word too. */
    private boolean touchesWord(Run run, int neighbour) {
        return text.charAt(run.start) < 0x80 && MrkdwnSyntax.isWord(text, neighbour);
    }

    private boolean isVisible(int at) {
        return at >= 0 && at < text.length() && !Character.isWhitespace(text.charAt(at));
    }

    private int kindAt(int at) {
        return MrkdwnSyntax.markerKind(text.charAt(at));
    }

    private void replaceStrays(Run run) {
        for (int at = run.start; at < run.end; at++) {
            if (strays.get(at) && !inNames.get(at)) {
                text.setCharAt(at, MrkdwnSyntax.lookAlike(text.charAt(at)));
            }
        }
    }
}
