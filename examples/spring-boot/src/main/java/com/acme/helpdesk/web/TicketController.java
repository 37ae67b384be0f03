package com.acme.helpdesk.web;

import com.acme.helpdesk.tickets.Ticket;
import com.acme.helpdesk.tickets.Tickets;
import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.html.Html;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

// Without "produces", a client that asks for JSON would get a component's fields.
@RequestMapping(produces = MediaType.TEXT_HTML_VALUE)
@RestController
class TicketController {
    private final Tickets tickets;

    TicketController(Tickets tickets) {
        this.tickets = tickets;
    }

    @GetMapping("/")
    Element<Html> page() {
        return new TicketsPage(tickets.all());
    }

    @PostMapping("/tickets")
    Element<Html> open(@RequestParam String subject, @RequestParam(defaultValue = "false") boolean urgent) {
        if (subject.isBlank() || subject.length() > Ticket.MAX_SUBJECT_LENGTH) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "A subject has 1 to " + Ticket.MAX_SUBJECT_LENGTH + " characters");
        }
        return new TicketRow(tickets.open(subject, urgent));
    }

    @DeleteMapping("/tickets/{id}")
    Element<Html> close(@PathVariable int id) {
        tickets.close(id);
        return Elements.fragment();
    }
}
