package fairweather.builder;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Relation;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Role;
import fairweather.series.Series;
import fairweather.series.SeriesKind;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a model's variables are, and the events and shown series that the builder would write for them. */
@API(status = INTERNAL)
public final class UsualQuestions {
    private final Model model;
    private final Catalogue catalogue;
    private final Map<String, Statement.Kind> stated;
    private final boolean looksAhead;

    public UsualQuestions(EstimatedModel estimated) {
        this.model = estimated.model();
        Dataset history = estimated.history().data();
        Map<String, Series> series = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        model.endogenous().forEach(name -> {
            series.put(name, estimated.history().actual().series(Exprs.name(name), history.span()));
            labels.put(name, model.description(name).orElse(history.label(name)));
        });
        this.catalogue = new Catalogue(Dataset.of(series).withLabels(labels));
        this.stated = model.kinds();
        this.looksAhead = ForecastSettings.DEFAULT.looksAhead(estimated);
    }

    /** What the model determines, in its order. */
    public List<String> candidates() {
        return List.copyOf(catalogue.data().names());
    }

    public String likeliestOutput() {
        return find(Role.OUTPUT)
                .or(() -> find(Role.PRODUCTION))
                .orElse(candidates().get(0));
    }

    /** The variable that the model gives this role, or else the likeliest. */
    public Optional<String> find(Role role) {
        return stated.values().stream()
                .filter(kind -> kind.role() == role)
                .map(kind -> kind.name().name())
                .filter(catalogue.data()::has)
                .findFirst()
                .or(() -> catalogue
                        .first(role)
                        .filter(name -> !stated.containsKey(name))
                        .map(this::original));
    }

    /** A variable that merely repeats another gives way to that. */
    private String original(String name) {
        return model.relation(name)
                .map(Relation::right)
                .filter(right -> right instanceof Expr.Name other && other.lag() == 0)
                .map(Expr::toString)
                .filter(catalogue.data()::has)
                .orElse(name);
    }

    /** How a variable of this role is written. */
    public SeriesKind kindOf(String name, Role role) {
        return Optional.ofNullable(stated.get(name))
                .map(Statement.Kind::kind)
                .orElseGet(() -> catalogue
                        .profile(name, Choices.of(List.of(), Optional.empty()).withRole(name, role))
                        .kind());
    }

    /** Statements to add to the model's text. */
    public String about(String output) {
        List<Member> members = new ArrayList<>(List.of(member(output, Role.OUTPUT)));
        Stream.of(Role.PRICES, Role.UNEMPLOYMENT, Role.SHORT_RATE)
                .forEach(role -> find(role)
                        .filter(name ->
                                members.stream().noneMatch(other -> other.name().equals(name)))
                        .ifPresent(name -> members.add(member(name, role))));
        Questions questions = new Questions(members, catalogue.data(), looksAhead);
        return "\n"
                + members.stream()
                        .limit(2)
                        .filter(member -> !member.profile().role().isRate())
                        .map(member -> "# These take " + member.name() + " as "
                                + member.profile().meaning.inWords() + ".\n")
                        .collect(joining())
                + questions
                        .adjustment()
                        .map(definition -> "identity " + definition + "\n")
                        .orElse("") + String.join("\n", questions.shown()) + "\n\n"
                + String.join("\n", questions.events()) + "\n";
    }

    private Member member(String name, Role role) {
        SeriesProfile profile = new SeriesProfile(name, catalogue.data(), Meaning.sure(role, kindOf(name, role), ""));
        return new Member(profile, profile.advice().transformation());
    }
}
