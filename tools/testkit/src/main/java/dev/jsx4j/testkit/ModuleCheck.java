package dev.jsx4j.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jsx4j.spi.HostProvider;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Checks that a host's {@code module-info} declares its provider. The module path ignores {@code META-INF/services},
 * and tests on the classpath would never notice.
 */
final class ModuleCheck {
    private ModuleCheck() {}

    static void assertProvides(Path jarOrFolder, String provider) throws IOException {
        if (!Files.isDirectory(jarOrFolder)) {
            try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
                assertProvides(jar.getPath("/"), provider);
            }
            return;
        }
        Path descriptor = jarOrFolder.resolve("module-info.class");
        if (Files.exists(descriptor)) {
            String service = HostProvider.class.getName();
            assertTrue(
                    ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(descriptor))).provides().stream()
                            .filter(provides -> provides.service().equals(service))
                            .anyMatch(provides -> provides.providers().contains(provider)),
                    "module-info.java lacks: provides " + service + " with " + provider);
        }
    }
}
