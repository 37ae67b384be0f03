package com.acme.helpdesk.web;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Shows the form. Spring Security takes what it posts. */
@Controller
class SignInController {
    @GetMapping("/login")
    SignInPage page(HttpServletRequest request) {
        return new SignInPage(request.getParameter("error") != null);
    }
}
