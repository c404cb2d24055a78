package fairweather.health;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.estimation.ExogenousEquation;
import fairweather.language.Identity;
import fairweather.language.Model;
import fairweather.language.ModelMends;
import fairweather.language.ModelText;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.Treatment;
import fairweather.series.Correlations;
import fairweather.series.Dataset;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A {@code series} statement plays no part in a solution. So an exogenous name that is made from an endogenous one, or
 * that an endogenous one is made from, keeps to its data while the other moves.
 */
final class SeriesLinks {
    /** Of several series in a formula, the one whose changes explain it at least this well is taken as its source. */
    private static final double DRIVES = 0.5;

    private final Subject subject;
    private final Model model;
    private final Map<String, Identity> derived = new LinkedHashMap<>();

    /** For each series that an endogenous one is made from, the statement that makes that, or the next step towards it. */
    private final Map<String, Identity> sources = new HashMap<>();

    private final Set<String> set;

    private SeriesLinks(Subject subject) {
        this.subject = subject;
        this.model = subject.model;
        model.derivedSeries().forEach(series -> derived.put(series.variable(), series));
        this.set = subject.changes().stream().map(Scenario.Change::variable).collect(Collectors.toSet());
        derived.values().stream()
                .filter(series -> subject.isEndogenous(series.variable()))
                .sorted(Comparator.comparingInt(
                        series -> References.unlagged(series.right()).size()))
                .forEach(this::findSource);
    }

    static List<Finding> find(Subject subject) {
        SeriesLinks links = new SeriesLinks(subject);
        List<Finding> findings = new ArrayList<>();
        List<String> declared = new ArrayList<>();
        for (String name : subject.needed()) {
            links.trace(name).filter(link -> !links.isResidual(name)).ifPresent(link -> {
                if (subject.model.treatment(name).isEmpty() || !subject.isEndogenous(link.partner())) {
                    findings.add(links.finding(name, link));
                } else {
                    declared.add(Wording.quote(name) + " to " + Wording.quote(link.partner()));
                }
            });
        }
        if (!declared.isEmpty() && subject.scope == HealthCheck.Scope.WHOLE_MODEL) {
            findings.add(Finding.warning(
                            Hazard.CUT_LINK,
                            Place.NOWHERE,
                            "the data tie " + Wording.list(declared) + ", but `exogenous` says that this is meant",
                            "no solution keeps the tie",
                            "remove that statement to be offered the link")
                    .slightIf(true));
        }
        return findings;
    }

    /** The exogenous names that are tied to something that moves, and those things. */
    static Set<String> tiedNames(Subject subject) {
        SeriesLinks links = new SeriesLinks(subject);
        return subject.needed().stream()
                .flatMap(name -> links
                        .trace(name)
                        .filter(link ->
                                subject.model.treatment(name).isEmpty() || !subject.isEndogenous(link.partner()))
                        .stream()
                        .flatMap(link -> Stream.of(name, link.partner())))
                .collect(Collectors.toSet());
    }

    private void findSource(Identity series) {
        Set<String> names = References.unlagged(series.right());
        ToDoubleFunction<String> part = name -> names.size() == 1 ? 1 : partOf(name, series);
        names.stream()
                .filter(name -> !subject.isEndogenous(name)
                        && !sources.containsKey(name)
                        && !areInOneIdentity(name, series.variable()))
                .filter(name -> part.applyAsDouble(name) > DRIVES)
                .max(Comparator.comparingDouble(part))
                .ifPresent(source -> {
                    sources.put(source, series);
                    Optional.ofNullable(derived.get(source)).ifPresent(this::findSource);
                });
    }

    /** How well the formula's changes are explained with every other series held still. */
    private double partOf(String name, Identity series) {
        Dataset data = subject.data;
        Evaluator alone = Evaluator.of(other -> {
            Series own = data.get(other);
            double level = own.observed().map(span -> own.get(span.last())).orElse(Double.NaN);
            return other.equals(name) ? own : Series.of(data.span(), period -> level);
        });
        return Correlations.ofChanges(data.get(series.variable()), alone.series(series.right(), data.span()));
    }

    private boolean areInOneIdentity(String a, String b) {
        return model.identities().stream()
                .anyMatch(identity -> References.names(identity.gap()).containsAll(List.of(a, b)));
    }

