package fairweather.language;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The infix operators. */
public enum Operator {
    OR("or", Binding.OR),
    AND("and", Binding.AND),
    LESS("<", Binding.COMPARISON),
    AT_MOST("<=", Binding.COMPARISON),
    GREATER(">", Binding.COMPARISON),
    AT_LEAST(">=", Binding.COMPARISON),
    EQUAL("==", Binding.COMPARISON),
    UNEQUAL("!=", Binding.COMPARISON),
    ADD("+", Binding.SUM),
    SUBTRACT("-", Binding.SUM),
    MULTIPLY("*", Binding.PRODUCT),
    DIVIDE("/", Binding.PRODUCT),
    POWER("^", Binding.POWER);

    /** How tightly a form holds its operands, loosest first. */
    public enum Binding {
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        NEGATION,
        POWER,
        ATOM;

        Binding tighter() {
            return Arrays.stream(values())
                    .filter(other -> other.compareTo(this) > 0)
                    .findFirst()
                    .orElse(ATOM);
        }
    }

    private static final Map<String, Operator> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toMap(Operator::symbol, operator -> operator));

    private final String symbol;
    private final Binding binding;

    Operator(String symbol, Binding binding) {
        this.symbol = symbol;
        this.binding = binding;
    }

    static @Nullable Operator withSymbol(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    public String symbol() {
        return symbol;
    }

    public Binding binding() {
        return binding;
    }
}
