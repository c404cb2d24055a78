package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Equation;
import fairweather.language.Estimator;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Operator;
import fairweather.language.VarBlock;
import fairweather.language.Weighting;
import fairweather.numerics.Covariance;
import fairweather.numerics.Tails;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Estimates the equations of a vector autoregression together, over one sample. */
final class VarEstimator {
    /** Each item's own autoregression needs some degrees of freedom. */
    private static final int FEWEST = 4;

    private final VarBlock block;
    private final List<Equation> equations;
    private final History history;
    private final CancelSignal cancel;
    private final Weighting weighting;
    private final Sample sample;
    private final List<Diagnostic> notes = new ArrayList<>();

    private VarEstimator(VarBlock block, Model model, History history, CancelSignal cancel) {
        this.block = block;
        this.history = history;
        this.cancel = cancel;
        this.equations = block.variables().stream()
                .map(name -> (Equation) model.relation(name).orElseThrow())
                .toList();
        EquationData data = new EquationData(allInOne(), history, "the `var`");
        Sample whole = data.sample();
        data.requireTerms(whole, "its sample");
        data.gapNote(whole).ifPresent(notes::add);
        this.weighting = new Weighting(model.weighting().discount(), OptionalDouble.empty(), Set.of(), Estimator.OLS);
        OutlierRule rule = OutlierRule.apply(
                model.weighting(),
                allInOne(),
                "the `var`",
                whole,
                equations.stream().map(Equation::left).toList(),
                block.lags(),
                history);
        rule.note().ifPresent(notes::add);
        this.sample = rule.sample();
    }

    static EstimatedVar estimate(VarBlock block, Model model, History history, CancelSignal cancel) {
        VarEstimator estimator = new VarEstimator(block, model, history, cancel);
        return block.prior() == VarBlock.Prior.NONE ? estimator.byLeastSquares() : estimator.withPrior();
    }

    /** An equation that reads all the data that any of them does. Their samples differ only if they have grown over a gap. */
    private Equation allInOne() {
        Equation first = equations.get(0);
        Optional<Sample> shared = equations.stream()
                .flatMap(equation -> equation.sample().stream())
                .reduce((a, b) -> a.equals(b) ? a : a.filter(b::contains).orElse(a));
        Expr right = Exprs.chain(
                first.right(),
                equations.stream()
                        .map(equation -> new Expr.Link(Operator.ADD, equation.left()))
                        .toList());
        return new Equation(
                first.variable(),
                first.left(),
                right,
                first.coefficients(),
                0,
                shared,
                List.of(),
                Optional.empty(),
                block.place());
    }

    private EstimatedVar byLeastSquares() {
        if (sample.size() <= block.width()) {
            throw new BadInputException(
                    block.place(),
                    "each equation of the `var` has %s but only %s, %s; use fewer series or lags, or remove `prior none`"
                            .formatted(
                                    Wording.count(block.width(), "coefficient"),
                                    Wording.count(sample.size(), "observation"),
                                    sample));
        }
        List<EstimatedEquation> fitted = new ArrayList<>(equations.stream()
                .map(equation -> EquationEstimator.estimate(equation.withSample(sample), history, weighting, cancel))
                .toList());
        notes.forEach(note -> fitted.set(0, fitted.get(0).withNote(note)));
        EstimatedEquation first = fitted.get(0);
        double[][] influence = first.estimates().stream()
                .map(estimate -> first.influence(estimate.coefficient().index(), sample.hull()))
                .toArray(double[][]::new);
        return new EstimatedVar(
                block,
                List.copyOf(fitted),
                Double.NaN,
                Double.NaN,
                Covariance.ofInnerProducts(influence),
                Covariance.of(fitted.size(), (row, column) -> 0),
                1);
    }

