package fairweather.predictability;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ModelKind;
import fairweather.language.Equation;
import fairweather.language.Expectations;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.language.Shown;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Sets the predictability of any model's shown series beside that of its driving processes, and of the data. */
@API(status = INTERNAL)
public final class ModelPropagation {

    private static final int MOST_SERIES = 9;

    private ModelPropagation() {}

    public static Propagation of(
            EstimatedModel estimated,
            PropagationSettings settings,
            ProgressListener<Propagation> listener,
            CancelSignal cancel) {
        Model model = estimated.model();
        List<String> shocks = drivingProcesses(model);
        List<Shown> series = model.shown().stream()
                .filter(shown -> !shocks.contains(shown.text())
                        && model.relation(shown.text())
                                .filter(ModelPropagation::isBare)
                                .isEmpty())
                .limit(MOST_SERIES)
                .toList();
        PredictabilitySettings measured =
                PredictabilitySettings.DEFAULT.withMeasure(settings.measure()).withBootstrap(settings.bootstrap());
        Profiles simulated = measured.withTrials(measured.trials()
                        .withTrials(settings.length())
                        .withSeed(settings.bootstrap().seed()))
                .ofModel(
                        estimated.withModel(model.showing(Stream.concat(
                                        series.stream(),
                                        shocks.stream().map(name -> Shown.of(Exprs.name(name), Place.NOWHERE)))
                                .toList())),
                        ProgressListener.none(),
                        cancel);
        cancel.throwIfCancelled();
        List<Propagation.Curve> curves = simulated.profiles().stream()
                .map(profile ->
                        new Propagation.Curve(profile.series(), Propagation.Filter.NONE, profile.predictability()))
                .toList();
        List<Propagation.Observed> data = new ArrayList<>();
        List<Diagnostic> notes = new ArrayList<>(simulated.notes().stream()
                .filter(note -> note.severity() != Diagnostic.Severity.NOTE)
                .toList());
        Supplier<Propagation> snapshot = () -> new Propagation(
                settings,
                curves,
                Map.of(),
                List.copyOf(data),
                List.copyOf(notes),
                Optional.of(new Propagation.Subject(model.title(), model.frequency(), shocks)));
        for (Shown shown : series) {
            listener.advanced(series.indexOf(shown) + 1L, series.size() + 1L, snapshot);
            if (References.names(shown.value()).stream()
                    .allMatch(name -> ModelKind.of(estimated).isObserved(name)
                            && model.calendarFormula(name).isEmpty())) {
                try {
                    Dataset own = Dataset.of(Map.of(
                            "series",
                            estimated
                                    .history()
                                    .actual()
                                    .series(shown.value(), estimated.history().past())));
                    data.add(new Propagation.Observed(
                            shown.text(),
                            Propagation.Filter.NONE,
                            measured.withChoice(new SeriesChoice(
                                            List.of("series"),
                                            List.of(),
                                            false,
                                            Optional.of(estimated.errorSample().hull())))
                                    .ofData("", own, ProgressListener.none(), cancel)
                                    .profiles()
                                    .get(0)));
                } catch (BadInputException tooFew) {
                    notes.add(Diagnostic.note(Wording.quote(shown.text()) + " is not compared with the data: "
                            + tooFew.diagnostics().get(0).message()));
                }
            }
        }
        return snapshot.get();
    }

    /** A shock that is nothing but its own error. */
    private static boolean isBare(Relation relation) {
        return relation instanceof Equation
                && References.names(relation.right()).isEmpty();
    }

    /** The variables that move only with their own past and with errors, and that move others. */
    private static List<String> drivingProcesses(Model model) {
        return model.relations().stream()
                .filter(relation -> !isBare(relation)
                        && !Expectations.hasLead(relation.gap())
                        && model.varOf(relation.variable()).isEmpty())
                .filter(relation -> {
                    Set<String> others = References.names(relation.gap());
                    others.remove(relation.variable());
                    return (relation instanceof Equation || !others.isEmpty())
                            && others.stream()
                                    .allMatch(name -> model.relation(name)
                                            .filter(ModelPropagation::isBare)
                                            .isPresent());
                })
                .map(Relation::variable)
                .filter(name -> model.relations().stream()
                        .anyMatch(other -> !other.variable().equals(name)
                                && References.names(other.gap()).contains(name)))
                .limit(MOST_SERIES)
                .toList();
    }
}
