package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The program's way to estimate an equation with autoregressive errors, by turns for α given ρ and for ρ given α.
 *
 * <p>With OLS or ALT2SLS it ends where our estimator does. Its default for 2SLS instead takes X̂ − ρX(−1) and u(−1)
 * for instruments. Given instruments that are each orthogonal to the program's errors, our estimator
 * ends at the same point.
 */
final class RhoIteration {
    private static final int MOST_ROUNDS = 5000;
    private static final double SETTLED = 1e-9;
    /** How near to the settled ρ the program must stop, for the two to count as one estimate. */
    private static final double NEAR = 1e-3;

    /** ALT2SLS, MAXRHO and TOLRHO. */
    record Settings(boolean alternative, int rounds, double tolerance) {
        static final Settings DEFAULT = new Settings(false, 200, 1e-5);

        /** A zero leaves a limit as it was. */
        Settings after(Command setUp) {
            int most = (int) Math.min(MOST_ROUNDS, setUp.number("MAXRHO", 0));
            double change = setUp.number("TOLRHO", 0);
            return new Settings(
                    setUp.switched("ALT2SLS", alternative), most > 0 ? most : rounds, change > 0 ? change : tolerance);
        }
    }

    private final Est estimate;
    private final boolean alternative;
    /** By lag, and then by term with the dependent variable first. */
    private final double[][][] columns;

    private final double[][] firstStage;
    private final Optional<ThinQr> basis;
    private double[] alpha = {};
    private double[] rho;

    private RhoIteration(Est estimate, boolean alternative) {
        this.estimate = estimate;
        this.alternative = alternative;
        this.rho = new double[estimate.specification.order()];
        this.columns = IntStream.rangeClosed(0, rho.length)
                .mapToObj(lag -> estimate.specification.terms().stream()
                        .map(term -> estimate.values(Est.lagged(term, lag)))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        this.firstStage = estimate.firstStage.stream().map(estimate::values).toArray(double[][]::new);
        this.basis = firstStage.length == 0 ? Optional.empty() : Optional.of(ThinQr.of(firstStage));
    }

    /** The first-stage regressors themselves, unless the default for 2SLS gives other estimates than they would. */
    static List<? extends Expr> instruments(Est estimate, Settings settings) {
        boolean usual = settings.alternative() || estimate.firstStage.isEmpty();
        boolean patient =
                settings.rounds() >= Settings.DEFAULT.rounds() && settings.tolerance() <= Settings.DEFAULT.tolerance();
        int unknowns = estimate.specification.regressors().size() + estimate.specification.order();
        if (estimate.specification.order() == 0 || (usual && patient) || estimate.sample.size() <= unknowns) {
            return estimate.firstStage;
        }
        RhoIteration iteration = new RhoIteration(estimate, settings.alternative());
        usual |= iteration.spansLags();
        if (usual && patient) {
            return estimate.firstStage;
        }
        iteration.run(settings.rounds(), settings.tolerance());
        double[] stopped = iteration.rho;
        if (!iteration.run(MOST_ROUNDS, SETTLED) || !(distance(stopped, iteration.rho) <= NEAR)) {
            throw new BadInputException(
                    estimate.place,
                    "the Fair-Parke program stops before its estimate of RHO settles; change `MAXRHO`, `TOLRHO` or the first-stage regressors");
        }
        return usual ? estimate.firstStage : iteration.conditions();
    }

    private static double distance(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.abs(one[i] - other[i]))
                .max()
                .orElse(0);
    }

    /** Returns whether ρ settled. */
    private boolean run(int rounds, double tolerance) {
        double[][] predicted = Arrays.stream(columns[0]).map(this::fitted).toArray(double[][]::new);
        for (int round = 1; round <= rounds; round++) {
            double[][] differenced = differenced(columns[0]);
            alpha = alternative || basis.isEmpty()
                    ? regress(
                            differenced,
                            Arrays.stream(differenced).map(this::fitted).toArray(double[][]::new))
                    : regressAsSymmetric(differenced, differenced(predicted));
            double[][] errors = Arrays.stream(columns).map(this::errors).toArray(double[][]::new);
            double[] old = rho;
            rho = regress(
                    errors,
                    alternative ? Arrays.stream(errors).map(this::fitted).toArray(double[][]::new) : errors);
            if (round > 1 && distance(old, rho) < tolerance) {
                return true;
            }
        }
        return false;
    }

    /** The first column on the others, with those of {@code instruments} after its first. */
    private static double[] regress(double[][] terms, double[][] instruments) {
        ThinQr span = ThinQr.of(Arrays.copyOfRange(instruments, 1, instruments.length));
        return ThinQr.of(Arrays.stream(terms).skip(1).map(span::project).toArray(double[][]::new))
                .solve(span.project(terms[0]));
    }

