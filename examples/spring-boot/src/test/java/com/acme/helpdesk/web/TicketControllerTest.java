package com.acme.helpdesk.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;

import com.acme.helpdesk.tickets.SearchResult;
import com.acme.helpdesk.tickets.Ticket;
import com.acme.helpdesk.tickets.Ticket.Priority;
import com.acme.helpdesk.tickets.Tickets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(TicketController.class)
@WithMockUser("kim")
class TicketControllerTest {
    private static final Ticket TICKET = new Ticket(7, "Fish & chips", "zoe@example.com", Priority.LOW, true);

    @Autowired
    MockMvcTester mvc;

    @MockitoBean
    Tickets tickets;

    @Test
    void aClientThatAsksForJsonGetsThePage() {
        when(tickets.search("", 1)).thenReturn(new SearchResult("", List.of(TICKET), 1, 1));

        assertThat(mvc.get().uri("/").accept(MediaType.APPLICATION_JSON))
                .hasContentTypeCompatibleWith(MediaType.TEXT_HTML)
                .bodyText()
                .contains("Fish &amp; chips", "Sign out kim");
    }

    @Test
    void aWrongFormOpensNoTicket() {
        assertThat(mvc.post()
                        .uri("/tickets/new")
                        .with(csrf())
                        .param("subject", "x".repeat(201))
                        .param("priority", "NOW"))
                .hasStatus(422)
                .bodyText()
                .contains("Choose one.", "x".repeat(201));
        verifyNoInteractions(tickets);
    }

    @Test
    void closingWorksWithoutScript() {
        when(tickets.close(7)).thenReturn(Optional.of(TICKET));

        assertThat(mvc.post().uri("/tickets/7/close").with(csrf())).hasRedirectedUrl("/");
    }
}
