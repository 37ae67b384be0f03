package dev.jsx4j.html.internal.render;

import dev.jsx4j.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One render in progress: its renderer's settings, and what it has met so far. */
final class Rendering {
    private static final String DOCTYPE = "<!doctype";

    final RenderSettings settings;
    private @Nullable List<Problem> replacedUrls;
    private boolean hasDoctype;

    Rendering(RenderSettings settings) {
        this.settings = settings;
    }

    void noteReplacedUrl(Problem problem) {
        if (replacedUrls == null) {
            replacedUrls = new ArrayList<>();
        }
        replacedUrls.add(problem);
    }

    /** Notes raw markup outside every element, where the author may have written a doctype. */
    void noteRootMarkup(String markup) {
        for (int at = markup.indexOf("<!"); at >= 0 && !hasDoctype; at = markup.indexOf("<!", at + 1)) {
            hasDoctype = markup.regionMatches(true, at, DOCTYPE, 0, DOCTYPE.length());
        }
    }

    boolean hasDoctype() {
        return hasDoctype;
    }

    /** Tells the listener of the replaced URLs. That waits for the end, so a listener cannot leave half a page. */
    void finish() {
        if (replacedUrls != null) {
            settings.report(replacedUrls);
        }
    }
}
