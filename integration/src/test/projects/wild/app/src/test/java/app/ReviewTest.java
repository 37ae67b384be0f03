package app;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import org.junit.jupiter.api.Test;

class ReviewTest {
    @Test
    void everyLineRuns() {
        assertDoesNotThrow(() -> Review.main(new String[0]));
    }
}
