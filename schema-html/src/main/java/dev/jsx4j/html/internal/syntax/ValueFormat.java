package dev.jsx4j.html.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The values of {@code format} that the schema checks. One class serves them all, since a lambda for each would slow
 * the first render.
 */
public enum ValueFormat implements Predicate<String> {
    ANY_TIME,
    AUTOFILL,
    DATE_OR_INSTANT,
    FILE_TYPES,
    ICON_SIZES,
    ID,
    INTEGRITY,
    KEYS,
    LANGUAGE,
    MEDIA_QUERY,
    MIME_TYPE,
    ONE_LINE,
    SANDBOX,
    SIZES;

    public static Map<String, Predicate<String>> byName() {
        Map<String, Predicate<String>> formats = new HashMap<>();
        for (ValueFormat format : values()) {
            formats.put(Tokens.lowerCase(format.name()).replace('_', '-'), format);
        }
        return formats;
    }

    @Override
    public boolean test(String text) {
        return switch (this) {
            case ANY_TIME -> Times.isAny(text);
            case AUTOFILL -> Autofill.isValid(text);
            case DATE_OR_INSTANT -> Times.isDate(Tokens.strip(text)) || Times.isInstant(Tokens.strip(text));
            case FILE_TYPES -> Microsyntaxes.isFileTypes(text);
            case ICON_SIZES -> Microsyntaxes.isIconSizes(text);
            case ID -> !text.isEmpty() && !Tokens.hasSpace(text);
            case INTEGRITY -> Microsyntaxes.isIntegrity(text);
            case KEYS -> Microsyntaxes.isKeys(text);
            case LANGUAGE -> Microsyntaxes.isLanguage(text);
            case MEDIA_QUERY -> Css.isMediaQueryList(text);
            case MIME_TYPE -> Microsyntaxes.isMimeType(text);
            case ONE_LINE -> text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
            case SANDBOX -> Microsyntaxes.isSandbox(text);
            case SIZES -> Css.isSizes(text);
        };
    }
}
