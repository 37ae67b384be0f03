package com.acme.helpdesk.tickets;

public record Ticket(int id, String subject, boolean urgent) {
    public static final int MAX_SUBJECT_LENGTH = 200;
}
