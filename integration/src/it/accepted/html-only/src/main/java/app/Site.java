package app;

import dev.jsx4j.html.Html;

/** Uses a template, and is used by it. */
final class Site {
    static String page(User user) {
        return Html.string(new Badge(user));
    }

    static String shout(String text) {
        return text + "!";
    }
}
