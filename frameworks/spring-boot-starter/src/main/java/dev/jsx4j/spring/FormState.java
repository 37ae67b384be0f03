package dev.jsx4j.spring;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.NullValueInNestedPathException;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/**
 * The values and errors of a form's fields, for showing the form again. A value is what the user typed, even if that was
 * "ten" in a field for a number.
 *
 * <pre>{@code
 * <input name="age" value={form.value("age")} aria-invalid={form.hasErrors("age")}/>
 * {each(form.errors("age"), error -> <p class="error">{error}</p>)}
 * }</pre>
 */
public final class FormState {
    private static final FormState EMPTY = new FormState(null);

    private final @Nullable BindingResult binding;

    private FormState(@Nullable BindingResult binding) {
        this.binding = binding;
    }

    /** Returns the state of a form that is yet to be filled in. */
    public static FormState empty() {
        return EMPTY;
    }

    /** Returns the state of a form that was sent, from the controller's {@code BindingResult}. */
    public static FormState of(BindingResult binding) {
        return new FormState(Objects.requireNonNull(binding, "binding"));
    }

    /** Returns the state of a form that edits a record or a bean: its properties, and no errors. */
    public static FormState filledFrom(Object values) {
        // Reading must not make the nested objects that are missing, as binding does.
        return new FormState(new BeanPropertyBindingResult(values, "form", false, 0));
    }

    /** Returns a field's value, or an empty string. If the field has several, this is the first. */
    public String value(String field) {
        List<String> values = values(field);
        return values.isEmpty() ? "" : values.get(0);
    }

    /** Returns whether {@code value} is among a field's values. Use it for {@code checked} and {@code selected}. */
    public boolean has(String field, Object value) {
        return values(field).contains(text(value));
    }

    /** Returns whether a field has an error. */
    public boolean hasErrors(String field) {
        return binding != null && binding.hasFieldErrors(field);
    }

    /** Returns a field's errors in the request's locale. They are sorted, since a validator gives them in any order. */
    public List<String> errors(String field) {
        return binding == null ? List.of() : messagesOf(binding.getFieldErrors(field));
    }

    /** Returns the errors that belong to no one field, in the request's locale. */
    public List<String> globalErrors() {
        return binding == null ? List.of() : messagesOf(binding.getGlobalErrors());
    }

    private List<String> values(String field) {
        try {
            return binding == null ? List.of() : valuesIn(binding, field);
        } catch (NullValueInNestedPathException e) {
            // Such as "address.city" where there is no address.
            return List.of();
        }
    }

    private static List<String> valuesIn(BindingResult binding, String field) {
        // Spring formats a list as "a,b", which cannot be taken apart again, so lists are read as they were bound.
        FieldError error = binding.getFieldError(field);
        Object bound = error == null ? binding.getRawFieldValue(field) : error.getRejectedValue();
        Object value =
                bound instanceof Collection<?> || ObjectUtils.isArray(bound) ? bound : binding.getFieldValue(field);
        Stream<?> values;
        if (value instanceof Collection<?> collection) {
            values = collection.stream();
        } else {
            values = ObjectUtils.isArray(value)
                    ? Arrays.stream(ObjectUtils.toObjectArray(value))
                    : Stream.ofNullable(value);
        }
        return values.filter(Objects::nonNull).map(FormState::text).toList();
    }

    /** Spring binds an enum by its name, whatever its {@code toString} says. */
    private static String text(Object value) {
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    private static List<String> messagesOf(List<? extends ObjectError> errors) {
        return errors.stream()
                .map(error -> WebContext.current().message(error))
                .sorted()
                .toList();
    }
}
