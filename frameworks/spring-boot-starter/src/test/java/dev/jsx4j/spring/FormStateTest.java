package dev.jsx4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormStateTest {
    public record Address(String city) {}

    public record Parcel(Address address) {}

    private final RunningShop shop = new RunningShop();

    @Test
    void anEmptyFormHasNoValueAndNoError() throws Exception {
        assertThat(shop.get("/order").body())
                .contains("name=\"name\" value=\"\" aria-invalid=\"false\"")
                .doesNotContain("<p>", "<h2>", "checked");
    }

    @Test
    void aFormCanBeFilledFromARecord() throws Exception {
        assertThat(shop.get("/order/last").body())
                .contains("value=\"Tea\"", "value=\"2\"", "value=\"2026-03-01\"", "name=\"gift\" checked")
                .contains("\"MONDAY\" checked", "\"TUESDAY\">", "\"FRIDAY\" checked");
    }

    @Test
    void aFieldOfAMissingPartIsEmpty() {
        assertThat(FormState.filledFrom(new Parcel(null)).value("address.city")).isEmpty();
        assertThat(FormState.filledFrom(new Parcel(new Address("Graz"))).value("address.city"))
                .isEqualTo("Graz");
    }

    @Test
    void whatWasTypedIsKeptBesideItsErrors() throws Exception {
        assertThat(post("name=Tea&count=%22%3Eten&from=2026-03-01&days=MONDAY&days=FRIDAY&gift=on", "en"))
                .contains("value=\"Tea\" aria-invalid=\"false\"", "value=\"2026-03-01\"", "name=\"gift\" checked")
                .containsPattern("value=\"&quot;(>|&gt;)ten\" aria-invalid=\"true\"><p>That is no number</p>")
                .contains("\"MONDAY\" checked", "\"TUESDAY\">", "\"FRIDAY\" checked");
    }

    @Test
    void errorsAreInTheRequestsLanguage() throws Exception {
        assertThat(post("name=+&count=1&from=2026-03-01&days=MONDAY&days=FRIDAY&gift=on", "de"))
                .contains("value=\" \" aria-invalid=\"true\"><p>Der Name fehlt</p>")
                .contains("value=\"2026-03-01\"", "name=\"gift\" checked")
                .contains("\"MONDAY\" checked", "\"TUESDAY\">", "\"FRIDAY\" checked");
    }

    @Test
    void anErrorOfTheWholeFormIsShown() throws Exception {
        assertThat(post("name=Tea", "en")).contains("<h2>Sold out</h2>").doesNotContain("checked");
    }

    @Test
    void springSecurityRefusesAFormWithoutTheToken() throws Exception {
        assertThat(shop.post("/order", "name=Tea").statusCode()).isEqualTo(403);
    }

    private String post(String fields, String language) throws Exception {
        String token = shop.get("/order").body().replaceFirst(".*name=\"_csrf\" value=\"([^\"]*)\".*", "$1");
        return shop.post("/order", fields + "&_csrf=" + token, "Accept-Language", language)
                .body();
    }
}