    /** The program inverts W′X as if it were symmetric, which it is only if the first stage has every lag. */
    private static double[] regressAsSymmetric(double[][] terms, double[][] instruments) {
        int size = terms.length - 1;
        double[][] moments = new double[size][size];
        double[] targets = new double[size];
        for (int i = 0; i < size; i++) {
            targets[i] = Vectors.dot(instruments[i + 1], terms[0]);
            for (int j = 0; j <= i; j++) {
                moments[i][j] = Vectors.dot(instruments[i + 1], terms[j + 1]);
                moments[j][i] = moments[i][j];
            }
            // A regressor that is always zero gets a coefficient of zero.
            moments[i][i] = moments[i][i] == 0 ? 1 : moments[i][i];
        }
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(moments, false), Double.MIN_NORMAL).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(targets, false)).toArray()
                : Vectors.filled(size, Double.NaN);
    }

    private double[][] differenced(double[][] current) {
        double[][] result = Arrays.stream(current).map(double[]::clone).toArray(double[][]::new);
        for (int lag = 1; lag < columns.length; lag++) {
            for (int j = 0; j < result.length; j++) {
                Vectors.addScaled(result[j], -rho[lag - 1], columns[lag][j]);
            }
        }
        return result;
    }

    private double[] errors(double[][] terms) {
        double[] errors = terms[0].clone();
        for (int j = 0; j < alpha.length; j++) {
            Vectors.addScaled(errors, -alpha[j], terms[j + 1]);
        }
        return errors;
    }

    private double[] fitted(double[] column) {
        return basis.map(qr -> qr.combine(qr.project(column), column.length)).orElse(column);
    }

    /** If the first stage has every lagged term, the program's two methods are one. */
    private boolean spansLags() {
        return Arrays.stream(columns)
                .skip(1)
                .flatMap(Arrays::stream)
                .allMatch(column -> distance(column, fitted(column)) <= 1e-9 * Math.sqrt(Vectors.sumOfSquares(column)));
    }

    /**
     * The first stage, less what each of its terms has in common with the errors. If that leaves another solution for
     * our estimator to find, the equation's lags join it, and then its own terms.
     */
    private List<Expr> conditions() {
        List<Expr.Name> terms = estimate.specification.terms();
        List<Expr.Name> chosen = new ArrayList<>(estimate.firstStage);
        List<Expr.Name> lags = IntStream.rangeClosed(1, rho.length)
                .boxed()
                .flatMap(lag -> terms.stream().map(term -> Est.lagged(term, lag)))
                .toList();
        for (List<Expr.Name> more : List.of(List.<Expr.Name>of(), lags, estimate.specification.regressors())) {
            more.stream()
                    .filter(term -> chosen.stream().noneMatch(own -> Specification.isSame(own, term)))
                    .forEachOrdered(chosen::add);
            List<Expr> instruments = orthogonal(chosen);
            if (leadHere(instruments)) {
                return instruments;
            }
        }
        throw new BadInputException(
                estimate.place,
                "2SLS with RHO has more than one solution here; add the lags of the equation's variables to its first stage, or use `SETUPEST ALT2SLS;`");
    }

    private List<Expr> orthogonal(List<Expr.Name> terms) {
        double[] errors = errors(differenced(columns[0]));
        List<Expr.Link> error = new ArrayList<>(List.of(link(1, residual(0))));
        IntStream.range(0, rho.length).forEach(i -> error.add(link(-rho[i], residual(i + 1))));
        return terms.stream()
                .map(term -> Exprs.chain(
                        term,
                        List.of(link(
                                -Vectors.dot(estimate.values(term), errors) / Vectors.sumOfSquares(errors),
                                Exprs.sum(error)))))
                .toList();
    }

    private boolean leadHere(List<Expr> instruments) {
        try {
            double[] ours = estimate.coefficientsWith(instruments);
            return distance(rho, Arrays.copyOfRange(ours, alpha.length, ours.length)) <= 1e-7;
        } catch (ProblemException unidentified) {
            return false;
        }
    }

    /** y − Xα, so many periods ago. */
    private Expr residual(int lag) {
        List<Expr.Name> terms = estimate.specification.terms();
        return Exprs.sum(IntStream.range(0, terms.size())
                .mapToObj(j -> link(j == 0 ? 1 : -alpha[j - 1], Est.lagged(terms.get(j), lag)))
                .toList());
    }

    /** A term of a sum. */
    static Expr.Link link(double weight, Expr term) {
        return new Expr.Link(
                weight < 0 ? Operator.SUBTRACT : Operator.ADD, Exprs.times(Exprs.number(Math.abs(weight)), term));
    }
}
