package fairweather.files.dynare;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Limits;
import fairweather.numerics.Decimals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out one expression of the macro language. */
final class MacroFormula {

    private static final int LONGEST = 10_000;

    /** From those that bind least. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!="),
            Set.of("<", ">", "<=", ">="),
            Set.of("in"),
            Set.of(":"),
            Set.of("+", "-"),
            Set.of("*", "/"),
            Set.of("^"));

    private final Deque<String> words;
    private final Place line;
    private final Map<String, MacroValue> values;
    private int depth;

    MacroFormula(String text, Place line, Map<String, MacroValue> values) {
        this.words = Pattern.compile("\"[^\"]*\"|\\d+\\.?\\d*(?:[eE][-+]?\\d+)?|\\.\\d+|\\w+|[<>=!]=|&&|\\|\\||\\S")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.line = line;
        this.values = values;
    }

    MacroValue whole() {
        MacroValue value = binary(0);
        if (!words.isEmpty() && !words.element().equals(";")) {
            throw unreadable(words.element());
        }
        return value;
    }

    private BadInputException unreadable(String word) {
        return new BadInputException(
                line,
                word.isEmpty() ? "this macro ends too soon" : "this macro cannot be read at " + Wording.quote(word));
    }

    private boolean accept(String word) {
        return word.equals(words.peek()) && words.remove() != null;
    }

    private MacroValue closed(MacroValue value, String closing) {
        if (!accept(closing)) {
            throw unreadable(Objects.requireNonNullElse(words.peek(), ""));
        }
        return value;
    }

    private MacroValue binary(int level) {
        if (level == OPERATORS.size()) {
            return indexed();
        }
        MacroValue value = binary(level + 1);
        while (!words.isEmpty() && OPERATORS.get(level).contains(words.element())) {
            value = apply(value, words.remove(), binary(level + 1));
            if (value.toString().length() > 20 * LONGEST) {
                throw new BadInputException(line, "this macro's value is too long");
            }
        }
        return value;
    }

    private MacroValue apply(MacroValue a, String operator, MacroValue b) {
        if (operator.equals("==") || operator.equals("!=") || operator.equals("in")) {
            return MacroValue.of(
                    operator.equals("in") ? b.items(line).contains(a) : a.equals(b) == operator.equals("=="));
        }
        if (operator.equals("+") && a instanceof MacroValue.Text) {
            return new MacroValue.Text(a.toString() + b);
        }
        if ((operator.equals("+") || operator.equals("-")) && a instanceof MacroValue.Items first) {
            return new MacroValue.Items(
                    operator.equals("+")
                            ? Stream.concat(first.all().stream(), b.items(line).stream())
                                    .toList()
                            : first.all().stream()
                                    .filter(item -> !b.items(line).contains(item))
                                    .toList());
        }
        double x = a.number(line);
        double y = b.number(line);
        if (operator.equals(":") && !(y - x < LONGEST)) {
            throw new BadInputException(line, "a range may have at most " + Wording.count(LONGEST, "value"));
        }
        return switch (operator) {
            case ":" ->
                new MacroValue.Items(IntStream.rangeClosed(0, (int) Math.floor(y - x))
                        .<MacroValue>mapToObj(i -> new MacroValue.Figure(x + i))
                        .toList());
            case "||" -> MacroValue.of(x != 0 || y != 0);
            case "&&" -> MacroValue.of(x != 0 && y != 0);
            case "<" -> MacroValue.of(x < y);
            case ">" -> MacroValue.of(x > y);
            case "<=" -> MacroValue.of(x <= y);
            case ">=" -> MacroValue.of(x >= y);
            case "+" -> new MacroValue.Figure(x + y);
            case "-" -> new MacroValue.Figure(x - y);
            case "*" -> new MacroValue.Figure(x * y + 0.0);
            case "/" -> new MacroValue.Figure(x / y);
            default -> new MacroValue.Figure(Math.pow(x, y));
        };
    }

    private MacroValue indexed() {
        if (++depth > Limits.NESTING / 4) {
            throw new BadInputException(line, "this macro is nested too deep");
        }
        MacroValue value = atom();
        while (accept("[")) {
            List<MacroValue> items = value.items(line);
            double index = closed(binary(0), "]").number(line);
            if (!(index >= 1 && index <= items.size())) {
                throw new BadInputException(line, "this array has no item " + Decimals.exact(index));
            }
            value = items.get((int) index - 1);
        }
        depth--;
        return value;
    }

    private MacroValue atom() {
        String word = Objects.requireNonNullElse(words.poll(), "");
        if (word.matches("\\.?\\d.*|\".*\"")) {
            return word.startsWith("\"")
                    ? new MacroValue.Text(word.substring(1, word.length() - 1))
                    : new MacroValue.Figure(Double.parseDouble(word));
        }
        return switch (word) {
            case "true", "false" -> MacroValue.of(word.equals("true"));
            case "!" -> MacroValue.of(indexed().number(line) == 0);
            case "-" -> new MacroValue.Figure(0 - indexed().number(line));
            case "(" -> closed(binary(0), ")");
            case "[" -> array();
            case "length" -> new MacroValue.Figure(indexed().items(line).size());
            case "defined" -> closed(MacroValue.of(accept("(") && values.containsKey(words.poll())), ")");
            default ->
                Optional.ofNullable(values.get(word))
                        .orElseThrow(() -> word.matches("\\w+")
                                ? new BadInputException(line, "no `@#define` gives " + Wording.quote(word))
                                : unreadable(word));
        };
    }

    private MacroValue array() {
        List<MacroValue> items = new ArrayList<>();
        while (!accept("]")) {
            items.add(binary(0));
            accept(",");
        }
        MacroValue array = new MacroValue.Items(items);
        if (array.toString().length() > 20 * LONGEST) {
            throw new BadInputException(line, "this macro's value is too long");
        }
        return array;
    }
}
