package dev.jsx4j.formatter.java;

/** Java with a syntax error. The message is javac's. */
public final class UnreadableJava extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;

    /** Reports an error at an offset in the text that was given to the method that throws this. */
    public UnreadableJava(String message, int offset) {
        super(message);
        this.offset = offset;
    }

    /** Returns where the error is. */
    public int offset() {
        return offset;
    }

    /** Returns the same error at another offset. */
    public UnreadableJava movedTo(int other) {
        return new UnreadableJava(String.valueOf(getMessage()), other);
    }
}
