package dev.jsx4j.html.internal.document;

import dev.jsx4j.html.internal.inspect.HtmlCodes;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.rules.InputRule;
import dev.jsx4j.html.internal.syntax.Css;
import dev.jsx4j.html.internal.syntax.ScriptJson;
import dev.jsx4j.html.internal.syntax.SourceSet;
import dev.jsx4j.html.internal.syntax.SourceSizes;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.html.internal.syntax.UrlParts;
import dev.jsx4j.html.internal.syntax.UrlSyntax;
import dev.jsx4j.html.internal.syntax.ValueFormat;
import java.util.HashSet;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The finer points of the syntax of literals. What a render refuses has been reported already, and is passed over. */
final class LiteralDetailRule {
    private static final Pattern LONG_FRACTION = Pattern.compile("\\.[0-9]{4}");
    private static final Set<String> TIME_INPUTS = Set.of("time", "datetime-local");

    private LiteralDetailRule() {}

    static void check(InspectedTag element) {
        for (String name : element.names()) {
            if (element.tag().constant(name) instanceof String value) {
                warn(element, name, value, faultOf(element, name, value));
            }
        }
        String type = element.id().equals("script") && !element.isInTemplate() ? element.keyword("type", "") : null;
        String text = type == null ? null : element.textContent();
        String fault = type == null || text == null ? null : ScriptJson.fault(type, text);
        if (fault != null) {
            element.report(HtmlCodes.INVALID_TEXT, "with type=\"" + type + "\" has text that browsers ignore", fault);
        }
    }

    private static @Nullable String faultOf(InspectedTag element, String name, String value) {
        if (element.trait(name, "literalFormat") instanceof String format) {
            return switch (format) {
                case "url", "resource-url" -> urlFault(value);
                case "absolute-urls", "http-urls" -> firstUrlFault(Tokens.words(value));
                case "srcset" -> sourceSetFault(SourceSet.parse(value));
                default -> null;
            };
        } else if (!element.isHtml() || element.is("custom-element") || element.is("embed")) {
            return null;
        }
        return switch (name) {
            case "sizes", "imagesizes" -> {
                boolean isOfIcon = name.equals("sizes") && element.is("link");
                yield isOfIcon || !ValueFormat.SIZES.test(value) ? null : SourceSizes.fault(value);
            }
            case "datetime" -> timeFault(value, !element.is("time"));
            case "value", "min", "max" -> element.is("input") ? inputFault(InputRule.typeOf(element), value) : null;
            case "content" -> element.hasKeyword("http-equiv", "refresh") ? refreshFault(value) : null;
            case "media" -> ValueFormat.MEDIA_QUERY.test(value) ? Css.featureFault(value) : null;
            case "coords" -> element.is("area") ? areaFault(element.keyword("shape", "rect"), value) : null;
            case "lang", "hreflang", "srclang" -> languageFault(value);
            default -> null;
        };
    }

    private static @Nullable String inputFault(@Nullable String type, String value) {
        if ("url".equals(type)) {
            return urlFault(value);
        } else if ("color".equals(type) && value.matches("#[0-9a-fA-F]{5}([0-9a-fA-F]{2})?")) {
            return "Write six hex digits, as in #ff8800.";
        }
        return type != null && TIME_INPUTS.contains(type) ? timeFault(value, false) : null;
    }

    private static @Nullable String refreshFault(String content) {
        int at = Tokens.lowerCase(content).indexOf("url=");
        String url = at < 0 ? "" : content.substring(at + "url=".length());
        return url.startsWith("'") ? "Leave out the quotation marks around the URL." : UrlSyntax.fault(url);
    }

    private static @Nullable String areaFault(@Nullable String shape, String coords) {
        List<Double> numbers = Tokens.commaSeparated(coords).stream()
                .filter(number -> number.matches("-?[0-9]++(\\.[0-9]++)?"))
                .map(Double::valueOf)
                .toList();
        if ("circle".equals(shape) && numbers.size() == 3 && numbers.get(2) < 0) {
            return "A radius is not negative.";
        }
        boolean isInsideOut = "rect".equals(shape)
                && numbers.size() == 4
                && (numbers.get(0) >= numbers.get(2) || numbers.get(1) >= numbers.get(3));
        return isInsideOut ? "Give the top left corner first, and then the bottom right." : null;
    }

    private static @Nullable String urlFault(String url) {
        return UrlSyntax.fault(url) == null ? UrlParts.fault(url) : null;
    }

    private static @Nullable String firstUrlFault(List<String> urls) {
        return urls.stream()
                .map(LiteralDetailRule::urlFault)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable String sourceSetFault(SourceSet set) {
        if (set.fault() != null) {
            return null;
        }
        Set<Double> amounts = new HashSet<>();
        for (String descriptor : set.descriptors()) {
            String number = descriptor.substring(0, descriptor.length() - 1);
            if (!number.matches("([0-9]++|[0-9]*+\\.[0-9]++)([eE].++)?") || Double.parseDouble(number) == 0) {
                return "A density is a number above 0, such as 1.5x.";
            } else if (!amounts.add(Double.parseDouble(number))) {
                return "Give each candidate a width or density of its own.";
            }
        }
        return set.urls().get(0).startsWith(",") ? "Each candidate starts with a URL." : firstUrlFault(set.urls());
    }

    private static @Nullable String timeFault(String value, boolean isExact) {
        if (LONG_FRACTION.matcher(value).find()) {
            return "A second has at most three decimals.";
        } else if (value.endsWith("-00:00") || value.endsWith("-0000")) {
            return "Write an offset of zero as Z.";
        }
        return isExact && !Tokens.strip(value).equals(value) ? "Leave out the white space around it." : null;
    }

    private static @Nullable String languageFault(String tag) {
        try {
            if (!tag.isEmpty() && ValueFormat.LANGUAGE.test(tag)) {
                new Locale.Builder().setLanguageTag(tag);
            }
            return null;
        } catch (IllformedLocaleException e) {
            return "Write the language, then perhaps the script and the region, as in \"zh-Hant-TW\".";
        }
    }

    private static void warn(InspectedTag element, String name, String value, @Nullable String fault) {
        if (fault != null) {
            element.reportAttribute(name, HtmlCodes.INVALID_VALUE, "should not be " + Tokens.quote(value), fault);
        }
    }
}
