package dev.jsx4j.cli.preview;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages that the preview makes itself, and the script that it adds to every page. */
public final class PreviewPages {
    private static final Pattern DOCTYPE = Pattern.compile("(?i)\\s*+<!doctype[^>]*+>");

    private static final String STYLE = """
            :root { color-scheme: light dark; font-family: system-ui, sans-serif }
            body { margin: 2rem }
            h1 { font-size: 1.15rem; overflow-wrap: anywhere }
            pre { font-size: 0.85rem; line-height: 1.45; overflow-x: auto; margin: 0; padding: 1rem }
            section { margin: 1rem 0; border-left: 4px solid #d1242f; background: #d1242f14 }
            section h2 { font: 600 0.95rem monospace; margin: 0; padding: 1rem; overflow-wrap: anywhere }
            section pre { padding-top: 0 }
            """;

    private static final String RELOAD = """
            <script>
            new EventSource(location.origin + "%s").onmessage = event => event.data === "%s" || location.reload();
            document.currentScript.remove();
            </script>""";

    private PreviewPages() {}

    /** Shows the output of a host that has no previewer. */
    public static String text(String file, String text) {
        // A browser drops the first line break of a <pre>.
        return page(file, "<pre>\n" + escaped(text) + "</pre>");
    }

    /** Shows diagnostics, each with its first line as a heading. */
    public static String errors(String file, List<String> diagnostics) {
        StringBuilder body = new StringBuilder("<main role=\"alert\"><h1>" + escaped(file) + " cannot be shown</h1>");
        for (String diagnostic : diagnostics) {
            String[] parts = diagnostic.split("\n", 2);
            body.append("<section><h2>").append(escaped(parts[0])).append("</h2>");
            body.append(parts.length > 1 ? "<pre>" + escaped(parts[1]) + "</pre>" : "")
                    .append("</section>");
        }
        return page("Error in " + file, body + "<p>This page reloads when you save.</p></main>");
    }

    /**
     * Makes a page reload when the server has another version. The script comes first, so that it has connected
     * before any policy of the page's own applies, and then takes itself out of the document.
     */
    static String reloading(String page, String eventsPath, String version) {
        Matcher doctype = DOCTYPE.matcher(page);
        int start = doctype.lookingAt() ? doctype.end() : 0;
        return page.substring(0, start) + RELOAD.formatted(eventsPath, version) + page.substring(start);
    }

    private static String page(String title, String body) {
        return "<!DOCTYPE html><html lang=\"en\"><head><meta charset=\"utf-8\"><title>" + escaped(title)
                + "</title><style>" + STYLE + "</style></head><body>" + body + "</body></html>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
