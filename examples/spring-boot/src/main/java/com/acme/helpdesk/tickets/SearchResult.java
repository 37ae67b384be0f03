package com.acme.helpdesk.tickets;

import java.util.List;

/**
 * One page of the tickets whose subject holds {@code query}.
 *
 * @param page the number of this page, from 1
 */
public record SearchResult(String query, List<Ticket> tickets, int page, int pageCount) {}
