package fairweather.simulation;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Shown;
import fairweather.numerics.Decimals;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A simulation, finished or under way.
 *
 * @param settings where they ask for a precision, their count is the one that the run expects to end at
 * @param trials how many each set of sources has run
 * @param bySources in the order of the settings
 * @param comparison with the baseline, if there is a scenario and that was asked for
 * @param kept of the fullest set of sources, if they were asked for
 */
public record SimulationResult(
        Forecast forecast,
        TrialSettings settings,
        long trials,
        List<SourceResult> bySources,
        Optional<Comparison> comparison,
        Optional<KeptTrials> kept) {
    /** More failures than this share could bias a probability enough to matter. */
    private static final double WORRYING_SHARE = 0.01;

    /** Whether every trial has run; false for a snapshot, or after a cancellation. */
    public boolean isComplete() {
        return trials == settings.trials();
    }

    /** The result for the set with the most sources, which the headline figures and charts use. */
    public SourceResult fullest() {
        return bySources.get(settings.sources().indexOf(settings.fullest()));
    }

    /** Which path the exogenous series followed, and whatever casts doubt on the figures, such as discarded trials. */
    public List<Diagnostic> notes() {
        List<Diagnostic> notes = new ArrayList<>(forecast.notes());
        if (settings.draws(Source.ERRORS)) {
            forecast.volatility().note().ifPresent(notes::add);
            if (forecast.estimated().model().tails().isPresent()
                    && !settings.errors().equals(ErrorDistribution.NORMAL)) {
                notes.add(Diagnostic.note(
                        "the errors are drawn as " + settings.errors() + ", in place of the model's `tails`"));
            }
        }
        if (StableDraws.areWanted(forecast, settings)) {
            notes.add(
                    Diagnostic.note(
                            "coefficients that would make the model explosive are drawn again; a long run uses each accepted set more than once"));
        }
        notePrecision().ifPresent(notes::add);
        for (int i = 0; i < forecast.events().size(); i++) {
            Event event = forecast.events().get(i);
            String subject = "event " + event.mention();
            forecast.decided(event)
                    .ifPresent(happened ->
                            notes.add(Diagnostic.note(subject + " is already decided: " + verdict(happened))));
            doubt(i).ifPresent(doubt -> notes.add(Diagnostic.warning(subject + " " + doubt + "; run more trials")));
        }
        for (SourceResult result : bySources.stream()
                .sorted(Comparator.comparing(one -> one.sources().toString()))
                .toList()) {
            noteDiscards(result, notes);
            for (int i = 0; i < forecast.events().size(); i++) {
                noteEvent(
                        result, forecast.events().get(i), result.probabilities().get(i), notes);
            }
            for (int i = 0; i < forecast.series().size(); i++) {
                noteSeries(
                        result,
                        forecast.series().get(i).shown(),
                        result.distributions().get(i),
                        notes);
            }
            List<String> wild = IntStream.range(0, forecast.series().size())
                    .filter(i -> result.distributions().get(i).stream().anyMatch(Distribution::isDrivenByOutliers))
                    .mapToObj(i -> forecast.series().get(i).shown().text())
                    .toList();
            if (!wild.isEmpty()) {
                notes.add(Diagnostic.warning(
                        "with %s, %s a few extreme trials that inflate %s; the quantiles are a better guide"
                                .formatted(
                                        result.sources(),
                                        Wording.quotedList(wild) + (wild.size() == 1 ? " has" : " have"),
                                        wild.size() == 1 ? "its standard error" : "their standard errors")));
            }
        }
        return notes;
    }

    /** What must be said beside an event's probability, as sentences: that it is already decided or begun, or rests on few trials. */
    public List<String> caveats(int index) {
        Event event = forecast.events().get(index);
        List<String> sentences = new ArrayList<>();
        Optional<Boolean> decided = forecast.decided(event);
        if (decided.isPresent()) {
            sentences.add("Already decided: " + verdict(decided.get()) + ".");
        } else {
            PublishedOutcome.runSoFar(forecast, event)
                    .ifPresent(run -> sentences.add("A run has begun in " + run.label() + ", which counts."));
            passedOver(event).ifPresent(run -> sentences.add("This does not count " + run.label() + "."));
        }
        doubt(index).ifPresent(doubt -> sentences.add("This " + doubt + "."));
        return sentences;
    }

    /** The published run that another event counts, and that this one, though it counts periods of the same series, does not. */
    private Optional<Span> passedOver(Event event) {
        List<String> counted = conditionsOf(event, Builtin.COUNT);
        if (event.dates().isPresent() || !conditionsOf(event, Builtin.STREAK).isEmpty()) {
            return Optional.empty();
        }
        return forecast.events().stream()
                .filter(other -> !Collections.disjoint(conditionsOf(other, Builtin.STREAK), counted))
                .flatMap(other -> PublishedOutcome.runSoFar(forecast, other).stream())
                .findFirst();
    }

    private static List<String> conditionsOf(Event event, Builtin function) {
        return event.windowFunctions().stream()
                .filter(call -> call.function() == function)
                .map(call -> call.argument().toString())
                .toList();
    }

    private static String verdict(boolean happened) {
        return happened ? "the published data have brought it about" : "given the published data, it cannot happen";
    }

    private Optional<String> doubt(int event) {
        Probability probability = fullest().probabilities().get(event);
        if (!isComplete()
                || !probability.restsOnFewTrials()
                || forecast.decided(forecast.events().get(event)).isPresent()) {
            return Optional.empty();
        }
        return Optional.of("rests on only %s%s, so it could be anywhere from %s to %s"
                .formatted(
                        Wording.count(probability.basis(), "trial"),
                        probability.basis() < probability.solved() ? " that met its condition" : "",
                        Decimals.percent(probability.low(), 0),
                        Decimals.percent(probability.high(), 0)));
    }

    /** Whether some trials ran away: many did not solve, or a few dwarf the rest. */
    public boolean hasRunaways() {
        return bySources.stream()
                .anyMatch(result -> result.failed() > WORRYING_SHARE * trials
                        || result.distributions().stream()
                                .flatMap(List::stream)
                                .anyMatch(Distribution::isDrivenByOutliers));
    }

    private Optional<Diagnostic> notePrecision() {
        if (settings.precision() == 0 || !isComplete()) {
            return Optional.empty();
        }
        String asked = "±" + Decimals.exact(settings.precision()) + " points";
        String count = Wording.count(trials, "trial");
        if (forecast.events().isEmpty()) {
            return Optional.of(
                    Diagnostic.warning("there is no event to estimate to " + asked + ", so " + count + " were run"));
        }
        boolean reached = bySources.stream()
                .flatMap(result -> result.probabilities().stream())
                .allMatch(probability -> Stopping.margin(probability) <= settings.precision());
        return Optional.of(
                reached
                        ? Diagnostic.note(count + " brought every probability to within " + asked)
                        : Diagnostic.warning(count + " did not bring every probability to within " + asked
                                + ", since too few of them count; see each one's interval"));
    }

    private void noteDiscards(SourceResult result, List<Diagnostic> notes) {
        if (result.failed() == 0) {
            return;
        }
        Discard commonest = result.discards().get(0);
        String text = "with %s, %s (%s) did not solve and %s discarded; the commonest place is %s in %s, as in trial %s"
                .formatted(
                        result.sources(),
                        Wording.count(result.failed(), "trial"),
                        Decimals.smallPercent((double) result.failed() / trials),
                        result.failed() == 1 ? "was" : "were",
                        Wording.quote(commonest.variable()),
                        commonest.period(),
                        commonest.firstTrial());
        notes.add(result.failed() > WORRYING_SHARE * trials ? Diagnostic.warning(text) : Diagnostic.note(text));
    }

    private void noteEvent(SourceResult result, Event event, Probability probability, List<Diagnostic> notes) {
        String subject = "with " + result.sources() + ", event " + event.mention();
        if (probability.failed() > result.failed()) {
            notes.add(Diagnostic.warning(
                    subject + " has no value in " + Wording.count(probability.failed() - result.failed(), "trial")
                            + " that solved, as after the log of a negative number"));
        }
        if (probability.failed() > WORRYING_SHARE * trials) {
            notes.add(Diagnostic.warning(
                    "%s has a probability between %s, had no discarded trial met it, and %s, had all of them"
                            .formatted(
                                    subject,
                                    Decimals.fixed(probability.ifNoFailureMetIt(), 3),
                                    Decimals.fixed(probability.ifEveryFailureMetIt(), 3))));
        }
        if (probability.basis() == 0 && probability.solved() > 0) {
            notes.add(Diagnostic.warning(subject + " has no probability, since no trial met its `given`"));
        }
    }

    private static void noteSeries(SourceResult result, Shown shown, List<Distribution> path, List<Diagnostic> notes) {
        String subject = "with " + result.sources() + ", " + Wording.quote(shown.text());
        long fewest = path.stream().mapToLong(Distribution::count).min().orElseThrow();
        if (fewest < result.solved()) {
            notes.add(Diagnostic.warning(subject + " has no value in up to "
                    + Wording.count(result.solved() - fewest, "trial") + ", which its summary leaves out"));
        }
    }

    /** Those of the fullest set of sources that this model has anything to draw for. */
    public Sources drawn() {
        return settings.fullest().within(forecast);
    }
}
