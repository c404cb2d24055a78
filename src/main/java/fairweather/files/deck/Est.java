package fairweather.files.deck;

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

/**
 * An EST of one equation. It is only computed if COEF asks for it, since the model is estimated anew.
 *
 * @param data memory at the time
 */
record Est(Specification specification, Sample sample, boolean twoStage, Map<String, Series> data, Place place) {
    /** Leaves out the periods that lack a value, as the program does. */
    static Est of(Specification specification, boolean twoStage, Memory memory, Optional<String> gaps, Place place) {
        Span span = memory.sample();
        double[] probe = gaps.map(name -> Vectors.scaled(memory.get(name).values(span), 0))
                .orElse(new double[span.length()]);
        Est whole = new Est(specification, Sample.of(span), twoStage, memory.snapshot(), place);
        for (Expr.Name term : whole.termsRead()) {
            memory.known(term.name(), term.place());
            Vectors.addScaled(probe, 0, memory.evaluator().values(term, span));
            if (Arrays.stream(probe).allMatch(Double::isNaN)) {
                throw new BadInputException(
                        term.place(),
                        Wording.quote(term) + " has no value in any period that is left of the sample, " + span);
            }
        }
        Sample usable = whole.sample.filter(Series.of(span.first(), probe)::has).orElseThrow();
        return new Est(specification, usable, twoStage, whole.data, place);
    }

    /** Every series and lag that it reads in each period of its sample. */
    List<Expr.Name> termsRead() {
        List<Expr.Name> terms = new ArrayList<>();
        for (int lag = 0; lag <= specification.order(); lag++) {
            for (Expr.Name term : specification.terms()) {
                terms.add(new Expr.Name(term.name(), term.lag() + lag, term.place()));
            }
        }
        terms.addAll(twoStage ? specification.firstStage() : List.of());
        return terms;
    }

    /** The regressors' coefficients in order, and then the ρ's. */
    double[] coefficients() {
        Dataset dataset = Dataset.of(data);
        Model model = ModelText.of(
                        place.source(),
                        List.of(),
                        List.of(specification.statement(Optional.of(sample), twoStage, Optional.empty())))
                .check(dataset);
        return model.equations().get(0).unknowns().stream()
                .mapToDouble(Estimation.run(model, dataset)::value)
                .toArray();
    }
}
