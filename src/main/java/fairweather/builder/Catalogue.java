package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.series.Correlations;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The series of a data set, each with its likely role, and the handful that would make a sensible model. */
@API(status = INTERNAL)
public final class Catalogue {
    private static final int HANDFUL = 7;

    /** Where too few series have a known role, others make up this number. */
    private static final int FEW = 4;

    private static final int OBSERVATIONS_FOR_EACH = 8;

    /** Two series that move this closely add nothing to each other. */
    private static final double ALIKE = 0.98;

    private final Dataset data;
    private final Map<String, Role> roles = new LinkedHashMap<>();
    private final Map<String, SeriesProfile> profiles = new ConcurrentHashMap<>();

    public Catalogue(Dataset data) {
        this.data = data;
        // A deflator's label names GDP too, so prices are told first.
        Stream.concat(Stream.of(Role.PRICES), Arrays.stream(Role.values()))
                .forEach(role -> role.candidates(data).stream()
                        .filter(name -> role != Role.PRICES
                                || name.length() > 1
                                || new SeriesProfile(name, data, Optional.empty())
                                                .advice()
                                                .transformation()
                                        == Transformation.GROWTH)
                        .forEach(name -> roles.putIfAbsent(name, role)));
    }

    public Dataset data() {
        return data;
    }

    SeriesProfile profile(String name) {
        return profiles.computeIfAbsent(
                name, unused -> new SeriesProfile(name, data, Optional.ofNullable(roles.get(name))));
    }

    private Stream<SeriesProfile> withRole(Role role) {
        return roles.keySet().stream()
                .filter(name -> roles.get(name) == role)
                .map(this::profile)
                .filter(one -> one.defect().isEmpty());
    }

    /** Among these: output or production if one is known, or else the first that grows, or else the first. */
    Optional<String> likeliestOutput(Collection<String> among) {
        Supplier<Stream<SeriesProfile>> usable = () ->
                among.stream().map(this::profile).filter(one -> one.defect().isEmpty());
        return Stream.concat(withRole(Role.OUTPUT), withRole(Role.PRODUCTION))
                .filter(one -> among.contains(one.name))
                .findFirst()
                .or(() -> usable.get()
                        .filter(one -> one.advice().transformation() == Transformation.GROWTH
                                && one.role.filter(Role.PRICES::equals).isEmpty())
                        .findFirst())
                .or(() -> usable.get().findFirst())
                .map(one -> one.name);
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
            if (role != Role.OUTPUT
                    && role != Role.PRODUCTION
                    && chosen.size() < room
                    && !output.role.equals(Optional.of(role))) {
                withRole(role).filter(one -> suits(one, chosen)).findFirst().ifPresent(chosen::add);
            }
        }
        if (chosen.size() < Math.min(room, FEW)) {
            double[] next = usual(output).values(data.span().shifted(1));
            Map<SeriesProfile, Double> leads = new LinkedHashMap<>();
            data.names().stream()
                    .map(this::profile)
                    .filter(one -> suits(one, chosen))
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
                && chosen.stream()
                        .noneMatch(other -> Math.abs(Correlations.ofChanges(usual(other), usual(one))) > ALIKE);
    }
}
