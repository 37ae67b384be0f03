package com.acme.helpdesk.web;

import com.acme.helpdesk.tickets.Ticket;
import com.acme.helpdesk.tickets.Ticket.Priority;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** What the form for a new ticket sends. */
public record NewTicket(
        @NotBlank @Size(max = Ticket.MAX_TEXT_LENGTH) String subject,
        @NotBlank @Size(max = Ticket.MAX_TEXT_LENGTH) @Email String email,
        @NotNull Priority priority) {}
