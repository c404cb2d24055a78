package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.Evaluator;
import fairweather.lanes.Operation;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The logs that are kept as paths of their own. A model in growth rates reads the log of one series at several lags, and each would
 * otherwise be taken anew in every period. Where an equation gives that log in the first place, it is not taken at all.
 */
final class CarriedLogs {
    /**
     * One path.
     *
     * @param argument arithmetic on series, the latest of which has no lag
     * @param value what an equation makes it in the current period, if one does
     * @param block after which it is known; −1 if from the start
     */
    record Log(Expr argument, Optional<Expr> value, int block, Slot slot) {}

    /** A path, read so many periods ago. */
    record Use(Log log, int lag) {}

    private record Argument(Expr unlagged, int lag) {}

    private final Map<String, Log> logs = new LinkedHashMap<>();
    private final Map<Integer, List<Log>> byBlock = new HashMap<>();

    private CarriedLogs() {}

    static CarriedLogs none() {
        return new CarriedLogs();
    }

    /** The choice rests on all the rules, so that a trial's digits do not depend on which of them are solved. */
    static CarriedLogs of(
            Map<String, Rule> all,
            Map<String, Rule> solved,
            List<Block> blocks,
            Map<String, Integer> blockOf,
            Frequency frequency,
            Layout layout) {
        Census census = new Census(frequency);
        all.values().stream()
                .filter(rule -> solved.containsKey(rule.variable()))
                .forEach(rule -> census.visit(rule.formula(), 0));
        Map<String, Expr> wanted = new TreeMap<>(census.arguments);
        all.values().forEach(rule -> census.visit(rule.formula(), 0));
        Set<String> guessed =
                blocks.stream().flatMap(block -> block.feedback().stream()).collect(Collectors.toSet());
        CarriedLogs carried = new CarriedLogs();
        wanted.forEach((text, argument) -> {
            Optional<Expr> value = Optional.ofNullable(argument instanceof Expr.Name ? solved.get(text) : null)
                    .filter(rule -> rule.explicit() && !guessed.contains(text))
                    .flatMap(CarriedLogs::logOf);
            if (value.isPresent() || requireNonNull(census.lags.get(text)).size() > 1) {
                Slot slot = layout.newPath();
                slot.markSolved();
                Log log = new Log(
                        argument,
                        value,
                        References.unlagged(argument).stream()
                                .mapToInt(name -> blockOf.getOrDefault(name, -1))
                                .max()
                                .orElseThrow(),
                        slot);
                carried.logs.put(text, log);
                carried.byBlock
                        .computeIfAbsent(log.block, unused -> new ArrayList<>())
                        .add(log);
            }
        });
        carried.dropShared(layout);
        return carried;
    }

    private void dropShared(Layout layout) {
        Predicate<Log> shared = log -> References.names(log.argument).stream()
                .allMatch(name -> layout.series(name).isShared());
        logs.values().removeIf(shared);
        byBlock.values().forEach(own -> own.removeIf(shared));
    }

    /** For the two forms that solving {@code log(y)} and {@code dlog(y)} for y gives. */
    private static Optional<Expr> logOf(Rule rule) {
        if (rule.formula() instanceof Expr.Call call && call.function() == Builtin.EXP) {
            return Optional.of(call.argument());
        }
        if (rule.formula() instanceof Expr.Chain chain
                && chain.links().size() == 1
                && chain.links().get(0).operator() == Operator.MULTIPLY
                && chain.first() instanceof Expr.Name earlier
                && earlier.name().equals(rule.variable())
                && earlier.lag() > 0
                && chain.links().get(0).operand() instanceof Expr.Call call
                && call.function() == Builtin.EXP) {
            return Optional.of(Exprs.plus(call.argument(), Exprs.call(Builtin.LOG, earlier)));
        }
        return Optional.empty();
    }

    /** Empty unless it is arithmetic on the model's own series. */
    private static Optional<Argument> normalised(Expr argument) {
        int lag = latest(argument);
        return lag < 0 || lag == Integer.MAX_VALUE
                ? Optional.empty()
                : Optional.of(new Argument(lag == 0 ? argument : advanced(argument, lag), lag));
    }

    private static int latest(Expr part) {
        if (part instanceof Expr.Name name) {
            return name.name().indexOf(':') < 0 ? name.lag() : -1;
        }
        int latest = part instanceof Expr.Constant
                        || part instanceof Expr.Negation
                        || (part instanceof Expr.Chain chain && chain.binding().compareTo(Operator.Binding.SUM) >= 0)
                ? Integer.MAX_VALUE
                : -1;
        for (Expr child : latest < 0 ? List.<Expr>of() : part.children()) {
            latest = Math.min(latest, latest(child));
        }
        return latest;
    }

    private static Expr advanced(Expr part, int periods) {
        return part instanceof Expr.Name name
                ? new Expr.Name(name.name(), name.lag() - periods, name.place())
                : part.mapChildren(child -> advanced(child, periods));
    }

    private static String text(Expr argument) {
        return argument instanceof Expr.Name name ? name.name() : argument.toString();
    }

    /** For the log of an expression, taken so many periods ago. */
    Optional<Use> find(Expr argument, int lag) {
        return logs.isEmpty()
                ? Optional.empty()
                : normalised(argument)
                        .flatMap(own -> Optional.ofNullable(logs.get(text(own.unlagged)))
                                .map(log -> new Use(log, lag + own.lag)));
    }

    List<Log> knownAfter(int block) {
        return byBlock.getOrDefault(block, List.of());
    }

    /** Into a solution's starting rows. */
    void writeHistory(Dataset data, Span window, double[] rows) {
        Evaluator history = Evaluator.of(data);
        for (Log log : logs.values()) {
            int lags = log.slot.lags();
            double[] values = lags == 0
                    ? new double[0]
                    : history.values(log.argument, Span.of(window.first().plus(-lags), lags));
            for (int i = 0; i < lags; i++) {
                rows[log.slot.row(i - lags)] = Operation.log(values[i]);
            }
        }
    }

    /** Finds the lags at which each log is read. */
    private static final class Census {
        final Map<String, Expr> arguments = new HashMap<>();
        final Map<String, Set<Integer>> lags = new HashMap<>();
        private final IdentityHashMap<Expr, BitSet> seen = new IdentityHashMap<>();
        private final Frequency frequency;

        Census(Frequency frequency) {
            this.frequency = frequency;
        }

        void visit(Expr part, int lag) {
            if (!(part instanceof Expr.Call call)) {
                for (Expr child : part.children()) {
                    visit(child, lag);
                }
                return;
            }
            BitSet done = seen.computeIfAbsent(call, unused -> new BitSet());
            if (done.get(lag)) {
                return;
            }
            done.set(lag);
            int reach = call.reach(frequency);
            boolean moving = call.function() == Builtin.MOVAVG || call.function() == Builtin.MOVSUM;
            for (int back = call.function() == Builtin.LAG ? reach : 0;
                    back <= reach;
                    back += moving ? 1 : Math.max(1, reach)) {
                if (call.function() == Builtin.LOG || call.function() == Builtin.DLOG) {
                    note(call.argument(), lag + back);
                }
                for (Expr child : call.arguments()) {
                    visit(child, lag + back);
                }
            }
        }

        private void note(Expr argument, int lag) {
            normalised(argument).ifPresent(own -> {
                String text = text(own.unlagged);
                arguments.putIfAbsent(text, own.unlagged);
                lags.computeIfAbsent(text, unused -> new HashSet<>()).add(lag + own.lag);
            });
        }
    }
}
