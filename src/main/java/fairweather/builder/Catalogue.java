package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.numerics.Vectors;
import fairweather.series.Correlations;
import fairweather.series.Dataset;
import fairweather.series.Role;
import fairweather.series.Series;
import fairweather.series.SeriesKind;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The series of a data set, each with its likely meaning, and the handful that would make a sensible model. */
@API(status = INTERNAL)
public final class Catalogue {
    private static final int HANDFUL = 7;

    private static final Set<Role> USUAL_ROLES = EnumSet.range(Role.PRICES, Role.EMPLOYMENT);

    /** Where too few series have a known role, others make up this number. */
    private static final int FEW = 4;

    private static final int OBSERVATIONS_FOR_EACH = 8;

    /** Two series that move this closely add nothing to each other. */
    private static final double ALIKE = 0.98;

    /** Output that grows faster than this, in percent a year, is more often nominal than real. */
    private static final double FAST_GROWTH = 5.5;

    /** Growth whose mean is under this share of its size has had its mean taken out. */
    private static final double DEMEANED = 0.1;

    private final Dataset data;
    private final boolean unreadSheets;
    private final RoleFinder roles;
    private final Map<String, SeriesProfile> profiles = new ConcurrentHashMap<>();

    public Catalogue(Dataset data) {
        this(data, false);
    }

    public Catalogue(Dataset data, boolean unreadSheets) {
        this.unreadSheets = unreadSheets;
        this.data = data;
        this.roles = new RoleFinder(data);
    }

    public Dataset data() {
        return data;
    }

    boolean hasUnreadSheets() {
        return unreadSheets;
    }

    /** The long rate less the short, as an expression, if the data have it or both rates. */
    public Optional<String> yieldSpread() {
        if (data.has("spread")) {
            return Optional.of("spread");
        }
        return first(Role.LONG_RATE)
                .flatMap(longRate -> first(Role.SHORT_RATE).map(shortRate -> longRate + " - " + shortRate));
    }

    /** The likeliest series of a role. */
    public Optional<String> first(Role role) {
        return roles.candidates(role).stream().findFirst();
    }

    /** As the data suggest it. */
    public Meaning meaning(String name) {
        return profile(name).meaning;
    }

    SeriesProfile profile(String name) {
        SeriesProfile known = profiles.get(name);
        if (known == null) {
            Role role = roles.roleOf(name);
            Meaning meaning = meaningAs(name, role);
            known = new SeriesProfile(name, data, role == Role.OUTPUT ? doubted(name, meaning) : meaning);
            profiles.put(name, known);
        }
        return known;
    }

    /** With whatever the user has said of it in place of what the data suggest. */
    SeriesProfile profile(String name, Choices choices) {
        Role found = roles.roleOf(name);
        Optional<Role> stated = Optional.ofNullable(choices.roles().get(name));
        if (stated.isEmpty() && choices.output().filter(name::equals).isPresent()) {
            stated = Optional.of(found == Role.PRODUCTION || found == Role.NOMINAL_OUTPUT ? found : Role.OUTPUT);
        }
        Meaning meaning = stated.map(role -> meaningAs(name, role)).orElseGet(() -> meaning(name));
        SeriesKind kind = choices.kinds().get(name);
        if (kind != null) {
            meaning = Meaning.sure(meaning.role(), kind, "as you say");
            meaning = stated.isEmpty() && found == Role.OUTPUT ? doubted(name, meaning) : meaning;
        }
        return new SeriesProfile(name, data, meaning);
    }

    private Meaning meaningAs(String name, Role role) {
        Optional<SeriesKind> outputKind = first(Role.OUTPUT)
                .or(() -> first(Role.PRODUCTION))
                .filter(output -> !output.equals(name) && !role.isOutput())
                .map(output -> new KindFinder(output, data, roles.roleOf(output), Optional.empty())
                        .find()
                        .kind());
        return new KindFinder(name, data, role, outputKind).find();
    }

    /** With any reason to doubt that this is the economy's real output. */
    private Meaning doubted(String name, Meaning meaning) {
        Series growth = yearlyGrowth(name, meaning.kind());
        List<String> rivals = roles.rivalsOf(name).stream()
                .filter(other ->
                        new Shape(new Shape(data.get(other)).changes(1)).count() > 0 && !isSameEconomy(growth, other))
                .toList();
        if (!rivals.isEmpty()) {
            return meaning.inDoubt(Wording.quotedList(rivals) + " could as well be output", rivals);
        }
        if (roles.isGuess(name)) {
            return meaning.inDoubt("only its name suggests that it is output", List.of());
        }
        double[] known = Arrays.stream(growth.values()).filter(Double::isFinite).toArray();
        if (meaning.kind().isChange() && Math.abs(Vectors.mean(known)) < DEMEANED * Vectors.rootMeanSquare(known)) {
            return meaning.inDoubt(
                    "its mean is zero, as if its trend had been taken out, and then a value below zero is no fall",
                    List.of());
        }
        if (mayBeNominal(name, meaning.kind())) {
            return meaning.inDoubt(
                    "it grows as if it were in current prices",
                    roles.candidates(Role.OUTPUT).stream()
                            .filter(other -> !other.equals(name))
                            .toList());
        }
        return meaning;
    }

    private Series yearlyGrowth(String name, SeriesKind kind) {
        return Evaluator.of(data).series(new Growth(name, kind, data.frequency()).onTheYear(), data.span());
    }

