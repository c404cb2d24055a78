package fairweather.builder;

import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.health.HealthCheck;
import fairweather.language.ModelText;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.TrialSettings;
import java.util.List;
import java.util.stream.Stream;

/** The episodes like 2020, which a proposed VAR leaves out of its sample. An ordinary recession stays in, however deep. */
final class Upheavals {
    private static final int ROUNDS = 3;
    private static final int TRIALS = 10_000;

    private final VarWriter writer;
    private final int lags;
    private final Sample whole;
    private final List<Period> usable;
    private final Dataset data;

    Upheavals(VarWriter writer, int lags, Sample whole, List<Period> usable, Dataset data) {
        this.writer = writer;
        this.lags = lags;
        this.whole = whole;
        this.usable = usable;
        this.data = data;
    }

    /** One episode can hide another. They may not cost over a quarter of the sample. */
    List<Span> find() {
        List<Span> found = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            List<Span> more = HealthCheck.of(estimate(found)).upheavals();
            List<Span> all = Stream.concat(found.stream(), more.stream()).toList();
            if (more.isEmpty()
                    || usable.stream().filter(new Sample(all)::contains).count() > usable.size() / 4) {
                break;
            }
            found = new Sample(all).spans();
        }
        return found;
    }

    String textWithout(List<Span> spans) {
        Sample sample = whole;
        for (Span out : spans) {
            sample = sample.without(out).orElse(sample);
        }
        return writer.text(lags, sample, spans);
    }

    private EstimatedModel estimate(List<Span> leftOut) {
        return Estimation.run(ModelText.parse("", textWithout(leftOut)).check(data), data);
    }

    /** A sentence on these episodes, and on what leaving them out does to the first event. */
    String reason(List<Span> episodes, boolean kept) {
        if (episodes.isEmpty()) {
            return "No period is left out.";
        }
        String sentence = "The errors of %s dwarf the rest, and are %s"
                .formatted(
                        Wording.list(episodes.stream().map(Span::label).toList()),
                        kept ? "kept as you chose" : "left out");
        try {
            EstimatedModel without = estimate(episodes);
            return sentence
                    + ": the chance of “%s” is about %s without them, and %s with them."
                            .formatted(
                                    without.model().events().get(0).label(),
                                    chance(without),
                                    chance(estimate(List.of())));
        } catch (ProblemException unsolved) {
            return sentence + ".";
        }
    }

    private static String chance(EstimatedModel estimated) {
        TrialSettings trials = TrialSettings.DEFAULT.withSources("uc").withTrials(TRIALS);
        return Decimals.percent(
                Simulation.run(estimated, ForecastSettings.DEFAULT, trials)
                        .fullest()
                        .probabilities()
                        .get(0)
                        .value(),
                0);
    }
}
