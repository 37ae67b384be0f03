package dev.jsx4j.compiler.syntax;

import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.Code.Form;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Reads Java token by token, and hands over to {@link TagParser} where an expression starts with {@code <}. */
final class CodeParser {
    private static final String HOLE_START = "";
    private static final String MARKUP = "</>";

    /** Stands for the brace of an array initialiser. */
    private static final String ARRAY = "{array";

    /** The tokens after which {@code <} starts markup, since plain Java never has a {@code <} there. */
    private static final Set<String> BEFORE_MARKUP = Set.of("return", "(", ",", "=", "->", "?", ":", ARRAY, HOLE_START);

    private static final Set<String> BEFORE_ARRAY = Set.of("]", "=", ARRAY);
    private static final Set<String> BEFORE_STATEMENT = Set.of(";", "{", "}", ":", ")", "else", "do");

    private final ParserState in;
    private final boolean inHole;

    /** The attribute whose value this is, or empty. */
    private final String attribute;

    private final List<TagNode> markup = new ArrayList<>();
    private final Deque<Bracket> brackets = new ArrayDeque<>();
    private String previous;
    private String beforePrevious = ";";

    /** The last token that is no opening parenthesis, and where it starts. */
    private String operator = "";

    private int operatorStart;
    private Form form = Form.OTHER;

    private record Bracket(String token, int start) {}

    private CodeParser(ParserState in, boolean inHole, String attribute) {
        this.in = in;
        this.inHole = inHole;
        this.attribute = attribute;
        this.previous = inHole ? HOLE_START : ";";
    }

    static Code file(ParserState in) {
        CodeParser parser = new CodeParser(in, false, "");
        int end = in.text.length();
        while (parser.skipTrivia()) {
            int start = in.at;
            try {
                parser.token();
            } catch (Slips.Abandoned e) {
                end = start;
                break;
            }
        }
        return new Code(0, end, List.copyOf(parser.markup), Form.OTHER, null);
    }

    /** Reads the expression after the opening brace at {@code brace}, and the closing brace. */
    static Code hole(ParserState in, int brace, String attribute) {
        Code code = new CodeParser(in, true, attribute).expression(brace);
        if (code.literal() == null && code.form() != Form.EMPTY) {
            in.countValue(brace);
        }
        return code;
    }

    private Code expression(int brace) {
        int end = in.at;
        skipTrivia();
        int start = in.at;
        while (skipTrivia() && !endsHole()) {
            token();
            end = in.at;
        }
        Bracket unclosed = brackets.peekFirst();
        if (!in.take("}")) {
            in.slips.damaging(brace, brace + 1, CompilerCodes.MARKUP_SYNTAX, "this { is not closed", "Add }.");
        } else if (unclosed != null) {
            String closer = unclosed.token().equals("(") ? ")" : "]";
            refuse(unclosed.start(), 1, "this " + unclosed.token() + " is not closed", "Add " + closer + ".");
        }
        if (end <= start) {
            return new Code(end, end, List.of(), Form.EMPTY, null);
        } else if (form == Form.BROKEN) {
            return new Code(start, end, List.copyOf(markup), form, null);
        }
        boolean isNull = end - start == "null".length() && in.text.startsWith("null", start);
        Object literal = JavaLiterals.valueOf(in.text, start, end);
        return new Code(start, end, List.copyOf(markup), isNull ? Form.NULL : form, literal);
    }

    private boolean skipTrivia() {
        in.at = JavaTokens.skipTrivia(in.text, in.at);
        return !in.atEnd();
    }

    /** Java has neither {@code </} nor {@code />}, so they show that a brace was forgotten. */
    private boolean endsHole() {
        if (in.peek() == '}') {
            return brackets.stream().noneMatch(bracket -> bracket.token().startsWith("{"));
        }
        return in.sees("/>") || (in.sees("</") && !in.sees("</*") && !in.sees("<//"));
    }

