package com.example.tea;

/** What a user asked for in the form. The note is empty if they wrote none. */
record Order(String userId, String tea, String note) {}
