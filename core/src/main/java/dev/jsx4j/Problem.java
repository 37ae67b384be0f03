package dev.jsx4j;

/**
 * Something wrong with markup or with a file.
 *
 * @param location where it is in the template or the file
 * @param code a name such as {@code unknown-element} that never changes; the wording of the rest may
 * @param message what is wrong, in one line
 * @param advice what to do about it; may be empty
 */
public record Problem(Location location, String code, String message, String advice) {
    /** Returns the problem as {@code file:line:column: message [code]}, with the advice on a second line. */
    @Override
    public String toString() {
        String place = location.file().isEmpty() ? "" : location + ": ";
        return place + message + " [" + code + "]" + (advice.isEmpty() ? "" : "\n  " + advice);
    }
}
