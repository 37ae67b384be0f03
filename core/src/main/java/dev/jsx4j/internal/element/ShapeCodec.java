package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of {@link dev.jsx4j.runtime.TemplateV1}, which must never change.
 *
 * <pre>
 * shape   = string(file) part* "/"
 * part    = "E" place string(tag) setting* part* "/"  |  "T" place string  |  "H" place
 * setting = "L" place string(name) kind string(value)  |  "B" place string(name)  |  "S" place
 * kind    = "s" text | "z" boolean | "i" int | "j" long | "f" float | "d" double
 * place   = line ":" column ":"
 * string  = length ":" characters
 * </pre>
 */
public final class ShapeCodec {
    private ShapeCodec() {}

    /** Encodes a shape whose parts all stand in {@code file}. */
    public static String encode(Shape shape, String file) {
        Encoder encoder = new Encoder();
        encoder.string(file);
        encoder.parts(shape.parts());
        return encoder.out.toString();
    }

    /** Decodes the shape of a template whose class was loaded by {@code origin}. */
    public static Shape decode(Class<?> host, @Nullable ClassLoader origin, String encoded) {
        return new Shape(host, origin, new Decoder(encoded).parts());
    }

    private static final class Encoder {
        final StringBuilder out = new StringBuilder();

        void parts(List<Shape.Part> parts) {
            for (Shape.Part part : parts) {
                if (part instanceof Shape.Tag tag) {
                    start('E', tag.location());
                    string(tag.name());
                    tag.settings().forEach(this::setting);
                    parts(tag.children());
                } else if (part instanceof Shape.Text text) {
                    start('T', text.location());
                    string(text.text());
                } else if (part instanceof Shape.Hole hole) {
                    start('H', hole.location());
                }
            }
            out.append('/');
        }

        void setting(Shape.Setting setting) {
            if (setting instanceof Shape.Literal literal) {
                start('L', literal.location());
                string(literal.name());
                out.append(kindOf(literal.value()));
                string(literal.value().toString());
            } else if (setting instanceof Shape.Bound bound) {
                start('B', bound.location());
                string(bound.name());
            } else if (setting instanceof Shape.Spread spread) {
                start('S', spread.location());
            }
        }

        void start(char mark, Location place) {
            out.append(mark)
                    .append(place.line())
                    .append(':')
                    .append(place.column())
                    .append(':');
        }

        void string(String text) {
            out.append(text.length()).append(':').append(text);
        }

        static char kindOf(Object literal) {
            return switch (literal.getClass().getName()) {
                case "java.lang.String" -> 's';
                case "java.lang.Boolean" -> 'z';
                case "java.lang.Integer" -> 'i';
                case "java.lang.Long" -> 'j';
                case "java.lang.Float" -> 'f';
                case "java.lang.Double" -> 'd';
                default -> throw new IllegalArgumentException("No Java literal is a " + literal.getClass());
            };
        }
    }

    private static final class Decoder {
        private final String encoded;
        private final String file;
        private int at;
        private int slots;

        Decoder(String encoded) {
            this.encoded = encoded;
            this.file = string();
        }

        List<Shape.Part> parts() {
            List<Shape.Part> parts = new ArrayList<>();
            for (char mark = next(); mark != '/'; mark = next()) {
                Location place = place();
                parts.add(
                        switch (mark) {
                            case 'E' -> new Shape.Tag(string(), settings(), parts(), place);
                            case 'T' -> new Shape.Text(string(), place);
                            case 'H' -> new Shape.Hole(slots++, place);
                            default -> throw damaged();
                        });
            }
            return parts;
        }

        private List<Shape.Setting> settings() {
            List<Shape.Setting> settings = new ArrayList<>();
            while ("LBS".indexOf(encoded.charAt(at)) >= 0) {
                char mark = next();
                Location place = place();
                settings.add(
                        switch (mark) {
                            case 'L' -> new Shape.Literal(string(), literal(), place);
                            case 'B' -> new Shape.Bound(string(), slots++, place);
                            default -> new Shape.Spread(slots++, place);
                        });
            }
            return settings;
        }

        private Object literal() {
            return switch (next()) {
                case 's' -> string();
                case 'z' -> Boolean.valueOf(string());
                case 'i' -> Integer.valueOf(string());
                case 'j' -> Long.valueOf(string());
                case 'f' -> Float.valueOf(string());
                case 'd' -> Double.valueOf(string());
                default -> throw damaged();
            };
        }

        private Location place() {
            return new Location(file, number(), number());
        }

        private String string() {
            int length = number();
            at += length;
            return encoded.substring(at - length, at);
        }

        private int number() {
            int start = at;
            at = encoded.indexOf(':', start) + 1;
            return Integer.parseInt(encoded, start, at - 1, 10);
        }

        private char next() {
            return encoded.charAt(at++);
        }

        private IllegalArgumentException damaged() {
            return new IllegalArgumentException("The shape of a template in " + file + " is damaged at index " + at);
        }
    }
}
