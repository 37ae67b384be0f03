package app;

class Plain {
    Page page = new Page();
}
