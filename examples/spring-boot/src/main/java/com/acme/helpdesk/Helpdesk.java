package com.acme.helpdesk;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Helpdesk {
    public static void main(String[] args) {
        SpringApplication.run(Helpdesk.class, args);
    }
}
