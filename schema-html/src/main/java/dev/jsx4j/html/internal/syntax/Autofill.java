package dev.jsx4j.html.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The values of {@code autocomplete}. */
public final class Autofill {
    private static final Set<String> CONTACT_KINDS = setOf("home work mobile fax pager");
    private static final Set<String> CONTACT_FIELDS = setOf("""
            tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix tel-extension
            email impp""");
    private static final Set<String> OTHER_FIELDS = setOf("""
            name honorific-prefix given-name additional-name family-name honorific-suffix nickname organization-title
            username new-password current-password one-time-code organization street-address address-line1
            address-line2 address-line3 address-level1 address-level2 address-level3 address-level4 country
            country-name postal-code cc-name cc-given-name cc-additional-name cc-family-name cc-number cc-exp
            cc-exp-month cc-exp-year cc-csc cc-type transaction-currency transaction-amount language bday bday-day
            bday-month bday-year sex url photo""");

    private Autofill() {}

    /** The order is: a section, shipping or billing, a kind of contact, the field, webauthn. */
    public static boolean isValid(String text) {
        List<String> words = Tokens.words(Tokens.lowerCase(text));
        if (words.equals(List.of("on")) || words.equals(List.of("off"))) {
            return true;
        }
        Deque<String> rest = new ArrayDeque<>(words);
        if ("webauthn".equals(rest.peekLast())) {
            rest.removeLast();
        }
        String field = Objects.requireNonNullElse(rest.pollLast(), "");
        if (CONTACT_FIELDS.contains(field) && !rest.isEmpty() && CONTACT_KINDS.contains(rest.getLast())) {
            rest.removeLast();
        }
        if ("shipping".equals(rest.peekLast()) || "billing".equals(rest.peekLast())) {
            rest.removeLast();
        }
        boolean isSectionOrNothing =
                rest.isEmpty() || (rest.size() == 1 && rest.getFirst().startsWith("section-"));
        return isSectionOrNothing && (CONTACT_FIELDS.contains(field) || OTHER_FIELDS.contains(field));
    }

    private static Set<String> setOf(String words) {
        return Set.copyOf(Tokens.words(words));
    }
}