    private EstimatedVar withPrior() {
        int periods = sample.size();
        double mass = weighting.mass(periods);
        if (periods >= FEWEST && mass < FEWEST) {
            throw new BadInputException(
                    block.place(),
                    "`discount` leaves the `var` too few periods' worth of data; use a discount nearer 1");
        }
        if (periods < FEWEST) {
            throw new BadInputException(
                    block.place(),
                    "the `var` has only %s, %s, and needs at least %s; use fewer lags, or leave out its shortest series"
                            .formatted(Wording.count(periods, "observation"), sample, FEWEST));
        }
        List<Expr> terms = terms();
        double[][] columns = terms.stream().map(this::values).toArray(double[][]::new);
        int[] kept = IntStream.range(0, columns.length)
                .filter(column -> !dropIfZero(column, terms.get(column), columns[column]))
                .toArray();
        double[][] regressors =
                Arrays.stream(kept).mapToObj(column -> columns[column]).toArray(double[][]::new);
        double[][] items =
                equations.stream().map(equation -> values(equation.left())).toArray(double[][]::new);
        MinnesotaPrior.Posterior posterior = new MinnesotaPrior(block, items, regressors, mass).posterior(cancel);
        // The trace of X K⁻¹ X′ counts the coefficients that the prior leaves the data to set.
        int effective = (int) Math.min(
                periods - 1,
                Math.round(IntStream.range(0, kept.length)
                        .mapToDouble(i -> Vectors.dot(regressors[i], posterior.influence()[i]))
                        .sum()));
        List<String> names = terms.stream().map(Expr::toString).toList();
        double[][] ofPrior = Arrays.stream(posterior.residuals())
                .map(row -> Vectors.scaled(Arrays.copyOfRange(row, periods, row.length), 1 / Math.sqrt(mass + 1)))
                .toArray(double[][]::new);
        return new EstimatedVar(
                block,
                IntStream.range(0, items.length)
                        .mapToObj(
                                item -> shrunk(item, weighting.unweigh(items[item]), posterior, kept, names, effective))
                        .toList(),
                posterior.tightness(),
                posterior.logMarginalLikelihood(),
                Covariance.ofInnerProducts(posterior.influence()),
                Covariance.ofInnerProducts(ofPrior),
                mass / (mass + 1));
    }

    private List<Expr> terms() {
        Stream<Expr> lags = IntStream.rangeClosed(1, block.lags())
                .boxed()
                .flatMap(lag -> equations.stream().map(equation -> Exprs.lag(equation.left(), lag)));
        return Stream.of(Stream.of(Exprs.ONE), lags, block.otherTerms().stream())
                .flatMap(part -> part)
                .toList();
    }

    private double[] values(Expr term) {
        return weighting.weigh(history.evaluator().series(term, sample.hull()).values(sample, 0));
    }

    /** Its flat prior would otherwise be drawn from. */
    private boolean dropIfZero(int column, Expr term, double[] values) {
        boolean zero = column >= block.width() - block.otherTerms().size() && Vectors.sumOfSquares(values) == 0;
        if (zero) {
            notes.add(Diagnostic.note(
                    block.place(),
                    "in the `var`, %s is zero throughout the sample, so it is dropped".formatted(Wording.quote(term))));
        }
        return zero;
    }

    private EstimatedEquation shrunk(
            int item,
            double[] actual,
            MinnesotaPrior.Posterior posterior,
            int[] kept,
            List<String> terms,
            int effective) {
        Equation equation = equations.get(item);
        List<Expr.Coefficient> unknowns = equation.unknowns();
        double[] residuals = weighting.unweigh(Arrays.copyOf(posterior.residuals()[item], sample.size()));
        FitStatistics fit = FitStatistics.of(sample, actual, residuals, effective);
        double variance = Vectors.sumOfSquares(posterior.residuals()[item]) / (weighting.mass(sample.size()) + 1);
        double[] values = new double[unknowns.size()];
        double[][] influence = new double[unknowns.size()][];
        Arrays.fill(influence, new double[sample.size()]);
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            double value = posterior.coefficients()[item][i];
            double error = Math.sqrt(variance * Vectors.sumOfSquares(posterior.influence()[i]));
            values[kept[i]] = value;
            influence[kept[i]] = posterior.influence()[i];
            estimates.add(new Estimate(
                    unknowns.get(kept[i]),
                    terms.get(kept[i]),
                    value,
                    error,
                    Tails.twoSidedT(value / error, sample.size() + 3)));
        }
        return new EstimatedEquation(
                equation,
                sample,
                values,
                influence,
                List.copyOf(estimates),
                fit,
                actual,
                residuals,
                Optional.empty(),
                item == 0 ? List.copyOf(notes) : List.of(),
                true);
    }
}
