package dev.jsx4j.build;

import java.io.File;
import java.io.Serializable;
import java.util.List;

/**
 * One source set, such as a project's main sources, as its build tool sees it. All paths are absolute.
 *
 * @param sourceRoots the folders of templates and Java files, without {@code output}
 * @param resourceFolders the folders whose {@code META-INF/jsx4j} holds the project's own extensions
 * @param classpath the dependencies, without the source set's own classes
 * @param classes the folder that javac will write those to
 * @param javac how the build will compile the generated Java
 * @param strict whether every warning is an error
 * @param leavesJavaToJavac whether errors in the Java of templates are passed over, since an annotation processor may
 *     yet cure them
 * @param output the folder for the generated Java
 * @param descriptionFile where the source set is described for editors
 * @param stateFile where to note what was read and found, so that the next build checks only what has changed
 */
public record GenerationRequest(
        List<File> sourceRoots,
        List<File> resourceFolders,
        List<File> classpath,
        File classes,
        JavacSettings javac,
        boolean strict,
        boolean leavesJavaToJavac,
        File output,
        File descriptionFile,
        File stateFile)
        implements Serializable {
    /** Copies the lists. */
    public GenerationRequest {
        sourceRoots = List.copyOf(sourceRoots);
        resourceFolders = List.copyOf(resourceFolders);
        classpath = List.copyOf(classpath);
    }
}
