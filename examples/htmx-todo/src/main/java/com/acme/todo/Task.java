package com.acme.todo;

record Task(int id, String title, boolean done) {
    Task toggled() {
        return new Task(id, title, !done);
    }
}
