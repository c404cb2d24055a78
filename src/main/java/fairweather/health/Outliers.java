package fairweather.health;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.DummyRegression;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.Residuals;
import fairweather.language.ModelMends;
import fairweather.language.References;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An episode such as 2020, which by itself gives an equation much of its variance. */
final class Outliers {
    /** The largest error must be so many standard errors, measured without its episode. */
    private static final double EXTREME = 7;

    /** A neighbour of so many belongs to the episode. */
    private static final double LARGE = 4;

    /** The episode must have this share of the sum of squares, and so widen the errors by over a fifth. */
    private static final double SHARE = 1.0 / 3;

    /** An episode is isolated if it upsets under this share of the equations. */
    private static final double ISOLATED = 0.1;

    private static final int PANDEMIC_YEAR = 2020;

    /** A fall of more standard errors than this is a break in the data rather than a recession. */
    private static final double DEEPEST_RECESSION = 25;

    private static final int FEWEST_OTHERS = 15;
    private static final int MOST_ROUNDS = 6;

    /** The worst period, and the run of large errors around it. */
    private record Episode(String variable, Period worst, Span run, double size, double share, Course course) {}

    /** Which way an episode's large errors go. */
    private enum Course {
        DOWN,
        UP,
        BOTH_WAYS
    }

    /** The finding on some periods, and whether those are like 2020 and unlike any ordinary recession. */
    record Found(Finding finding, boolean upheaval) {}

    private Outliers() {}

    static List<Finding> find(Subject subject) {
        return bySpan(subject).values().stream().map(Found::finding).toList();
    }

    /** By the periods that each would leave out. */
    static Map<Span, Found> bySpan(Subject subject) {
        Map<Episode, Span> found = new LinkedHashMap<>();
        Map<String, Sample> samples = new TreeMap<>();
        subject.estimated.equations().forEach(equation -> samples.put(equation.variable(), equation.sample()));
        subject.equations().stream()
                .filter(equation -> !ResidualPatterns.isExact(equation))
                .forEach(equation -> episode(equation.variable(), equation.residuals(), equation.actual())
                        .ifPresent(episode -> found.put(episode, whole(episode.run(), equation, subject))));
        subject.estimated.stateSpace().ifPresent(fit -> {
            List<Series> errors = Residuals.standardised(fit, subject.estimated.history());
            for (int i = 0; i < errors.size(); i++) {
                String signal = fit.estimates().model().signals().get(i).name();
                samples.put(signal, fit.estimates().sample());
                episode(signal, errors.get(i), errors.get(i)).ifPresent(episode -> found.put(episode, episode.run()));
            }
        });
        // Equations that were upset at the same time share one finding, and one mend.
        List<Span> spans = found.isEmpty() ? List.of() : new Sample(List.copyOf(found.values())).spans();
        Map<Span, Found> findings = new LinkedHashMap<>();
        for (Span out : spans) {
            List<Episode> episodes = found.keySet().stream()
                    .filter(episode -> out.contains(episode.worst()))
                    .sorted(Comparator.comparingDouble(Episode::size).reversed())
                    .toList();
            findings.put(out, new Found(finding(subject, episodes, out, samples), isUpheaval(subject, episodes)));
        }
        return findings;
    }

    /** The pandemic, or a collapse and rebound in the series that the first event tests. */
    private static boolean isUpheaval(Subject subject, List<Episode> episodes) {
        return episodes.stream()
                .anyMatch(episode -> episode.worst().year() == PANDEMIC_YEAR
                        || (episode.course() == Course.BOTH_WAYS && isTestedFirst(subject, episode)));
    }

    private static boolean isRecession(Subject subject, List<Episode> episodes) {
        return !isUpheaval(subject, episodes)
                && episodes.stream()
                        .anyMatch(episode -> episode.course() == Course.DOWN
                                && episode.size() < DEEPEST_RECESSION
                                && isOutput(subject, episode.variable()));
    }

    private static boolean isTestedFirst(Subject subject, Episode episode) {
        return subject.model.events().stream()
                        .limit(1)
                        .anyMatch(event -> References.names(event.condition()).contains(episode.variable()))
                || isOutput(subject, episode.variable());
    }

    /** By the model's `kind` statements. It may enter as a series that is made from it, such as its growth net of the seasons. */
    private static boolean isOutput(Subject subject, String variable) {
        Stream<String> sources = subject.model.derivedSeries().stream()
                .filter(series -> series.variable().equals(variable))
                .flatMap(series -> References.names(series.right()).stream());
        return Stream.concat(Stream.of(variable), sources)
                .map(subject.model.kinds()::get)
                .anyMatch(stated -> stated != null && stated.role().isOutput());
    }

    /** A large error counts only if it takes the series well past its mean: the mere end of a fall is no rebound. */
    private static Course course(Period worst, Span run, Series errors, Series values) {
        int year = worst.frequency().periodsPerYear();
        double usual = sizeOutside(run, errors);
        double mean = Arrays.stream(values.values())
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        IntPredicate goes = sign -> new Span(worst.plus(-year), worst.plus(year))
                .periods().stream()
                        .anyMatch(period -> sign * errors.get(period) > LARGE * usual
                                && sign * (values.get(period) - mean) > LARGE / 2 * usual);
        if (goes.test(-1)) {
            return goes.test(1) ? Course.BOTH_WAYS : Course.DOWN;
        }
        return errors.get(worst) < 0 ? Course.DOWN : Course.UP;
    }

