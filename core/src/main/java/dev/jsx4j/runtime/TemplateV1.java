package dev.jsx4j.runtime;

import dev.jsx4j.Element;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.element.ShapeCodec;
import dev.jsx4j.spi.EscapeHatch;
import org.jspecify.annotations.Nullable;

/**
 * The constant part of one markup expression. Compiled templates live on in users' jars, so this class and its
 * encoding never change; another encoding would be another class.
 *
 * @param <H> the host's class
 */
public final class TemplateV1<H> {
    /** A template's class loader may see extensions that the host's does not, as in a servlet container. */
    private static final StackWalker CALLERS = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private final Class<H> host;
    private final @Nullable ClassLoader origin;
    private final String[] encoded;

    /** Decoded on first use, since a class makes all of its templates at once. A race only decodes it twice. */
    private @Nullable Shape shape;

    private TemplateV1(Class<H> host, Class<?> template, String[] encoded) {
        this.host = host;
        this.origin = template.getClassLoader();
        this.encoded = encoded;
    }

    /** Takes an encoded shape, which comes in pieces because a class file limits the length of a string. */
    public static <H> TemplateV1<H> of(Class<H> host, String... encoded) {
        return new TemplateV1<>(host, CALLERS.getCallerClass(), encoded);
    }

    /** Takes a shape that holds a raw element. It differs from {@link #of} only in what architecture rules see. */
    @EscapeHatch
    public static <H> TemplateV1<H> withRawElement(Class<H> host, String... encoded) {
        return new TemplateV1<>(host, CALLERS.getCallerClass(), encoded);
    }

    /** Keeps a literal of the template a literal while a component forwards it. */
    public static Trusted literal(String text) {
        return Trusted.of(text);
    }

    /** Returns the element that has these values in its holes. It keeps the array. */
    public Element<H> fill(@Nullable Object... values) {
        Shape known = shape;
        return ElementMaker.fill(known != null ? known : decode(), values);
    }

    private Shape decode() {
        Shape decoded = ShapeCodec.decode(host, origin, String.join("", encoded));
        shape = decoded;
        return decoded;
    }
}
