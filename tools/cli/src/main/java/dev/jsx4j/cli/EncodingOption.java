package dev.jsx4j.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option of the commands that read templates. */
final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = ByName.class,
            description = "The encoding of templates that have no byte-order mark. Default: UTF-8.")
    Charset charset = StandardCharsets.UTF_8;

    static final class ByName implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("Java has no encoding named '" + name + "'.");
            }
        }
    }
}
