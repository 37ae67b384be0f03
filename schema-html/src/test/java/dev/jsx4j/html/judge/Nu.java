package dev.jsx4j.html.judge;

import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import nu.validator.validation.SimpleDocumentValidator;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** The Nu Html Checker, set up as its command line is. Setting it up takes seconds, so keep one. */
final class Nu {
    /** A name that the checker finds in its own jar. */
    private static final String SCHEMA = "http://s.validator.nu/html5-all.rnc";

    static {
        // As on its command line: a bad span would trip one of its assertions.
        Nu.class.getClassLoader().setPackageAssertionStatus("nu.validator", false);
    }

    private final SimpleDocumentValidator validator = new SimpleDocumentValidator(true, false, false);
    private final ErrorHandler handler = new FirstObjection();
    private String objection;

    Nu() throws Exception {
        FutureTask<Void> setUp = new FutureTask<>(() -> {
            validator.setUpMainSchema(SCHEMA, handler);
            validator.setUpValidatorAndParsers(handler, false, false);
            return null;
        });
        // Reading its grammar overflows a stack of the default size.
        new Thread(null, setUp, "nu-set-up", 16L << 20).start();
        setUp.get();
    }

    /** Drops what it has memoized, which would fill the heap over many documents. */
    void forget() throws SAXException {
        validator.setUpValidatorAndParsers(handler, false, false);
    }

    /** Returns a document's first error, or first warning that a name is obsolete, since for us that is an error. */
    Optional<String> objectionTo(String document) {
        objection = null;
        try {
            validator.checkHtmlInputSource(new InputSource(new StringReader("<!DOCTYPE html>" + document)));
        } catch (IOException | SAXException e) {
            throw new IllegalStateException(document, e);
        }
        return Optional.ofNullable(objection);
    }

    private final class FirstObjection implements ErrorHandler {
        @Override
        public void warning(SAXParseException warning) {
            if (warning.getMessage().contains("obsolete")) {
                error(warning);
            }
        }

        @Override
        public void error(SAXParseException error) {
            if (objection == null) {
                objection = error.getMessage();
            }
        }

        @Override
        public void fatalError(SAXParseException error) {
            error(error);
        }
    }
}
