package dev.jsx4j.slack.internal.mrkdwn;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.List;

/** A piece of parsed mrkdwn. Its texts are still escaped. */
public sealed interface MrkdwnSpan {
    /** Returns the mrkdwn that it was read from. */
    String source();

    record Text(String source) implements MrkdwnSpan {}

    /** A link, a mention or a date, in angle brackets. */
    record Reference(String source) implements MrkdwnSpan {
        public String target() {
            int bar = source.indexOf('|');
            return source.substring(1, bar < 0 ? source.length() - 1 : bar);
        }

        /** Returns the label, which is empty if there is none. */
        public String label() {
            int bar = source.indexOf('|');
            return bar < 0 ? "" : source.substring(bar + 1, source.length() - 1);
        }
    }

    /** What stands between a pair of markers or fences. */
    record Marked(String source, String marker, List<MrkdwnSpan> content) implements MrkdwnSpan {
        public boolean isFenced() {
            return marker.equals(MrkdwnSyntax.FENCE);
        }
    }
}
