package com.example.todo;

import java.util.Map;

/** Colours, and styles to share with a spread. */
final class Theme {
    static final String ACCENT = "#4f46e5";
    static final String INK = "#1e293b";
    static final String MUTED = "#64748b";
    static final String LINE = "#e2e8f0";

    static final Map<String, Object> ROW = Map.of("flexDirection", "row", "alignItems", "center");
    static final Map<String, Object> CENTERED = Map.of("alignItems", "center", "justifyContent", "center");
    static final Map<String, Object> CARD =
            Map.of("backgroundColor", "white", "borderRadius", 12, "boxShadow", "0 1px 3px #0f172a22");

    private Theme() {}
}
