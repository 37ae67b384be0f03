package com.acme;

import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.jsx4j.archunit.HostRules;
import dev.jsx4j.slack.Slack;

@AnalyzeClasses(packages = "com.acme")
class ArchitectureTest {
    @ArchTest
    static final ArchRule alertsAreSlack = HostRules.onlyHost(Slack.class, "com.acme.notify..");

    @ArchTest
    static final ArchRule ordersKnowNoMarkup = HostRules.noHost("com.acme.orders..");

    @ArchTest
    static final ArchRule everythingIsEscaped = HostRules.escapeHatchesOnlyIn("com.acme.legacy..");
}
