package dev.jsx4j.compiler.javac;

import dev.jsx4j.internal.check.LoadedSchema;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** What {@link dev.jsx4j.compiler.TemplateCompiler.Builder} was told. */
public record Settings(
        List<LoadedSchema> schemas,
        List<Path> classpath,
        List<Path> sourceRoots,
        List<String> javacOptions,
        Charset encoding,
        boolean validatesSchemas) {}
