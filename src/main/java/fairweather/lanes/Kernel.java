package fairweather.lanes;

import java.util.Optional;

/** The inner loops that the JVM compiles one by one. On some processors it cannot do so for all of them. */
enum Kernel {
    SUMS,
    EXP,
    LOG,
    DIVIDE,
    SIMPLE,
    COMPARE,
    AND,
    CHOOSE,
    REVIEW,
    MULTIPLY,
    UNIFORMS,
    POLAR,
    MOMENTS;

    /** Empty if it has only a scalar form. */
    static Optional<Kernel> of(Operation operation) {
        return Optional.ofNullable(
                switch (operation) {
                    case POWER -> null;
                    case EXP -> EXP;
                    case LOG -> LOG;
                    case DIVIDE -> DIVIDE;
                    case SQRT, ABS, MIN, MAX -> SIMPLE;
                    case LESS, AT_MOST, EQUAL -> COMPARE;
                    case AND -> AND;
                    case CHOOSE -> CHOOSE;
                });
    }
}
