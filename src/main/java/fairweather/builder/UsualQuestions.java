package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The events and shown series that the builder would write, for a model that brings none. */
@API(status = INTERNAL)
public final class UsualQuestions {
    /** The World Bank's models put a country's code before these. */
    private static final Map<Role, String> ENDINGS = Map.of(Role.OUTPUT, "nygdpmktpkn", Role.PRICES, "neconprvtxn");

    private final Dataset data;
    private final List<String> endogenous;
    private final boolean looksAhead;

    public UsualQuestions(EstimatedModel estimated) {
        Model model = estimated.model();
        Dataset history = estimated.history().data();
        Map<String, Series> series = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        model.endogenous().forEach(name -> {
            series.put(name, estimated.history().actual().series(Exprs.name(name), history.span()));
            labels.put(name, model.description(name).orElse(history.label(name)));
        });
        this.data = Dataset.of(series).withLabels(labels);
        this.looksAhead = ForecastSettings.DEFAULT.looksAhead(estimated);
        this.endogenous = List.copyOf(series.keySet());
    }

    /** What the model determines, in its order. */
    public List<String> candidates() {
        return endogenous;
    }

    public String likeliestOutput() {
        return find(Role.OUTPUT).orElse(endogenous.get(0));
    }

    private Optional<String> find(Role role) {
        return Stream.concat(
                        endogenous.stream().filter(name -> name.endsWith(ENDINGS.getOrDefault(role, " "))),
                        role.candidates(data).stream().filter(name -> role != Role.PRICES || name.length() > 1))
                .findFirst();
    }

    /** Statements to add to the model's text. */
    public String about(String output) {
        List<Member> members = new ArrayList<>(List.of(member(output, Role.OUTPUT)));
        Stream.of(Role.PRICES, Role.UNEMPLOYMENT, Role.SHORT_RATE)
                .forEach(role -> find(role)
                        .filter(name ->
                                members.stream().noneMatch(other -> other.name().equals(name)))
                        .ifPresent(name -> members.add(member(name, role))));
        Questions questions = new Questions(members, true, looksAhead);
        return "\n" + String.join("\n", questions.shown()) + "\n\n" + String.join("\n", questions.events()) + "\n";
    }

    private Member member(String name, Role role) {
        SeriesProfile profile = new SeriesProfile(name, data, Optional.of(role));
        return new Member(profile, profile.advice().transformation());
    }
}
