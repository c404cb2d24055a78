package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.LinearForm;
import fairweather.numerics.Lu;
import fairweather.numerics.SpectralRadius;
import fairweather.numerics.Squares;
import fairweather.numerics.StableSubspace;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a {@link DecisionRule}. With x the states and the jumps, the model is Bx(+1) + Cx = w. */
final class FirstOrder {

    /** A unit root counts as stable. */
    private static final double STABLE_BELOW = 1 + 1e-6;

    /** The work grows with the cube of the states and the jumps. */
    static final int MOST_ELEMENTS = 700;

    /** An entry this small, in the variables' own sizes, is rounding. */
    private static final double ROUNDING = 1e-13;

    private final List<String> variables;
    private final double[] steady;
    private final List<LinearForm.Term> states = new ArrayList<>();
    private final List<LinearForm.Term> jumps = new ArrayList<>();
    private final Map<LinearForm.Term, Integer> columns = new HashMap<>();
    private final SteadyState model;
    private final Place place;
    private int leads;

    FirstOrder(SteadyState model, double[] steady, Place place) {
        this.model = model;
        this.variables = model.variables;
        this.steady = steady;
        this.place = place;
        Map<String, IntSummaryStatistics> lags = model.terms.stream()
                .collect(Collectors.groupingBy(
                        term -> term.by().name(),
                        Collectors.summarizingInt(term -> term.by().lag())));
        variables.forEach(name -> jumps.add(new LinearForm.Term(name, 0)));
        for (String name : variables.stream().filter(lags::containsKey).toList()) {
            IntSummaryStatistics own = requireNonNull(lags.get(name));
            IntStream.rangeClosed(1, own.getMax()).forEach(lag -> states.add(new LinearForm.Term(name, lag)));
            IntStream.range(1, -own.getMin()).forEach(lead -> jumps.add(new LinearForm.Term(name, -lead)));
            leads += Math.max(0, -own.getMin());
        }
        Stream.concat(states.stream(), jumps.stream()).forEach(element -> columns.put(element, columns.size()));
    }

    int size() {
        return columns.size();
    }

    private int column(String name, int lag) {
        return requireNonNull(columns.get(new LinearForm.Term(name, lag)));
    }

    private double unit(LinearForm.Term element) {
        return Math.max(1, Math.abs(steady[requireNonNull(model.index.get(element.name()))]));
    }

    /** It fails unless there is just one stable solution. */
    DecisionRule solve(CancelSignal cancel) {
        double[][] next = Squares.zeros(size());
        double[][] now = Squares.zeros(size());
        for (Jacobian.Term term : model.terms) {
            int lag = term.by().lag();
            double slope = model.valueAt(steady, term.slope())
                    * unit(new LinearForm.Term(term.by().name(), 0));
            if (!Double.isFinite(slope)) {
                throw new AnalysisFailedException(
                        place,
                        "the relation of %s has no derivative by %s at the steady state"
                                .formatted(Wording.quote(variables.get(term.row())), Wording.quote(term.by())));
            }
            (lag < 0 ? next : now)[term.row()][column(term.by().name(), lag < 0 ? lag + 1 : lag)] += slope;
        }
        double[] weights = new double[variables.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1 / Math.max(Double.MIN_NORMAL, Squares.largest(new double[][] {next[i], now[i]}));
            next[i] = Vectors.scaled(next[i], weights[i]);
            now[i] = Vectors.scaled(now[i], weights[i]);
        }
        int row = weights.length;
        for (LinearForm.Term later : Stream.concat(
                        jumps.stream().skip(weights.length).map(own -> new LinearForm.Term(own.name(), own.lag() + 1)),
                        states.stream())
                .toList()) {
            next[row][column(later.name(), later.lag())] = 1;
            now[row++][column(later.name(), later.lag() - 1)] = -1;
        }
        double[][] left = Arrays.stream(now).map(own -> Vectors.scaled(own, -1)).toArray(double[][]::new);
        Optional<double[][]> basis = StableSubspace.of(left, next, STABLE_BELOW, cancel);
        if (basis.filter(found -> found.length >= states.size()).isEmpty()) {
            // Rounding blurs a repeated unit root beyond that line, so look a little further, and check what is found.
            Optional<DecisionRule> wider = StableSubspace.of(left, next, 1.002, cancel)
                    .filter(found -> found.length == states.size())
                    .map(found -> rule(onStates(found), next, now, weights))
                    .filter(FirstOrder::isStable);
            if (wider.isPresent()) {
                return wider.get();
            }
        }
        requireOne(basis.orElseThrow(this::undetermined).length);
        return rule(onStates(basis.orElseThrow()), next, now, weights);
    }