    private static Optional<Episode> episode(String variable, Series errors, Series values) {
        List<Period> periods =
                errors.span().periods().stream().filter(errors::has).toList();
        if (periods.size() <= FEWEST_OTHERS) {
            return Optional.empty();
        }
        Period worst = Collections.max(periods, Comparator.comparingDouble(period -> Math.abs(errors.get(period))));
        Span run = Span.of(worst, 1);
        for (int length = 0; length < run.length() && periods.size() - run.length() > FEWEST_OTHERS; ) {
            length = run.length();
            for (Period next : List.of(run.first().plus(-1), run.last().plus(1))) {
                Span longer = run.hull(Span.of(next, 1));
                run = Math.abs(errors.get(next)) > LARGE * sizeOutside(longer, errors) ? longer : run;
            }
        }
        Episode episode = new Episode(
                variable,
                worst,
                run,
                Math.abs(errors.get(worst)) / sizeOutside(run, errors),
                squares(errors.values(run)) / squares(errors.values()),
                course(worst, run, errors, values));
        return Optional.of(episode).filter(unused -> episode.size >= EXTREME && episode.share >= SHARE);
    }

    private static double sizeOutside(Span span, Series errors) {
        return Vectors.rootMeanSquare(
                Series.of(errors.span(), period -> span.contains(period) ? Double.NaN : errors.get(period))
                        .values());
    }

    private static double squares(double[] values) {
        return Vectors.sumOfSquares(
                Arrays.stream(values).filter(Double::isFinite).toArray());
    }

    /**
     * The run with the periods whose lags reach it, and with any large errors that show within half a year of those once
     * the equation is estimated without them.
     */
    private static Span whole(Span run, EstimatedEquation equation, Subject subject) {
        Frequency frequency = run.frequency();
        int lags = Math.min(
                2 * frequency.periodsPerYear(),
                References.longestLag(equation.equation().gap(), frequency)
                        + equation.equation().autoregressiveOrder());
        int near = Math.max(1, frequency.periodsPerYear() / 2);
        Span out = new Span(run.first(), run.last().plus(lags));
        for (int round = 0, length = 0; round < MOST_ROUNDS && length < out.length(); round++) {
            length = out.length();
            Optional<EstimatedEquation> rest = without(out, equation, subject);
            for (Period period : new Span(out.first().plus(-near), out.last().plus(near)).periods()) {
                if (rest.filter(own -> Math.abs(own.residuals().get(period))
                                > LARGE * own.fit().standardError())
                        .isPresent()) {
                    out = out.hull(Span.of(period, 1));
                }
            }
        }
        return out;
    }

    private static Optional<EstimatedEquation> without(Span out, EstimatedEquation equation, Subject subject) {
        try {
            return equation.sample()
                    .filter(period -> !out.contains(period))
                    .map(rest -> DummyRegression.estimate(
                            equation.equation(), subject.estimated.history(), rest, CancelSignal.NEVER));
        } catch (ProblemException tooFew) {
            return Optional.empty();
        }
    }

    private static Finding finding(Subject subject, List<Episode> episodes, Span out, Map<String, Sample> samples) {
        Episode worst = episodes.get(0);
        List<String> others = episodes.stream().skip(1).map(Episode::variable).toList();
        Place place = subject.model.placeOf(worst.variable());
        String fact = "%s is an outlier for %s, at %s standard errors%s, and %s gives %s of its squared errors"
                .formatted(
                        worst.worst(),
                        Wording.quote(worst.variable()),
                        atMost(worst.size(), 0),
                        others.isEmpty() ? "" : ", as it is for " + Wording.quotedList(others),
                        worst.run().length() == 1 ? "alone" : worst.run(),
                        Decimals.percent(worst.share(), 0));
        String effect = "%sits errors are drawn %s times as large as in other times"
                .formatted(
                        subject.estimated.coefficients().isEmpty() ? "" : "its estimates are bent and ",
                        atMost(1 / Math.sqrt(1 - worst.share()), 1));
        if (isRecession(subject, episodes)) {
            return Finding.warning(
                            Hazard.OUTLIER,
                            place,
                            fact,
                            effect,
                            "keep those periods, since a model of recessions must have seen the deep ones")
                    .slightIf(true);
        }
        if (isIsolated(subject, episodes)) {
            return Finding.warning(
                            Hazard.OUTLIER,
                            place,
                            fact,
                            effect,
                            "keep those periods, since the rest of the model had no such errors then")
                    .slightIf(true);
        }
        return Finding.warning(
                        Hazard.OUTLIER,
                        place,
                        fact,
                        effect,
                        "unless you expect the like again, leave " + out + " out of the sample",
                        new Mend.Edit("Leave out " + out.label(), text -> ModelMends.leaveOut(text, out, samples)))
                .slightIf(isIncidental(subject, episodes));
    }

    /** An unusual spell in a series of known kind that no event tests, as interest rates had in 1980. */
    private static boolean isIncidental(Subject subject, List<Episode> episodes) {
        Set<String> tested = subject.model.events().stream()
                .flatMap(event -> References.names(event.condition()).stream())
                .collect(Collectors.toSet());
        return !isUpheaval(subject, episodes)
                && episodes.stream()
                        .allMatch(episode -> episode.size() < DEEPEST_RECESSION
                                && subject.model.kinds().containsKey(episode.variable())
                                && !tested.contains(episode.variable()));
    }

    /** A few side equations of a large model are no reason to take a period from all the others. */
    private static boolean isIsolated(Subject subject, List<Episode> episodes) {
        return episodes.size() < ISOLATED * subject.equations().size()
                && episodes.stream().map(Episode::variable).noneMatch(subject::isAsked);
    }

    /** An equation may fit exactly in every other period. */
    private static String atMost(double multiple, int places) {
        return multiple < 1000 ? Decimals.fixed(multiple, places) : "over 1,000";
    }
}
