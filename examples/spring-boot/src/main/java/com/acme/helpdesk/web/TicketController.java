package com.acme.helpdesk.web;

import com.acme.helpdesk.tickets.SearchResult;
import com.acme.helpdesk.tickets.Ticket;
import com.acme.helpdesk.tickets.Ticket.Priority;
import com.acme.helpdesk.tickets.Tickets;
import dev.jsx4j.Element;
import dev.jsx4j.html.Html;
import dev.jsx4j.spring.FormState;
import dev.jsx4j.spring.WebContext;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

@Controller
class TicketController {
    private final Tickets tickets;

    TicketController(Tickets tickets) {
        this.tickets = tickets;
    }

    @GetMapping("/")
    Element<Html> page(@RequestParam(defaultValue = "") String query, @RequestParam(defaultValue = "1") int page) {
        return new TicketsPage(tickets.search(query, page), tickets.countOpen());
    }

    /** The header gives the browser the address of the whole page, so that a reload shows the same. */
    @GetMapping("/results")
    ResponseEntity<Results> results(
            @RequestParam(defaultValue = "") String query, @RequestParam(defaultValue = "1") int page) {
        SearchResult result = tickets.search(query, page);
        return ResponseEntity.ok()
                .header("HX-Replace-Url", WebContext.current().url("/" + Results.parameters(query, result.page())))
                .body(new Results(result));
    }

    @GetMapping("/tickets/new")
    Element<Html> blankForm() {
        return new NewTicketPage(FormState.filledFrom(new NewTicket("", "", Priority.NORMAL)));
    }

    @PostMapping("/tickets/new")
    Object open(@Valid NewTicket ticket, BindingResult binding) {
        if (binding.hasErrors()) {
            return ResponseEntity.unprocessableEntity().body(new NewTicketPage(FormState.of(binding)));
        }
        tickets.open(ticket.subject(), ticket.email(), ticket.priority());
        return "redirect:/";
    }

    /** Answers htmx with two fragments, and a browser without script with the whole page. */
    @PostMapping("/tickets/{id}/close")
    Object close(@PathVariable int id, @RequestHeader(name = "HX-Request", defaultValue = "false") boolean isHtmx) {
        Ticket ticket = tickets.close(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        return isHtmx ? List.of(new TicketRow(ticket), new OpenCount(tickets.countOpen(), true)) : "redirect:/";
    }
}
