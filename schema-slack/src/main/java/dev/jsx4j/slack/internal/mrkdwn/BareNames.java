package dev.jsx4j.slack.internal.mrkdwn;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells out the bare {@code @here} and URLs that an author wrote, as {@code <!here>} and {@code <https://…>}. Slack links
 * those by itself unless a text is verbatim. A text with data must be verbatim, and this keeps the author's own working.
 */
final class BareNames {
    /** A URL stops before an escaped angle bracket, and does not end in the punctuation of its sentence. */
    private static final Pattern NAME = Pattern.compile(
            "(?<![\\p{L}\\p{N}/])(?:@(here|channel|everyone)(?![\\p{L}\\p{N}_-])|https?://(?:(?!&[lg]t;)[^\\s<>|\"`])++)");

    private static final String END_OF_SENTENCE = ".,:!?)'";

    private final StringBuilder out = new StringBuilder();
    private final BitSet data;

    /** The place in the original text that has been reached. */
    private int at;

    private BareNames(BitSet data) {
        this.data = data;
    }

    /** Takes finished mrkdwn, and the positions in it that came from data. */
    static String spellOut(String mrkdwn, BitSet data) {
        BareNames names = new BareNames(data);
        MrkdwnParser.parse(mrkdwn).forEach(names::add);
        return names.out.toString();
    }

    private void add(MrkdwnSpan span) {
        if (span instanceof MrkdwnSpan.Marked marked && !marked.marker().startsWith("`")) {
            copy(marked.marker());
            marked.content().forEach(this::add);
            copy(marked.marker());
        } else if (span instanceof MrkdwnSpan.Text text) {
            out.append(NAME.matcher(text.source())
                    .replaceAll(name -> Matcher.quoteReplacement(reference(name.group(), at + name.start()))));
            at += text.source().length();
        } else {
            copy(span.source());
        }
    }

    /** Data may go on with a URL that the author started, as in {@code https://example.com/{id}}. */
    private String reference(String name, int start) {
        boolean isBroadcast = name.startsWith("@");
        int authorsPart = isBroadcast ? name.length() : name.indexOf("//") + 2;
        if (!data.get(start, start + authorsPart).isEmpty()) {
            return name;
        } else if (isBroadcast) {
            return "<!" + name.substring(1) + ">";
        }
        int end = name.length();
        while (END_OF_SENTENCE.indexOf(name.charAt(end - 1)) >= 0) {
            end--;
        }
        return "<" + name.substring(0, end) + ">" + name.substring(end);
    }

    private void copy(String source) {
        out.append(source);
        at += source.length();
    }
}
