package fairweather.engine;

import java.util.Locale;

/** What a node of the compiled graph computes. */
enum Operation {
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    LOG,
    EXP,
    SQRT,
    ABS,
    MIN,
    MAX,
    LESS,
    ATMOST,
    EQUAL,
    AND,
    OR,
    NOT,
    CHOOSE;

    /** The method of {@link Arithmetic} that does it, where the JVM has no instruction. */
    String method() {
        return name().toLowerCase(Locale.ROOT);
    }
}