    private void token() {
        int start = in.at;
        String token;
        if (in.peek() == '<' && startsMarkup()) {
            TagNode tag = TagParser.expression(in);
            markup.add(tag);
            if (!inHole) {
                in.slips.endExpression(tag);
            }
            token = MARKUP;
        } else {
            in.at = JavaTokens.end(in.text, start);
            token = in.text.substring(start, in.at);
            if (inHole) {
                checkInHole(token, start);
            }
            token = trackBrackets(token, start);
        }
        beforePrevious = previous;
        previous = token;
        if (!token.equals("(")) {
            operator = token;
            operatorStart = start;
        }
    }

    private boolean startsMarkup() {
        if (previous.equals("yield")) {
            // A variable may have this name too.
            return BEFORE_STATEMENT.contains(beforePrevious) && in.ahead.startsTag(in.at);
        } else if (operator.equals("&&") || operator.equals("||")) {
            String choice = operator.equals("&&") ? "condition ? <.../> : null" : "value != null ? value : <.../>";
            report(
                    operatorStart,
                    2,
                    CompilerCodes.NOT_JAVA,
                    "Java's " + operator + " takes booleans, not markup",
                    "Write {" + choice + "}.");
            return true;
        } else if (BEFORE_MARKUP.contains(previous) || previous.equals("=>")) {
            return true;
        } else if ((BEFORE_STATEMENT.contains(previous) || previous.equals("+"))
                && in.ahead.startsWholeElement(in.at)) {
            if (previous.equals("+")) {
                report(
                        operatorStart,
                        1,
                        CompilerCodes.MISPLACED_MARKUP,
                        "markup cannot be added with +",
                        "Put the pieces side by side in <>...</>.");
            } else {
                report(
                        in.at,
                        1,
                        CompilerCodes.MISPLACED_MARKUP,
                        "markup cannot start here",
                        "Is 'return' missing? After a cast, put the markup in parentheses.");
            }
            return true;
        }
        return false;
    }

    private String trackBrackets(String token, int start) {
        Bracket innermost = brackets.peekFirst();
        switch (token) {
            case "(", "[" -> brackets.push(new Bracket(token, start));
            case "{" -> {
                boolean inArray = innermost != null && innermost.token().equals(ARRAY);
                boolean opensArray = (inArray && previous.equals(",")) || BEFORE_ARRAY.contains(previous);
                brackets.push(new Bracket(opensArray ? ARRAY : token, start));
                return opensArray ? ARRAY : token;
            }
            case ")", "]", "}" -> {
                if (innermost != null && innermost.token().charAt(0) == "([{".charAt(")]}".indexOf(token))) {
                    brackets.pop();
                } else if (inHole) {
                    refuse(start, 1, "this " + token + " does not match the bracket before it", "");
                    brackets.poll();
                }
            }
            default -> {}
        }
        return token;
    }

    private void checkInHole(String token, int start) {
        boolean second = beforePrevious.equals(HOLE_START);
        Habit habit = Habit.of(token, brackets.isEmpty());
        if (habit == null && (second || previous.equals(HOLE_START))) {
            habit = second ? Habit.ofOpening(previous, token) : Habit.ofFirst(token, attribute);
        }
        if (habit != null) {
            report(start, token.length(), habit.code(), habit.message(), habit.advice());
        } else if (brackets.isEmpty() && form == Form.OTHER && (token.equals("->") || token.equals("::"))) {
            form = Form.FUNCTION;
        }
    }

    private void refuse(int start, int length, String message, String advice) {
        report(start, length, CompilerCodes.MARKUP_SYNTAX, message, advice);
    }

    private void report(int start, int length, String code, String message, String advice) {
        if (!inHole) {
            in.slips.damaging(start, start + length, code, message, advice);
        } else if (form != Form.BROKEN) {
            in.slips.repaired(start, start + length, code, message, advice);
            form = Form.BROKEN;
        }
    }
}
