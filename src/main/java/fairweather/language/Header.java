package fairweather.language;

import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a model says about itself as a whole. */
record Header(
        String title,
        Optional<Sample> errorSample,
        Optional<Span> window,
        Map<String, Treatment> treatments,
        Optional<StateSpace> stateSpace,
        List<VarBlock> vars,
        Optional<Integer> horizon,
        Optional<Double> volatility,
        Optional<Double> tails,
        Model.Projection projection,
        Map<String, String> labels,
        Map<String, Statement.Kind> kinds,
        Weighting weighting,
        Optional<Expectations> expectations) {
    Header withSamples(Optional<Sample> errors, Optional<StateSpace> states) {
        return new Header(
                title,
                errors,
                window,
                treatments,
                states,
                vars,
                horizon,
                volatility,
                tails,
                projection,
                labels,
                kinds,
                weighting,
                expectations);
    }
}