    /** One file often holds output both as a level and as its growth. */
    private boolean isSameEconomy(Series growth, String other) {
        Series its = yearlyGrowth(other, meaningAs(other, Role.OUTPUT).kind());
        return Correlations.of(growth.values(), its.values()) > ALIKE
                && Math.abs(new Shape(growth).median() - new Shape(its).median()) < 0.5;
    }

    /** A published growth rate is nearly always real. A nominal level grows fast, or outruns inflation and moves with it. */
    private boolean mayBeNominal(String name, SeriesKind kind) {
        if (roles.isKnownReal(name)
                || kind.isChange()
                || kind == SeriesKind.GAP
                || first(Role.NOMINAL_OUTPUT).isPresent()) {
            return false;
        }
        Series growth = yearlyGrowth(name, kind);
        double usual = new Shape(growth).median();
        return first(Role.PRICES)
                .map(prices -> yearlyGrowth(prices, meaning(prices).kind()))
                .map(inflation -> usual > new Shape(inflation).median() + 0.5
                        && (usual > FAST_GROWTH
                                || (usual > 3.5
                                        && Correlations.of(
                                                        new Shape(growth)
                                                                .clipped()
                                                                .values(),
                                                        inflation.values())
                                                > 0.4)))
                .orElse(usual > FAST_GROWTH);
    }

    private Stream<SeriesProfile> withRole(Role role) {
        return roles.candidates(role).stream()
                .map(this::profile)
                .filter(one -> one.defect().isEmpty());
    }

    /** Among these: output or production if one is known, or else the first that grows, or else the first. */
    public Optional<String> likeliestOutput(Collection<String> among) {
        Supplier<Stream<SeriesProfile>> usable = () ->
                among.stream().map(this::profile).filter(one -> one.defect().isEmpty());
        List<SeriesProfile> outputs = withRole(Role.OUTPUT)
                .filter(one -> among.contains(one.name))
                .limit(2)
                .toList();
        if (outputs.size() == 2
                && mayBeNominal(outputs.get(0).name, outputs.get(0).kind())
                && growsFaster(outputs.get(0), outputs.get(1))) {
            return Optional.of(outputs.get(1).name);
        }
        return Stream.of(Role.OUTPUT, Role.PRODUCTION, Role.NOMINAL_OUTPUT)
                .flatMap(this::withRole)
                .filter(one -> among.contains(one.name))
                .findFirst()
                .or(() -> usable.get()
                        .filter(one ->
                                one.advice().transformation() == Transformation.GROWTH && one.role() != Role.PRICES)
                        .findFirst())
                .or(() -> usable.get().findFirst())
                .map(one -> one.name);
    }

    private boolean growsFaster(SeriesProfile one, SeriesProfile other) {
        return other.kind() != SeriesKind.GAP
                && new Shape(yearlyGrowth(one.name, one.kind())).median()
                        > new Shape(yearlyGrowth(other.name, other.kind())).median() + 1;
    }

    /** Output, with one series for each role that would cost it little of its sample; none if no series can be modelled. */
    public List<String> handful(Optional<String> output) {
        return output.or(() -> likeliestOutput(data.names()))
                .map(this::profile)
                .map(this::around)
                .orElse(List.of());
    }

    private List<String> around(SeriesProfile output) {
        int room = Math.max(2, Math.min(HANDFUL, output.count() / OBSERVATIONS_FOR_EACH));
        List<SeriesProfile> chosen = new ArrayList<>(List.of(output));
        for (Role role : Role.values()) {
            if (USUAL_ROLES.contains(role) && chosen.size() < room && output.role() != role) {
                withRole(role).filter(one -> suits(one, chosen)).findFirst().ifPresent(chosen::add);
            }
        }
        if (chosen.size() < Math.min(room, FEW)) {
            double[] next = usual(output).values(data.span().shifted(1));
            Map<SeriesProfile, Double> leads = new LinkedHashMap<>();
            data.names().stream()
                    .map(this::profile)
                    .filter(one -> !one.role().isOutput() && one.role() != Role.NOMINAL_OUTPUT && suits(one, chosen))
                    .filter(one -> !Heading.of(one.name, data).says(Clues.HINDSIGHT))
                    .forEach(one ->
                            leads.put(one, Math.abs(Correlations.of(usual(one).values(data.span()), next))));
            leads.entrySet().stream()
                    .filter(lead -> !lead.getValue().isNaN())
                    .sorted(Map.Entry.<SeriesProfile, Double>comparingByValue().reversed())
                    .map(Map.Entry::getKey)
                    .forEachOrdered(one -> {
                        if (chosen.size() < Math.min(room, FEW) && suits(one, chosen)) {
                            chosen.add(one);
                        }
                    });
        }
        return chosen.stream().map(one -> one.name).toList();
    }

    private static Series usual(SeriesProfile one) {
        return one.transformed(one.advice().transformation());
    }

    /** It must cover three quarters of output's periods, end within half a year of it, and repeat nothing. */
    private boolean suits(SeriesProfile one, List<SeriesProfile> chosen) {
        SeriesProfile output = chosen.get(0);
        Span span = output.observed();
        return one.defect().isEmpty()
                && span.last().since(one.observed().last())
                        <= Math.max(1, data.frequency().periodsPerYear() / 2)
                && span.periods().stream()
                                .filter(period -> one.series.has(period) && output.series.has(period))
                                .count()
                        >= 0.75 * output.count()
                && !(Correlations.of(
                                output.valuesOf(output.growth().onTheYear()).values(span), one.series.values(span))
                        > ALIKE)
                && chosen.stream()
                        .noneMatch(other -> Math.abs(Correlations.ofChanges(usual(other), usual(one))) > ALIKE);
    }
}
