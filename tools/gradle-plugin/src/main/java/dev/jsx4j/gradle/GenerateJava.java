package dev.jsx4j.gradle;

import dev.jsx4j.build.BuildMessage;
import dev.jsx4j.build.ForkedGeneration;
import dev.jsx4j.build.GenerationRequest;
import dev.jsx4j.build.GenerationResult;
import dev.jsx4j.build.JavacSettings;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Checks the templates of one source set, and writes their Java. The plugin sets all its properties. */
@DisableCachingByDefault(because = "The description for editors holds this machine's paths")
public class GenerateJava extends DefaultTask {
    // Gradle would make these from abstract getters, but not before version 5.
    private final ConfigurableFileCollection sourceRoots = getProject().files();
    private final ConfigurableFileCollection resourceFolders = getProject().files();
    private final ConfigurableFileCollection classpath = getProject().files();
    private final ConfigurableFileCollection processorPath = getProject().files();
    private final ConfigurableFileCollection compilerClasspath = getProject().files();
    private final Property<JavacSettings> javac = getProject().getObjects().property(JavacSettings.class);
    private final Property<String> jdk = getProject().getObjects().property(String.class);
    private final Property<Boolean> strict = getProject().getObjects().property(Boolean.class);
    private final Property<Boolean> leaveJavaErrorsToJavac =
            getProject().getObjects().property(Boolean.class);
    private final Property<File> classes = getProject().getObjects().property(File.class);
    private final Property<File> output = getProject().getObjects().property(File.class);
    private final Property<File> descriptionFile = getProject().getObjects().property(File.class);

    /** Gradle calls this. */
    public GenerateJava() {}

    /** The folders of templates and Java files. */
    @Internal
    public ConfigurableFileCollection getSourceRoots() {
        return sourceRoots;
    }

    /** The templates, and the Java files that they may use. */
    @InputFiles
    @PathSensitive(PathSensitivity.ABSOLUTE)
    public FileCollection getSources() {
        return sourceRoots.getAsFileTree().matching(files -> files.include("**/*.jvx", "**/*.java"));
    }

    /** The folders in which the project's own extensions are looked for. */
    @Internal
    public ConfigurableFileCollection getResourceFolders() {
        return resourceFolders;
    }

    /** The project's own extensions. No other resource makes this task run. */
    @InputFiles
    @PathSensitive(PathSensitivity.ABSOLUTE)
    public FileCollection getExtensionFiles() {
        return resourceFolders.getAsFileTree().matching(files -> files.include("META-INF/jsx4j/**"));
    }

    /** The dependencies. Their resources and method bodies count too, since schemas and their rules are there. */
    @Classpath
    public ConfigurableFileCollection getClasspath() {
        return classpath;
    }

    /** The annotation processors. If there is any, errors in the Java of templates are left to javac. */
    @Classpath
    public ConfigurableFileCollection getProcessorPath() {
        return processorPath;
    }

    /** The jars of jsx4j's compiler. */
    @Classpath
    public ConfigurableFileCollection getCompilerClasspath() {
        return compilerClasspath;
    }

    /** The options with which the generated Java will be compiled. */
    @Internal
    public Property<JavacSettings> getJavac() {
        return javac;
    }

    /** Those options as text, since Gradle compares inputs by serializing them. */
    @Input
    public String getJavacAsText() {
        return javac.get().toString();
    }

    /** The home of the JDK that will compile the generated Java. */
    @Input
    public Property<String> getJdk() {
        return jdk;
    }

    /** Whether every warning fails the build. */
    @Input
    public Property<Boolean> getStrict() {
        return strict;
    }

    /** Whether errors in the Java of templates are left to javac. */
    @Input
    public Property<Boolean> getLeaveJavaErrorsToJavac() {
        return leaveJavaErrorsToJavac;
    }

    /** The folder that javac will write the classes to, which editors are told of. */
    @Internal
    public Property<File> getClasses() {
        return classes;
    }

    /** The folder for the generated Java. */
    @OutputDirectory
    public Property<File> getOutput() {
        return output;
    }

    /** The file that describes the source set for editors. */
    @OutputFile
    public Property<File> getDescriptionFile() {
        return descriptionFile;
    }

    /** Runs the compiler in a JVM of its own. */
    @TaskAction
    public void generate() throws IOException {
        GenerationRequest request = new GenerationRequest(
                List.copyOf(sourceRoots.getFiles()),
                List.copyOf(resourceFolders.getFiles()),
                List.copyOf(classpath.getFiles()),
                classes.get(),
                javac.get(),
                strict.get(),
                leaveJavaErrorsToJavac.get() || !processorPath.isEmpty(),
                output.get(),
                descriptionFile.get(),
                new File(getTemporaryDir(), "state"));
        File wanted = new File(jdk.get());
        GenerationResult result = ForkedGeneration.run(
                request,
                ForkedGeneration.canRunOn(wanted) ? wanted : new File(System.getProperty("java.home")),
                List.copyOf(compilerClasspath.getFiles()));
        for (BuildMessage message : result.messages()) {
            switch (message.level()) {
                case DEBUG -> getLogger().debug(message.text());
                case INFO -> getLogger().info(message.text());
                case WARNING -> getLogger().warn(message.text());
                case ERROR -> {} // Gradle prints the exception, which holds them.
            }
        }
        if (result.failure().isPresent()) {
            throw new GradleException(result.failure().get());
        }
    }
}
