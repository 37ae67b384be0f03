package dev.jsx4j.slack.internal.mrkdwn;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Keeps markers that are meant as text from formatting it. Mrkdwn has no escape, so one that could pair up with another
 * gives way to a character that looks like it. All others stay: a lone one, one inside a word, and those that belong to
 * a URL or an emoji's name.
 */
final class StrayMarkers {
    /** In the order of {@link MrkdwnSyntax#MARKERS}: asterisk operator, low macron, tilde operator, modifier grave. */
    private static final String LOOK_ALIKES = "∗ˍ∼ˋ";

    private final StringBuilder text;
    private final int[] firstOpener = new int[MrkdwnSyntax.MARKERS.length()];
    private final int[] lastCloser = new int[MrkdwnSyntax.MARKERS.length()];
    private final BitSet openers = new BitSet();
    private final BitSet closers = new BitSet();

    private StrayMarkers(StringBuilder text) {
        this.text = text;
        Arrays.fill(firstOpener, Integer.MAX_VALUE);
        Arrays.fill(lastCloser, -1);
    }

    /** Defuses the markers at the positions in {@code strays}. The text keeps its length. */
    static void defuse(StringBuilder text, BitSet strays) {
        StrayMarkers markers = new StrayMarkers(text);
        markers.spareNames(strays);
        markers.survey();
        for (int at = strays.nextSetBit(0); at >= 0; at = strays.nextSetBit(at + 1)) {
            int kind = MrkdwnSyntax.markerKind(text.charAt(at));
            if ((markers.openers.get(at) && at < markers.lastCloser[kind])
                    || (markers.closers.get(at) && at > markers.firstOpener[kind])) {
                text.setCharAt(at, LOOK_ALIKES.charAt(kind));
            }
        }
    }

    private void spareNames(BitSet strays) {
        int start = 0;
        while (start < text.length()) {
            int end = Math.max(MrkdwnSyntax.endOfUrl(text, start), MrkdwnSyntax.endOfEmoji(text, start));
            for (int at = start; at < end; at++) {
                if (text.charAt(at) == '_' || text.charAt(at) == '~') {
                    strays.clear(at);
                }
            }
            start = Math.max(end, start + 1);
        }
    }

    private void survey() {
        int start = 0;
        while (start < text.length()) {
            char c = text.charAt(start);
            int end = start + 1;
            // In a name such as block__element, several underscores are one joint.
            while (c == '_' && end < text.length() && text.charAt(end) == '_') {
                end++;
            }
            if (MrkdwnSyntax.markerKind(c) >= 0) {
                note(MrkdwnSyntax.markerKind(c), start, end);
            }
            start = end;
        }
    }

    private void note(int kind, int start, int end) {
        // A fence works even inside a word.
        boolean anywhere = MrkdwnSyntax.MARKERS.charAt(kind) == '`';
        if (anywhere || !MrkdwnSyntax.isWord(text, start - 1)) {
            openers.set(start, end);
            firstOpener[kind] = Math.min(firstOpener[kind], start);
        }
        if (anywhere || !MrkdwnSyntax.isWord(text, end)) {
            closers.set(start, end);
            lastCloser[kind] = end - 1;
        }
    }
}