    private static boolean isStable(DecisionRule rule) {
        int[] sources = rule.sources();
        double[][] transition = Squares.zeros(sources.length);
        for (int s = 0; s < sources.length; s++) {
            if (sources[s] < 0) {
                transition[s] = rule.onStates()[~sources[s]];
            } else {
                transition[s][sources[s]] = 1;
            }
        }
        return !SpectralRadius.exceeds(transition, 1 + 2e-5);
    }

    private void requireOne(int stable) {
        int unstable = leads + states.size() - stable;
        String counts = "it has %s outside the unit circle for %s"
                .formatted(Wording.count(Math.max(0, unstable), "root"), Wording.count(leads, "expectation"));
        if (stable > states.size()) {
            throw new AnalysisFailedException(
                    place,
                    "the model has many solutions: " + counts
                            + ", so nothing pins expectations down. Does policy respond too weakly, as when the interest rate rises by less than inflation, or is a stock dated a period late? A model with a floor may also have a second steady state; lead the search to the right one with `steady x = GUESS`");
        }
        if (stable < states.size()) {
            throw new AnalysisFailedException(
                    place,
                    "the model has no stable solution: " + counts
                            + ", so every path explodes. Is a shock's persistence above 1, does a debt grow without limit, or is a lead written as a lag?");
        }
    }

    private AnalysisFailedException undetermined() {
        return new AnalysisFailedException(
                place,
                "the model has no one solution, since near its steady state its relations do not determine every variable; does one of them follow from the others?");
    }

    /** J, by jump, which gives each stable vector's jumps from its states. */
    private double[][] onStates(double[][] basis) {
        int count = states.size();
        ThinQr ofStates = ThinQr.of(IntStream.range(0, count)
                .mapToObj(i ->
                        Arrays.stream(basis).mapToDouble(vector -> vector[i]).toArray())
                .toArray(double[][]::new));
        if (ofStates.rank() < count || ofStates.logDeterminant() < 2 * count * Math.log(1e-9)) {
            throw new AnalysisFailedException(
                    place,
                    "the model has no stable solution: its roots are right in number, but one that explodes belongs to a variable which cannot jump");
        }
        return IntStream.range(count, size())
                .mapToObj(j -> ofStates.solve(
                        Arrays.stream(basis).mapToDouble(vector -> vector[j]).toArray()))
                .toArray(double[][]::new);
    }

    private DecisionRule rule(double[][] onStates, double[][] next, double[][] now, double[] weights) {
        int first = states.size();
        int count = jumps.size();
        double[][] matrix = new double[count][];
        for (int i = 0; i < count; i++) {
            matrix[i] = Arrays.copyOfRange(now[i], first, first + count);
            double[] carried = new double[first];
            for (int j = 0; j < count; j++) {
                Vectors.addScaled(carried, next[i][first + j], onStates[j]);
            }
            for (int s = 0; s < first; s++) {
                matrix[i][column(states.get(s).name(), 0) - first] +=
                        states.get(s).lag() == 1 ? carried[s] : 0;
            }
        }
        Lu lu = new Lu(matrix);
        double[][] shifts =
                IntStream.range(0, weights.length).mapToObj(lu::inverseColumn).toArray(double[][]::new);
        double[][] later = IntStream.range(0, count)
                .mapToObj(j -> lu.solve(IntStream.range(0, count)
                        .mapToDouble(i -> -next[i][first + j])
                        .toArray()))
                .toArray(double[][]::new);
        if (!(Squares.largest(shifts) < 1e13)) {
            throw undetermined();
        }
        return new DecisionRule(
                variables,
                steady,
                states,
                jumps,
                inUnits(first, (j, s) -> onStates[j][s], s -> 1 / unit(states.get(s))),
                inUnits(weights.length, (j, i) -> shifts[i][j], i -> weights[i]),
                inUnits(count, (j, k) -> later[k][j], k -> 1 / unit(jumps.get(k))));
    }

    private double[][] inUnits(int width, ToDoubleBiFunction<Integer, Integer> entry, IntToDoubleFunction columnScale) {
        return IntStream.range(0, jumps.size())
                .mapToObj(j -> IntStream.range(0, width)
                        .mapToDouble(k -> {
                            double value = entry.applyAsDouble(j, k);
                            return Math.abs(value) < ROUNDING
                                    ? 0
                                    : value * unit(jumps.get(j)) * columnScale.applyAsDouble(k);
                        })
                        .toArray())
                .toArray(double[][]::new);
    }
}
