package dev.jsx4j.compiler.javac;

import dev.jsx4j.tooling.Checker;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * The settings of a compiler, which {@code TemplateCompiler.Builder} describes.
 *
 * @param deepThreads starts a thread that has a deep stack
 * @param classLoaders opens a classpath for reflection, in a loader that shares core's classes with the compiler
 */
public record Settings(
        List<Checker> schemas,
        List<Path> classpath,
        List<Path> sourceRoots,
        List<String> javacOptions,
        Charset encoding,
        boolean validatesSchemas,
        boolean strict,
        int threads,
        Executor deepThreads,
        Function<List<Path>, URLClassLoader> classLoaders) {}
