package com.acme.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.acme.terminal.Terminal;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.jsx4j.archunit.HostRules;
import org.junit.jupiter.api.Test;

/** The rules know this host as they know the bundled ones. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPackages("com.acme");

    @Test
    void reportsUseOnlyTheTerminal() {
        HostRules.onlyHost(Terminal.class, "com.acme.report..").check(CLASSES);
        HostRules.hostsAreIndependent().check(CLASSES);
        HostRules.escapeHatchesOnlyIn().check(CLASSES);
    }

    @Test
    void markupCountsAsUsingIt() {
        JavaClasses template = new ClassFileImporter().importClasses(BuildReport.class);
        assertTrue(HostRules.noHost("com.acme.report..").evaluate(template).hasViolation());
    }
}
