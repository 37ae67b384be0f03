package dev.jsx4j.factories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameScopeTest {
    @ParameterizedTest
    @CsvSource({
        "accept-charset, acceptCharset, AcceptCharset, ACCEPT_CHARSET",
        "action_id, actionId, ActionId, ACTION_ID",
        "onChangeText, onChangeText, OnChangeText, ON_CHANGE_TEXT",
        "@keyup.enter, keyupEnter, KeyupEnter, KEYUP_ENTER",
        "class, class_, Class, CLASS",
        "null, null_, Null, NULL",
        "wait, wait_, Wait, WAIT",
        "2d, _2d, _2d, _2D",
        "*, asterisk, Asterisk, ASTERISK",
        "'', empty, Empty, EMPTY",
        "größe, größe, Größe, GRÖSSE"
    })
    void wordsAreJoinedAsJavaJoinsThem(String name, String method, String type, String constant) {
        assertThat(NameScope.ofMethods(List.of()).of(name)).isEqualTo(method);
        assertThat(NameScope.ofTypes(List.of()).of(name)).isEqualTo(type);
        assertThat(NameScope.ofConstants().of(name)).isEqualTo(constant);
    }

    @Test
    void aTakenNameGainsAnUnderscore() {
        assertThat(Stream.of("a-b", "a_b", "aB", "a-b").map(NameScope.ofMethods(List.of())::of))
                .containsExactly("aB", "aB_", "aB__", "aB");
    }

    @Test
    void typesDifferInMoreThanCase() {
        assertThat(Stream.of("textarea", "text-area").map(NameScope.ofTypes(List.of())::of))
                .containsExactly("Textarea", "TextArea_");
    }
}
