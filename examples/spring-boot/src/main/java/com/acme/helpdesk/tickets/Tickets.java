package com.acme.helpdesk.tickets;

import com.acme.helpdesk.tickets.Ticket.Priority;
import java.util.List;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The tickets in the database. */
@Service
public class Tickets {
    private static final int PAGE_SIZE = 8;
    private static final String MATCHING = " from ticket where locate(lower(?), lower(subject)) > 0";

    private final JdbcClient database;
    private final ApplicationEventPublisher events;

    Tickets(JdbcClient database, ApplicationEventPublisher events) {
        this.database = database;
        this.events = events;
    }

    /** Returns the newest tickets first. A page that does not exist gives the nearest one that does. */
    public SearchResult search(String query, int wantedPage) {
        int total = database.sql("select count(*)" + MATCHING)
                .param(query)
                .query(Integer.class)
                .single();
        int pageCount = Math.max(1, (total + PAGE_SIZE - 1) / PAGE_SIZE);
        int page = Math.max(1, Math.min(wantedPage, pageCount));
        List<Ticket> tickets = database.sql("select *" + MATCHING + " order by id desc limit ? offset ?")
                .params(query, PAGE_SIZE, (page - 1) * PAGE_SIZE)
                .query(Ticket.class)
                .list();
        return new SearchResult(query, tickets, page, pageCount);
    }

    public int countOpen() {
        return database.sql("select count(*) from ticket where not closed")
                .query(Integer.class)
                .single();
    }

    public Ticket open(String subject, String email, Priority priority) {
        Ticket ticket = database.sql(
                        "select * from final table (insert into ticket (subject, email, priority) values (?, ?, ?))")
                .params(subject, email, priority.name())
                .query(Ticket.class)
                .single();
        events.publishEvent(new TicketOpened(ticket));
        return ticket;
    }

    /** Returns the closed ticket, if there is one with this id. */
    public Optional<Ticket> close(int id) {
        return database.sql("select * from final table (update ticket set closed = true where id = ?)")
                .param(id)
                .query(Ticket.class)
                .optional();
    }
}
