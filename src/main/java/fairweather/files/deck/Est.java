package fairweather.files.deck;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Estimation;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An EST of one equation. It is only computed if a later command needs it, since the model is estimated anew. */
final class Est {
    /** One term of the equation's prediction. */
    record Weighted(Expr.Name term, double weight) {}

    final Specification specification;
    /** Empty for OLS. */
    final List<Expr.Name> firstStage;

    final Sample sample;
    /** Memory at the time. */
    final Map<String, Series> data;

    final Place place;
    private final RhoIteration.Settings settings;
    private @Nullable List<? extends Expr> instruments;
    private double @Nullable [] coefficients;

    /** Leaves out the periods that lack a value, and as many after each as ρ has lags, as the program does. */
    Est(
            Specification specification,
            boolean twoStage,
            RhoIteration.Settings settings,
            Memory memory,
            Optional<String> gaps,
            Place place) {
        this.specification = specification;
        this.firstStage = twoStage && specification.firstStage().active()
                ? specification.firstStage().terms()
                : List.of();
        this.settings = settings;
        this.data = memory.snapshot();
        this.place = place;
        Span span = memory.sample();
        int order = specification.order();
        Span wide = span.reachingBack(order);
        double[] probe = gaps.map(name -> Vectors.scaled(memory.get(name).values(wide), 0))
                .orElse(new double[wide.length()]);
        List<Expr.Name> terms = new ArrayList<>(specification.terms());
        int own = terms.size();
        terms.addAll(firstStage);
        for (int j = 0; j < terms.size(); j++) {
            Expr.Name term = terms.get(j);
            double[] values = memory.get(term.name()).values(wide.shifted(-term.lag()));
            // The first stage is not read before the sample.
            Arrays.fill(values, 0, j < own ? 0 : order, 0);
            Vectors.addScaled(probe, 0, values);
            if (IntStream.range(0, span.length()).noneMatch(i -> isWhole(probe, i, order))) {
                throw new BadInputException(
                        term.place(),
                        Wording.quote(term) + " has no value in any period that is left of the sample, " + span);
            }
        }
        this.sample = Sample.of(span)
                .filter(period -> isWhole(probe, period.since(span.first()), order))
                .orElseThrow();
    }

    private static boolean isWhole(double[] probe, int from, int order) {
        for (int i = from; i <= from + order; i++) {
            if (Double.isNaN(probe[i])) {
                return false;
            }
        }
        return true;
    }

    /** Every series and lag that it reads in each period of its sample. */
    List<Expr.Name> termsRead() {
        List<Expr.Name> terms = new ArrayList<>();
        for (int lag = 0; lag <= specification.order(); lag++) {
            for (Expr.Name term : specification.terms()) {
                terms.add(lagged(term, lag));
            }
        }
        terms.addAll(firstStage);
        return terms;
    }

    static Expr.Name lagged(Expr.Name term, int lag) {
        return new Expr.Name(term.name(), term.lag() + lag, term.place());
    }

    /** A term over the sample. */
    double[] values(Expr.Name term) {
        return requireNonNull(data.get(term.name())).values(sample, term.lag());
    }

    /** Those with which our estimator gives the program's estimates. */
    List<? extends Expr> instruments() {
        if (instruments == null) {
            instruments = RhoIteration.instruments(this, settings);
        }
        return instruments;
    }

    /** The regressors' coefficients in order, and then the ρ's. */
    double[] coefficients() {
        if (coefficients == null) {
            coefficients = coefficientsWith(instruments());
        }
        return coefficients;
    }

    double[] coefficientsWith(List<? extends Expr> chosen) {
        Dataset dataset = Dataset.of(data);
        Model model = ModelText.of(
                        place.source(),
                        List.of(),
                        List.of(specification.statement(Optional.of(sample), chosen, Optional.empty())))
                .check(dataset);
        return model.equations().get(0).unknowns().stream()
                .mapToDouble(Estimation.run(model, dataset)::value)
                .toArray();
    }

    /** The terms that add up to Xα + Σρ(y − Xα)(−i). */
    List<Weighted> prediction() {
        double[] values = coefficients();
        List<Expr.Name> regressors = specification.regressors();
        List<Weighted> terms = new ArrayList<>();
        for (int lag = 0; lag <= specification.order(); lag++) {
            double factor = lag == 0 ? 1 : -values[regressors.size() + lag - 1];
            if (lag > 0) {
                terms.add(new Weighted(lagged(specification.dependent().orElseThrow(), lag), -factor));
            }
            for (int j = 0; j < regressors.size(); j++) {
                terms.add(new Weighted(lagged(regressors.get(j), lag), factor * values[j]));
            }
        }
        return terms;
    }
}
