package com.acme.helpdesk.tickets;

public record Ticket(int id, String subject, String email, Priority priority, boolean closed) {
    public static final int MAX_TEXT_LENGTH = 200;

    public enum Priority {
        LOW,
        NORMAL,
        URGENT
    }
}
