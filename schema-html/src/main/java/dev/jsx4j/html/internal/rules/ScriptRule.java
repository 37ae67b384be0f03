package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import java.util.List;
import java.util.Objects;

/** The attributes of a script, which depend on its kind and on whether it is fetched. */
final class ScriptRule {
    private static final List<String> FOR_CODE = List.of(
            "src",
            "async",
            "defer",
            "nomodule",
            "blocking",
            "crossorigin",
            "fetchpriority",
            "integrity",
            "referrerpolicy");
    private static final List<String> FOR_FETCHED = List.of("blocking", "charset", "fetchpriority", "integrity");

    private ScriptRule() {}

    static void check(InspectedTag script) {
        String type = script.keyword("type", "");
        if (type == null) {
            return;
        }
        boolean isModule = type.equals("module");
        if (!isModule && !isClassic(type)) {
            refuseAll(script, FOR_CODE, "has no effect with type=" + Tokens.quote(type));
            return;
        }
        if (isModule) {
            refuseAll(script, List.of("defer", "nomodule"), "has no effect on a module");
        }
        if (script.omits("src")) {
            refuseAll(script, FOR_FETCHED, "has no effect without 'src'");
            refuseAll(script, isModule ? List.of() : List.of("async", "defer"), "has no effect without 'src'");
        } else if (hasCode(script) && script.has("src")) {
            script.report(HtmlCodes.INVALID_TEXT, "with 'src' does not run its own text", "Write a <script> for each.");
        }
    }

    private static boolean isClassic(String type) {
        return type.isEmpty()
                || type.matches("(text|application)/(x-)?(javascript|ecmascript|jscript|livescript)(1\\.[0-5])?");
    }

    /** Comments are allowed beside {@code src}. */
    private static boolean hasCode(InspectedTag script) {
        String text = Tokens.strip(Objects.requireNonNullElse(script.textContent(), ""));
        return !text.isEmpty() && !text.startsWith("//") && !text.startsWith("/*");
    }

    private static void refuseAll(InspectedTag script, List<String> names, String complaint) {
        for (String name : names) {
            script.refuse(name, complaint, "");
        }
    }
}
