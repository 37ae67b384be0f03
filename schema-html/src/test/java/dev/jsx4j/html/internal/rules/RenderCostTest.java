package dev.jsx4j.html.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Location;
import dev.jsx4j.html.Html;
import dev.jsx4j.html.internal.HtmlProvider;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rule that meets something unknown runs again on each render, so common markup must meet few. */
class RenderCostTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a      | href class target rel title aria-current | ''
            div    | class id style data-id hidden            | ''
            span   | class aria-hidden                        | ''
            li     | class                                    | ''
            ul     | class                                    | ''
            tr     | class                                    | ''
            td     | class colspan                            | ''
            h1     | id                                       | ''
            button | class disabled aria-label aria-expanded  | ''
            input  | name value placeholder                   | ''
            time   | datetime                                 | ''
            path   | d fill                                   | ''
            img    | src alt width height                     | ''
            img    | src title                                | ByElementRule
            """)
    void fewRulesStayOpenOnARootWhoseValuesAndContentAreData(String id, String names, String expected) {
        Definition definition = Schema.of(Html.class).definitions().stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow();
        List<String> open = new ArrayList<>();
        for (Rule rule : renderRules()) {
            Runnable onUnknown = () -> open.add(rule.getClass().getSimpleName());
            rule.check(root(definition, List.of(names.split(" ", -1)), onUnknown), problem -> {});
        }
        assertThat(String.join(" ", open.stream().distinct().toList())).isEqualTo(expected);
    }

    private static List<Rule> renderRules() {
        return new HtmlProvider()
                .rules().stream().filter(rule -> !rule.onlyWarns()).toList();
    }

    private static Node.Tag root(Definition definition, List<String> names, Runnable onUnknown) {
        Class<?>[] types = {Node.Tag.class};
        return (Node.Tag) Proxy.newProxyInstance(types[0].getClassLoader(), types, (tag, method, arguments) -> {
            Object answer = switch (method.getName()) {
                case "name" -> definition.tag();
                case "definition" -> definition;
                case "location" -> Location.UNKNOWN;
                case "attributeNames" -> names;
                case "knowsAllAttributeNames" -> true;
                case "constant", "forbiddenBy" -> null;
                case "attribute" -> names.contains(arguments[0]) ? Node.Unknown.VALUE : null;
                case "allows" -> false;
                case "lacks" -> !names.contains(arguments[0]);
                case "children" -> List.of(Node.Unknown.VALUE);
                case "parent" -> Node.Unknown.VALUE;
                default -> throw new UnsupportedOperationException(method.getName());
            };
            if (answer == Node.Unknown.VALUE || method.getName().equals("children")) {
                onUnknown.run();
            }
            return answer;
        });
    }
}
