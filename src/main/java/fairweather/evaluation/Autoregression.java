package fairweather.evaluation;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.estimation.History;
import fairweather.estimation.ModelKind;
import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Identity;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.language.References;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Fair's benchmark: the log of one series on a constant, time and four of its lags. */
public final class Autoregression {
    /** What tables call it. */
    public static final String NAME = "ar";

    private Autoregression() {}

    /** The series behind a model's events, seen through identities that merely transform one. */
    public static List<String> candidates(Model model) {
        return model.events().stream()
                .flatMap(event -> event.conditions().stream())
                .flatMap(condition -> References.names(condition).stream())
                .map(name -> lineage(model, name))
                .map(names -> names.get(names.size() - 1))
                .distinct()
                .toList();
    }

    /** The name, the one series that its identity transforms, and so on back. */
    private static List<String> lineage(Model model, String name) {
        List<String> names = new ArrayList<>(List.of(name));
        while (model.relation(names.get(names.size() - 1)).orElse(null) instanceof Identity identity) {
            Set<String> others = References.names(identity.gap());
            others.removeAll(names);
            if (others.size() != 1) {
                break;
            }
            names.addAll(others);
        }
        return names;
    }

    /** Estimated over the model's error sample, with those of its events that use the series alone. */
    static EstimatedModel of(EstimatedModel estimated, String typed) {
        String series = typed.toLowerCase(Locale.ROOT);
        Model model = estimated.model();
        Dataset today = estimated.history().data();
        // The series may be one that the model defines.
        Dataset data = today.realTime()
                .map(archive -> today.withRealTime(
                        archive.map(then -> History.of(estimated.model(), then).data())))
                .orElse(today);
        if (!data.has(series)) {
            throw new BadInputException("there is no series " + Wording.quote(series) + " for the benchmark"
                    + Wording.didYouMean(series, data.names()).orElse(""));
        }
        Set<String> identities = new LinkedHashSet<>();
        List<Event> events = new ArrayList<>();
        for (Event event : model.events()) {
            List<List<String>> lineages = event.conditions().stream()
                    .flatMap(condition -> References.names(condition).stream())
                    .map(name -> lineage(model, name))
                    .toList();
            if (lineages.stream().allMatch(names -> names.contains(series))) {
                events.add(event);
                lineages.forEach(names -> identities.addAll(names.subList(0, names.indexOf(series))));
            }
        }
        if (events.isEmpty()) {
            throw new BadInputException("no event uses " + Wording.quote(series)
                    + " alone, so it cannot be a benchmark; try " + Wording.quotedList(candidates(model)));
        }
        Expr log = Exprs.call(Builtin.LOG, Exprs.name(series));
        Series logs = estimated.history().evaluator().series(log, data.span());
        Sample periods = ModelKind.of(estimated).longSample();
        Sample sample = periods.filter(period ->
                        Vectors.allFinite(logs.values(Span.of(period, 1).reachingBack(4))))
                .orElseThrow(() -> new BadInputException("the benchmark takes the log of " + Wording.quote(series)
                        + ", which needs positive values in " + periods));
        String text =
                "equation %s\n regressors 1, time, lag(%1$s, 1), lag(%1$s, 2), lag(%1$s, 3), lag(%1$s, 4)\n sample %s\n"
                                .formatted(log, sample)
                        + identities.stream()
                                .map(name -> model.relation(name).orElseThrow())
                                .map(identity -> "identity " + identity.variable() + ": " + identity.left() + " = "
                                        + identity.right() + "\n")
                                .collect(joining());
        return Estimation.run(ModelText.parse("the benchmark", text).check(data).withEvents(events), data);
    }
}
