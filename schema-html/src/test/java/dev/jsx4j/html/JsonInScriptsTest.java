package dev.jsx4j.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.Trusted;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JsonInScriptsTest {
    private record Pet(String name, LocalDate born, Set<DayOfWeek> walks, Optional<Pet> friend) {}

    private record Badge(String secret) implements Component<Html> {
        @Override
        public Element<Html> render() {
            return Elements.fragment();
        }
    }

    @Test
    void itTakesWhatAHoleTakes() {
        List<Object> values = Arrays.asList(
                'c', URI.create("/a"), Duration.ofMinutes(2), Trusted.of("t"), new int[] {1, 2}, Stream.of(true), null);

        assertThat(Html.json(values).text()).isEqualTo("[\"c\",\"/a\",\"PT2M\",\"t\",[1,2],[true],null]");
    }

    @Test
    void aRecordIsAnObjectAndItsTextIsInertToo() {
        Pet rex = new Pet("</script>", LocalDate.of(2026, 5, 6), Set.of(DayOfWeek.MONDAY), Optional.empty());

        assertThat(Html.json(Map.of(7, rex)).text())
                .isEqualTo("{\"7\":{\"name\":\"\\u003c/script\\u003e\",\"born\":\"2026-05-06\","
                        + "\"walks\":[\"MONDAY\"],\"friend\":null}}");
    }

    @Test
    void anythingElseIsRefusedWithAdvice() {
        for (Object other : List.of(new Object(), new Badge("a"), List.of(new Thread()))) {
            assertThatThrownBy(() -> Html.json(other))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("Html.jsonText");
        }
        assertThatThrownBy(() -> Html.json(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }
}
