package fairweather.language;

import fairweather.series.Frequency;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What an expression refers to. */
public final class References {
    private References() {}

    /** The series that it uses at any lag, in order of appearance. */
    public static Set<String> names(Expr expression) {
        Set<String> names = new LinkedHashSet<>();
        collect(expression, true, names);
        return names;
    }

    /** The series whose values in the current period it uses. */
    public static Set<String> unlagged(Expr expression) {
        Set<String> names = new LinkedHashSet<>();
        collect(expression, false, names);
        return names;
    }

    private static void collect(Expr expression, boolean lagsToo, Set<String> names) {
        if (expression instanceof Expr.Name name && (lagsToo || name.lag() == 0)) {
            names.add(name.name());
        }
        boolean lagged = expression instanceof Expr.Call call && call.function() == Builtin.LAG && call.periods() > 0;
        if (lagsToo || !lagged) {
            for (Expr child : expression.children()) {
                collect(child, lagsToo, names);
            }
        }
    }

    /** The most periods that it looks back. */
    public static int longestLag(Expr expression, Frequency frequency) {
        int longest = expression instanceof Expr.Name name ? name.lag() : 0;
        for (Expr child : expression.children()) {
            longest = Math.max(longest, longestLag(child, frequency));
        }
        return longest + (expression instanceof Expr.Call call ? call.reach(frequency) : 0);
    }

    /** Whether it, or any part of it, passes the test. */
    public static boolean contains(Expr expression, Predicate<Expr> test) {
        if (test.test(expression)) {
            return true;
        }
        for (Expr child : expression.children()) {
            if (contains(child, test)) {
                return true;
            }
        }
        return false;
    }

    /** Visits it and every part of it. */
    public static void forEachPart(Expr expression, Consumer<Expr> visitor) {
        visitor.accept(expression);
        for (Expr child : expression.children()) {
            forEachPart(child, visitor);
        }
    }

    public static boolean hasCoefficients(Expr expression) {
        return contains(expression, Expr.Coefficient.class::isInstance);
    }

    public static boolean hasWindowFunction(Expr expression) {
        return contains(expression, part -> part instanceof Expr.Call call && call.isWindowFunction());
    }
}
