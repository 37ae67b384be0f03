package dev.jsx4j.slack.internal.write;

import dev.jsx4j.spi.Markup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a tag is written as, with gaps for its data. Most data is ordinary text that changes nothing around it, and then
 * writing the tag is copying. For any other data the stencil declines, and the tag is written in full.
 */
final class Stencil {
    /** One more than there are gaps. */
    private final char[][] pieces;

    private final Gap[] gaps;

    // What the pieces add to the totals.
    private final int characters;
    private final int formattedStrings;

    /** The gap that declined last. It is only a hint, so threads may race to set it. */
    private @Nullable Gap doubtful;

    Stencil(List<String> pieces, List<Gap> gaps, int characters, int formattedStrings) {
        this.pieces = pieces.stream().map(String::toCharArray).toArray(char[][]::new);
        this.gaps = gaps.toArray(new Gap[0]);
        this.characters = characters;
        this.formattedStrings = formattedStrings;
    }

    /** Writes the tag with the values of {@code markup}, or else writes nothing and returns false. */
    boolean write(Markup<?> markup, Output out) {
        Gap likelyToDecline = doubtful;
        if (likelyToDecline != null && likelyToDecline.holdsMoreThanText(markup)) {
            return false;
        }
        JsonBuffer json = out.json;
        int start = json.length();
        int written = characters;
        for (int i = 0; i < gaps.length; i++) {
            json.raw(pieces[i]);
            int filled = gaps[i].fill(markup, json);
            if (filled == Gap.DECLINED) {
                doubtful = gaps[i];
                json.rewind(start);
                return false;
            }
            written += filled;
        }
        json.raw(pieces[gaps.length]);
        out.totals.characters += written;
        out.totals.formattedStrings += formattedStrings;
        return true;
    }
}
