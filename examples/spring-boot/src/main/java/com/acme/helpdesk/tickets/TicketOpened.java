package com.acme.helpdesk.tickets;

public record TicketOpened(Ticket ticket) {}
