package com.acme.helpdesk.tickets;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** The open tickets, in memory. */
@Service
public class Tickets {
    private final Map<Integer, Ticket> byId = new ConcurrentSkipListMap<>();
    private final AtomicInteger lastId = new AtomicInteger();
    private final ApplicationEventPublisher events;

    Tickets(ApplicationEventPublisher events) {
        this.events = events;
    }

    public List<Ticket> all() {
        return List.copyOf(byId.values());
    }

    public Ticket open(String subject, boolean urgent) {
        Ticket ticket = new Ticket(lastId.incrementAndGet(), subject, urgent);
        byId.put(ticket.id(), ticket);
        events.publishEvent(new TicketOpened(ticket));
        return ticket;
    }

    public void close(int id) {
        byId.remove(id);
    }
}