    /** A discrepancy or a tax rate is measured from the very variable that an identity then gives from it. */
    private boolean isResidual(String name) {
        return Optional.ofNullable(derived.get(name)).stream()
                .flatMap(series -> References.unlagged(series.right()).stream())
                .flatMap(other -> model.relation(other).stream())
                .anyMatch(relation -> relation instanceof Identity
                        && References.unlagged(relation.gap()).contains(name));
    }

    /**
     * What ties an exogenous name to something that moves.
     *
     * @param partner the first such thing
     * @param toSolve the {@code series} that would have to be identities
     * @param toInvert the sources that would need an identity
     */
    private record Link(String partner, Set<String> toSolve, Set<String> toInvert) {}

    private Optional<Link> trace(String name) {
        if (subject.isEndogenous(name) || (set.contains(name) && !sources.containsKey(name))) {
            return Optional.empty();
        }
        Set<String> toSolve = new LinkedHashSet<>();
        Set<String> toInvert = new LinkedHashSet<>();
        return partners(name, new HashMap<>(), toSolve, toInvert).stream()
                .findFirst()
                .map(partner -> new Link(partner, toSolve, toInvert));
    }

    private List<String> partners(
            String name, Map<String, List<String>> seen, Set<String> toSolve, Set<String> toInvert) {
        List<String> known = seen.putIfAbsent(name, List.of());
        if (known != null) {
            return known;
        }
        Identity making = sources.get(name);
        Collection<String> next = making != null
                ? List.of(making.variable())
                : Optional.ofNullable(derived.get(name))
                        .map(series -> References.names(series.right()))
                        .orElse(Set.of());
        List<String> found = next.stream()
                .flatMap(other -> subject.isEndogenous(other) || (set.contains(other) && !sources.containsKey(other))
                        ? Stream.of(other)
                        : partners(other, seen, toSolve, toInvert).stream())
                .distinct()
                .toList();
        if (!found.isEmpty()) {
            (making != null ? toInvert : toSolve).add(name);
        }
        seen.put(name, found);
        return found;
    }

    private Finding finding(String name, Link link) {
        String own = Wording.quote(name);
        String partner = Wording.quote(link.partner());
        boolean endogenous = subject.isEndogenous(link.partner());
        String tie = sources.containsKey(name)
                ? "is the source of"
                : link.toInvert().isEmpty() ? "is made from" : "has the same source as";
        List<String> statements = Stream.concat(
                        link.toSolve().stream().map(series -> "`identity %s` for `series %1$s`".formatted(series)),
                        link.toInvert().stream()
                                .map(source -> "`identity %s: %s = %s`"
                                        .formatted(
                                                source,
                                                making(source).right(),
                                                making(source).variable())))
                .toList();
        Mend mend = new Mend.Edit(
                "Link " + name + " to " + link.partner(),
                ModelMends.all(Stream.concat(
                                link.toSolve().stream()
                                        .<Function<ModelText, String>>map(
                                                series -> text -> ModelMends.solveSeries(text, series)),
                                link.toInvert().stream()
                                        .<Function<ModelText, String>>map(source -> text -> ModelMends.solveSource(
                                                text, source, making(source).variable())))
                        .toList()));
        Optional<Treatment> treatment =
                endogenous && model.exogenous().contains(name) ? treatmentOf(name) : Optional.empty();
        return Finding.warning(
                        Hazard.CUT_LINK,
                        Optional.ofNullable(sources.getOrDefault(name, derived.get(name)))
                                .map(Identity::place)
                                .orElse(Place.NOWHERE),
                        "%s is exogenous, but %s %s, which %s"
                                .formatted(own, tie, partner, endogenous ? "is endogenous" : "a scenario sets"),
                        "%s keeps to its own data or prediction whatever %s does".formatted(own, partner),
                        "write " + Wording.list(statements)
                                + treatment
                                        .map(how -> ", or `exogenous %s: %s` if that is meant".formatted(name, how))
                                        .orElse(""),
                        mend)
                .with(treatment.map(how -> new Mend.Edit(
                        "Keep " + name + " exogenous", text -> ModelMends.declareExogenous(text, name, how))));
    }

    private Identity making(String source) {
        return requireNonNull(sources.get(source));
    }

    /** The one that it already gets, so that declaring it changes no result. */
    private Optional<Treatment> treatmentOf(String name) {
        try {
            return Optional.of(ExogenousEquation.estimate(subject.estimated, name, subject.settings.exogenousLags())
                    .treatment());
        } catch (BadInputException tooShort) {
            return Optional.empty();
        }
    }
}
