package com.acme.helpdesk;

import com.tngtech.archunit.core.importer.ImportOption.DoNotIncludeTests;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.jsx4j.archunit.HostRules;
import dev.jsx4j.html.Html;
import dev.jsx4j.slack.Slack;

@AnalyzeClasses(packagesOf = Helpdesk.class, importOptions = DoNotIncludeTests.class)
class ArchitectureTest {
    @ArchTest
    static final ArchRule pagesAreHtml = HostRules.onlyHost(Html.class, "com.acme.helpdesk.web..");

    @ArchTest
    static final ArchRule alertsAreSlack = HostRules.onlyHost(Slack.class, "com.acme.helpdesk.notify..");

    @ArchTest
    static final ArchRule ticketsKnowNoMarkup = HostRules.noHost("com.acme.helpdesk.tickets..");

    @ArchTest
    static final ArchRule everythingIsEscaped = HostRules.escapeHatchesOnlyIn();
}
